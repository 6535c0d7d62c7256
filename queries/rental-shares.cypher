// What area does each zone hold, and what percentage is that?
// @param within? {zone} only the zones directly in this one, as percentages of its area
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the zone's name
// @column area {area} the weighted area of its spaces, in m²
// @column base {area} the area of `within`, else of the model's rooms and any other floor that a zone counts
// @column percent {percent} the area, times the weight, as a percentage of the base
// @column missing {gap} the zone's spaces without an area, which it leaves out
// @column undefinedWeights {gap} the zone's spaces whose weight is undefined, because of a cycle with a factor
// @column baseMissing {gap} the spaces without an area that the base leaves out
// @column areaSources {list} where the areas come from
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column withinId {id} the GlobalId of `within`
// @column covered {integer} the zone's spaces that give way to others of the same floor
// @column weight {number: number} its own factor in `within`, which scales its percent; 1 without `within`
// @column repeatedArea {id: number} the part of its area that repeats rooms of another model of its building
// @example --within Lettable
@scope
@find-optional-group(within, IfcZone, $within)
CALL (r, within) {
  CALL (r, within) {
    @counted-spaces(within)
    RETURN space, weight
    UNION ALL
    WITH r WHERE within IS NULL
    @match-all(space, IfcSpace)
    WHERE @floor-kind(space) = 'room'
    RETURN space, 1.0 AS weight ORDER BY space.stepId
  }
  RETURN @weighted-total(weight, space.area) AS base, count(space) - count(space.area) AS baseMissing
}
WITH model, r, within, CASE WHEN within IS NULL THEN coalesce(base + r.otherFloor, base, r.otherFloor) ELSE base END AS base,
  baseMissing + CASE WHEN within IS NULL THEN coalesce(r.otherFloorMissing, 0) ELSE 0 END AS baseMissing
@match-all(group, IfcZone)
WHERE within IS NULL OR EXISTS { (group)-[:MEMBER_OF {depth: 1}]->(within) }
CALL (r, group) {
  @counted-spaces(group)
  RETURN @weighted-total(weight, space.area) AS area, @gaps(space, weight, space.area),
    collect(DISTINCT space.areaSource) AS sources,
    sum(CASE WHEN r.repeats > 0 THEN CASE WHEN EXISTS { (space)-[:REPEATS]->() } THEN weight * space.area END END) AS repeatedArea
}
WITH *, @own-factor(group, within) AS weight
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, area, base,
  100 * weight * area / nullIf(base, 0) AS percent, missing, undefinedWeights, baseMissing,
  COLLECT { UNWIND sources AS source RETURN source ORDER BY source } AS areaSources, @ids(group),
  within.globalId AS withinId, COUNT { (group)<-[:MEMBER_OF {covered: true}]-() } AS covered, weight, repeatedArea
ORDER BY portfolio, model, within.stepId, group, groupStepId
