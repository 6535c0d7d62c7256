// What area does each zone hold, and what percentage is that?
// @param within? {zone} only the zones directly in this one, as percentages of its area
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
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
CALL (r, w) {
  UNWIND CASE WHEN w IS NULL THEN COLLECT {
    MATCH (s:IfcSpace {revision: r.id})
    USING INDEX s:IfcSpace(revision)
    WHERE coalesce(s.floorKind, 'room') = 'room'
    RETURN {space: s, weight: 1.0}
  } ELSE [(w)<-[e:MEMBER_OF]-(s) WHERE s:IfcSpace|IfcSpatialZone AND e.covered IS NULL | {space: s, weight: e.weight}] END AS share
  WITH share.space AS s, share.weight AS weight ORDER BY s.stepId
  RETURN CASE WHEN count(s.area) > 0 AND count(s.area) = count(weight * s.area) THEN sum(weight * s.area) END AS base,
    count(s) - count(s.area) AS baseMissing
}
WITH model, r, w, CASE WHEN w IS NULL THEN coalesce(base + r.otherFloor, base, r.otherFloor) ELSE base END AS base,
  baseMissing + CASE WHEN w IS NULL THEN coalesce(r.otherFloorMissing, 0) ELSE 0 END AS baseMissing
MATCH (g:IfcZone {revision: r.id})
USING INDEX g:IfcZone(revision)
WHERE w IS NULL OR EXISTS { (g)-[:MEMBER_OF {depth: 1}]->(w) }
CALL (g) {
  MATCH (g)<-[e:MEMBER_OF]-(s)
  WHERE any(label IN labels(s) WHERE label IN ['IfcSpace', 'IfcSpatialZone']) AND e.covered IS NULL
  WITH s, e.weight AS weight ORDER BY s.stepId
  RETURN CASE WHEN count(s.area) > 0 AND count(s.area) = count(weight * s.area) THEN sum(weight * s.area) END AS area,
    count(s) - count(s.area) AS missing, count(s) - count(weight) AS undefinedWeights,
    collect(DISTINCT s.areaSource) AS sources
}
WITH *, [(g)-[a:ASSIGNED_TO]->(holder) WHERE holder = w | a.factor] AS factors
WITH *, reduce(sum = toFloat(toInteger(any(f IN factors WHERE f IS NULL) OR factors = [])), f IN factors | sum + coalesce(f, 0)) AS weight
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, area, base,
  CASE WHEN base <> 0 THEN 100 * weight * area / base END AS percent, missing, undefinedWeights, baseMissing,
  COLLECT { UNWIND sources AS source RETURN source ORDER BY source } AS areaSources,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId, w.globalId AS withinId,
  COUNT { (g)<-[:MEMBER_OF {covered: true}]-() } AS covered, weight
ORDER BY portfolio, model, w.stepId, group, groupStepId
