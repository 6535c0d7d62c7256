// Which spaces are let in part, more than once, or not at all?
// A space also bears the weight of a counted space that covers it. A spatial zone is listed where some zone counts it.
// Shares typed to three decimals are off by up to 0.0005 each, so that much, and 0.005 at the most, still counts as full.
// @param within? {zone} add up the weights in the zones directly in this one, each times that zone's own factor; without it, the direct shares in all zones
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column space {text} the space's name
// @column longName {text} its long name, such as a room's use
// @column storey {text} its storey
// @column area {area} its floor area in m²
// @column allocated {number} the sum of its shares; null where a cycle leaves one undefined
// @column status {text} none, under, full or over
// @column zones {list} the zones that have a share
// @column areaSource {text} the quantity that states the area, or geometry
// @column spaceId {id} the GlobalId of the space
// @column spaceClass {id} its class
// @column spaceStepId {id} its step id
// @column withinId {id} the GlobalId of `within`
// @column floorKind {id: string} room, outdoor, part or outline
// @column coveredBy {id: number[]} the step ids of the spaces that cover it
// @example --within Lettable
@scope
@find-optional-group(within, IfcZone, $within)
CALL (r) {
  @match-all(space, IfcSpace)
  RETURN space
  UNION ALL
  @match-all(space, IfcSpatialZone)
  WHERE EXISTS { MATCH (space)-[membership:MEMBER_OF]->(zone) WHERE 'IfcZone' IN labels(zone) AND membership.covered IS NULL }
  RETURN space
}
WITH model, within, space, [(space)<-[:COVERS]-(outer) | outer] AS outers
CALL (space, outers, within) {
  UNWIND [space] + outers AS held
  MATCH (held)-[membership:MEMBER_OF]->(zone)
  WHERE 'IfcZone' IN labels(zone) AND (held = space OR membership.covered IS NULL)
    AND CASE WHEN within IS NULL THEN membership.depth = 1 ELSE EXISTS { (zone)-[:MEMBER_OF {depth: 1}]->(within) } END
  WITH zone, held,
    CASE WHEN within IS NULL THEN @own-factor(held, zone) ELSE membership.weight * @own-factor(zone, within) END AS share
  // In one zone, the spaces that cover it count instead of it.
  WITH zone, collect(CASE WHEN held <> space THEN [share] END) AS borne, max(share) AS own ORDER BY zone.name, zone.stepId
  WITH zone, CASE WHEN borne = [] THEN own ELSE reduce(sum = 0.0, one IN borne | sum + one[0]) END AS share
  RETURN CASE WHEN count(share) = count(zone) THEN toFloat(sum(share)) END AS allocated, collect(coalesce(zone.name, '')) AS zones
}
RETURN model.portfolio AS portfolio, model.name AS model, space.name AS space, space.longName AS longName,
  space.storey AS storey, space.area AS area, allocated, @allocation-status(allocated, size(zones)) AS status, zones,
  space.areaSource AS areaSource, @ids(space), within.globalId AS withinId, @floor-kind(space) AS floorKind,
  COLLECT { UNWIND outers AS outer RETURN outer.stepId ORDER BY outer.stepId } AS coveredBy
ORDER BY portfolio, model, within.stepId, space, spaceStepId
