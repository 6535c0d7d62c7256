// Which attributes and properties are there to break a total down by?
// @param memberClass? {class} those of objects of this class or its subtypes; IfcSpace unless given
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column key {text: string} the name to give to `breakdown`
// @column objects {integer} how many objects have it
// @column values {integer} how many different values it has
// @column examples {list} its commonest values
// @example --model harbour-house.ifc
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
CALL (r) {
  UNWIND CASE WHEN coalesce($memberClass, 'IfcSpace') = 'IfcSpace' THEN [r.id] ELSE [] END AS revision
  MATCH (m:IfcSpace {revision: revision})
  USING INDEX m:IfcSpace(revision)
  RETURN m
  UNION ALL
  UNWIND CASE WHEN coalesce($memberClass, 'IfcSpace') = 'IfcSpace' THEN [] ELSE [r.id] END AS revision
  MATCH (m:IfcObjectDefinition {revision: revision})
  USING INDEX m:IfcObjectDefinition(revision, stepId)
  WHERE m.stepId IS NOT NULL AND ($memberClass IS NULL OR $memberClass IN labels(m))
  RETURN m
}
UNWIND [key IN keys(m) WHERE NOT key IN ['revision', 'stepId', 'nameKey', 'longNameKey', 'tagKey']
  AND NOT key =~ 'network\\w+'] AS key
WITH model, key, m, [one IN [] + m[key] WHERE one <> ''] AS values
UNWIND range(0, size(values) - 1) AS place
WITH model, key, values[place] AS value, count(*) AS uses, count(CASE WHEN place = 0 THEN 1 END) AS objects
ORDER BY uses DESC, value
RETURN model.portfolio AS portfolio, model.name AS model, key, sum(objects) AS objects, count(value) AS values,
  collect(left(toString(value), 80))[..3] AS examples
ORDER BY portfolio, model, key CONTAINS '.', key
