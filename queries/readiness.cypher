// How far can each model's answers be trusted, and what should be fixed first?
// A percentage is null where there is nothing to judge. The models that need it most come first.
// @param where? {rule} only what fits a rule, such as "region = North" or "use = office"
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column trust {text: string} low where its areas may be wrong; medium where only uses, systems or networks are lacking; else high
// @column areaKnown {percent} the rooms that have an area
// @column areaInDoubt {percent} the area that a finding puts in doubt: an assumed unit, an implausible size, overlaps, unmarked outdoors
// @column useKnown {percent} the area that has a use
// @column inSystem {percent} the terminals and devices that are in a system
// @column located {percent} the terminals and devices that are in a known room
// @column traceable {percent} the valves, dampers and breakers for which `affected` has no doubt
// @column errors {integer} its findings that are errors
// @column advice {text} what to fix, the most important first; null where there is nothing
// @column building {id} the building that it is a file of
// @example --portfolio examples
@scope
WITH model, r WHERE @model-fits-rule
CALL (r) {
  @match-all(room, IfcSpace)
  WHERE @floor-kind(room) = 'room'
  RETURN count(room) AS rooms, count(room.area) AS measured, sum(room.area) AS area,
    sum(CASE WHEN room.useGroup IS NOT NULL THEN room.area END) AS used,
    sum(CASE WHEN room.useGroup = 'plant' AND room.useSource <> 'facts' THEN room.area END) AS plant
}
CALL (r) {
  @match-devices(device)
  WITH device, CASE WHEN device.networkRole = 'shut-off' THEN device END AS shutOff
  RETURN count(device) AS devices, count(CASE WHEN @systems-of(device) <> [] THEN 1 END) AS inSystem,
    count(@room-of(device)) AS located, count(shutOff) AS shutOffs,
    count(CASE WHEN shutOff.networkId IS NOT NULL AND shutOff.networkDoubts IS NULL THEN 1 END) AS traceable
}
RETURN model.portfolio AS portfolio, model.name AS model, @percent(measured, rooms) AS areaKnown,
  @percent(r.areaInDoubt, area) AS areaInDoubt, @percent(used, area) AS useKnown, @percent(inSystem, devices) AS inSystem,
  @percent(located, devices) AS located, @percent(traceable, shutOffs) AS traceable, r.errors AS errors,
  model.building AS building, plant > area / 2 AS isMostlyPlant,
  // Where the twins' names are not kept, they are taken to be there still.
  r.hasTwin AND coalesce(any(name IN r.twins WHERE EXISTS {
    MATCH (twin:Model {portfolio: model.portfolio, name: name}) WHERE coalesce(twin.building <> model.building, true)
  }), true) AS hasTwin,
  COLLECT { MATCH (r)-[:HAS_FINDING]->(finding) RETURN DISTINCT finding.code } AS codes
ORDER BY portfolio, model
