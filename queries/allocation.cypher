// Which spaces are let in part, more than once, or not at all?
// A space also bears the weight of a counted space that covers it. A spatial zone is listed where some zone counts it.
// Shares typed to three decimals are off by up to 0.0005 each, so that much, and 0.005 at the most, still counts as full.
// @param within? {zone} add up the weights in the zones directly in this one, each times that zone's own factor; without it, the direct shares in all zones
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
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
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: $within, revision: r.id}) }
  THEN toLower(trim(replace(normalize($within), '\u00A0', ' '))) END AS wanted
UNWIND CASE WHEN $within IS NULL THEN [null] ELSE COLLECT {
  MATCH (w:IfcZone {revision: r.id})
  USING INDEX w:IfcZone(revision)
  WHERE w.globalId = $within OR wanted IN [text IN [w.name, w.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))]
  RETURN w
} END AS w
CALL (r) {
  MATCH (s:IfcSpace {revision: r.id})
  USING INDEX s:IfcSpace(revision)
  RETURN s
  UNION ALL
  MATCH (s:IfcSpatialZone {revision: r.id})
  USING INDEX s:IfcSpatialZone(revision)
  WHERE EXISTS { MATCH (s)-[e:MEMBER_OF]->(z) WHERE 'IfcZone' IN labels(z) AND e.covered IS NULL }
  RETURN s
}
WITH model, w, s, [(s)<-[:COVERS]-(outer) | outer] AS outers
CALL (s, outers, w) {
  UNWIND [s] + outers AS held
  MATCH (held)-[e:MEMBER_OF]->(z)
  WHERE 'IfcZone' IN labels(z) AND (held = s OR e.covered IS NULL)
    AND CASE WHEN w IS NULL THEN e.depth = 1 ELSE EXISTS { (z)-[:MEMBER_OF {depth: 1}]->(w) } END
  // With `within`, the space's weight in the zone times the zone's own factor; without it, the space's own factor.
  WITH z, held, CASE WHEN w IS NULL THEN 1.0 ELSE e.weight END AS weight,
    CASE WHEN w IS NULL THEN [(held)-[a:ASSIGNED_TO]->(z) | a.factor]
      ELSE [(z)-[a:ASSIGNED_TO]->(holder) WHERE holder = w | a.factor] END AS factors
  WITH z, held, weight * reduce(sum = toFloat(toInteger(any(f IN factors WHERE f IS NULL) OR factors = [])), f IN factors | sum + coalesce(f, 0)) AS share
  // In one zone, the spaces that cover it count in its place.
  WITH z, collect(CASE WHEN held <> s THEN [share] END) AS borne, max(share) AS own ORDER BY z.name, z.stepId
  WITH z, CASE WHEN borne = [] THEN own ELSE reduce(sum = 0.0, one IN borne | sum + one[0]) END AS share
  RETURN CASE WHEN count(share) = count(z) THEN toFloat(sum(share)) END AS allocated, collect(coalesce(z.name, '')) AS zones
}
WITH model, w, s, outers, allocated, zones, CASE WHEN size(zones) < 10 THEN size(zones) * 0.0005 ELSE 0.005 END + 1e-9 AS rounding
RETURN model.portfolio AS portfolio, model.name AS model, s.name AS space, s.longName AS longName, s.storey AS storey,
  s.area AS area, allocated,
  CASE WHEN abs(allocated) < 1e-9 THEN 'none' WHEN allocated < 1 - rounding THEN 'under'
    WHEN allocated <= 1 + rounding THEN 'full' WHEN allocated > 1 THEN 'over' END AS status,
  zones, s.areaSource AS areaSource,
  s.globalId AS spaceId, s.ifcClass AS spaceClass, s.stepId AS spaceStepId, w.globalId AS withinId,
  coalesce(s.floorKind, 'room') AS floorKind, COLLECT { UNWIND outers AS outer RETURN outer.stepId ORDER BY outer.stepId } AS coveredBy
ORDER BY portfolio, model, w.stepId, space, spaceStepId
