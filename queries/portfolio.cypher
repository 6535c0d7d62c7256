// How large is each model, how much of it is zoned, and can it be trusted?
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column objects {integer} its objects, types and groups
// @column groups {integer} its groups
// @column spaces {integer} its spaces
// @column area {area} their floor area in m²
// @column zonedArea {area} the area of the spaces that are in any zone, each once and in full
// @column missing {gap} the spaces without an area
// @column findings {integer} its findings
// @column errors {integer} the errors among them
// @column revision {id: number} the number of its current revision
// @column schema {id} its schema
// @example --portfolio examples
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
CALL (r) {
  MATCH (s:IfcSpace {revision: r.id})
  USING INDEX s:IfcSpace(revision)
  WITH s, EXISTS { MATCH (s)-[:MEMBER_OF]->(z) WHERE 'IfcZone' IN labels(z) } AS isZoned ORDER BY s.stepId
  WITH s, isZoned, CASE WHEN isZoned THEN s.area END AS zoned
  RETURN count(s) AS spaces, count(s) - count(s.area) AS missing, CASE WHEN count(s.area) > 0 THEN sum(s.area) END AS area,
    CASE WHEN count(zoned) > 0 OR sum(toInteger(isZoned)) = 0 THEN toFloat(sum(zoned)) END AS zonedArea
}
RETURN model.portfolio AS portfolio, model.name AS model, r.objects AS objects, r.groups AS groups, spaces, area,
  zonedArea, missing, r.findings AS findings, r.errors AS errors, r.number AS revision, r.schema AS schema
ORDER BY portfolio, model
