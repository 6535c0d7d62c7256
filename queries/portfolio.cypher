// How large is each model, how much of it is zoned, and can it be trusted?
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column objects {integer} its objects, types and groups
// @column groups {integer} its groups
// @column spaces {integer} its IfcSpaces
// @column area {area} the floor area of its rooms in m², which leaves out outlines, parts and outdoor spaces
// @column zonedArea {area} the area of the spaces that are in any zone, each once and in full
// @column missing {gap} the rooms without an area
// @column findings {integer} its findings
// @column errors {integer} the errors among them
// @column revision {id: number} the number of its current revision
// @column schema {id} its schema
// @column grossArea {area} the area of its GFA spaces in m²; null where it has none
// @column outdoorArea {area} the area of its outdoor spaces in m²; null where it has none
// @column building {text} the building that the model is a file of
// @column repeatedArea {area} the part of its area that repeats rooms of another model of that building; null where none does
// @example --portfolio examples
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
CALL (r) {
  MATCH (s:IfcSpace {revision: r.id})
  USING INDEX s:IfcSpace(revision)
  // The first reader took every space for a room, and stored no zoned area.
  WITH s, CASE WHEN coalesce(s.floorKind, 'room') = 'room' THEN s END AS room,
    CASE WHEN s.isGross AND NOT EXISTS { (s)<-[:COVERS]-({isGross: true}) } THEN s.area END AS gross,
    CASE WHEN r.repeats > 0 AND s.floorKind = 'room' AND EXISTS { (s)-[:REPEATS]->() } THEN s.area END AS repeated,
    CASE WHEN s.floorKind = 'outdoor' THEN s.area END AS outdoor,
    CASE WHEN r.readerVersion = 1 AND EXISTS { MATCH (s)-[:MEMBER_OF]->(z) WHERE 'IfcZone' IN labels(z) } THEN s END AS zoned
  ORDER BY s.stepId
  RETURN count(s) AS spaces, count(room) - count(room.area) AS missing,
    CASE WHEN count(room.area) > 0 THEN sum(room.area) END AS area,
    CASE WHEN count(gross) > 0 THEN sum(gross) END AS grossArea,
    CASE WHEN count(outdoor) > 0 THEN sum(outdoor) END AS outdoorArea,
    CASE WHEN count(repeated) > 0 THEN sum(repeated) END AS repeatedArea,
    CASE WHEN count(zoned.area) > 0 OR count(zoned) = 0 THEN toFloat(sum(zoned.area)) END AS earlierZonedArea
}
RETURN model.portfolio AS portfolio, model.name AS model, r.objects AS objects, r.groups AS groups, spaces, area,
  CASE WHEN r.readerVersion = 1 THEN earlierZonedArea ELSE r.zonedArea END AS zonedArea, missing,
  r.findings AS findings, r.errors AS errors, r.number AS revision, r.schema AS schema, grossArea, outdoorArea,
  model.building AS building, repeatedArea
ORDER BY portfolio, model
