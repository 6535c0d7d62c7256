// Which objects are there of a class, or with some value of a key?
// @param memberClass? {class} only objects of this class or its subtypes
// @param by? {key} any attribute or property (see `keys`), to be shown
// @param value? {text} only the objects that have this value of `by`, in any letter case
// @param limit? {integer} at most this many rows
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column typeName {text} its type's name
// @column storey {text} its storey
// @column space {text} the space that it is located in, or that contains it or its whole
// @column value {text: unknown} its value of `by`
// @column area {area} its floor area in m²
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column floorKind {id} for a space: room, outdoor, part, outline or excluded
// @column spaceStepId {id: number | null} the step id of that space
// @column matches {id: number} how many rows there are without a limit
// @column spaceModel {id} the name of that space's model
// @column isRepeat {id: boolean} whether it is a space that repeats one of another model of its building
// @example --member-class IfcSpace --by storey --value "Ground floor"
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
CALL (r) {
  UNWIND CASE WHEN $memberClass = 'IfcSpace' THEN [r.id] ELSE [] END AS revision
  MATCH (m:IfcSpace {revision: revision})
  USING INDEX m:IfcSpace(revision)
  RETURN m
  UNION ALL
  UNWIND CASE WHEN $memberClass = 'IfcSpace' THEN [] ELSE [r.id] END AS revision
  MATCH (m:IfcObjectDefinition {revision: revision})
  USING INDEX m:IfcObjectDefinition(revision, stepId)
  WHERE m.stepId IS NOT NULL AND ($memberClass IS NULL OR $memberClass IN labels(m))
  RETURN m
}
WITH model, m, CASE WHEN $by IS NOT NULL THEN m[$by] END AS value
WHERE $value IS NULL OR any(one IN [] + value WHERE any(text IN [toString(one)] WHERE toLower(trim(replace(normalize(text), '\u00A0', ' '))) = toLower(trim(replace(normalize($value), '\u00A0', ' '))))
  OR (one IS :: INTEGER | FLOAT AND one = toFloatOrNull($value)))
WITH model, m, value ORDER BY model.portfolio, model.name, m.name, m.stepId
WITH collect([model, m, value]) AS found
UNWIND found[..coalesce($limit, size(found))] AS one
WITH one[0] AS model, one[1] AS m, one[2] AS value, size(found) AS matches
WITH model, m, value, matches, head([(m)-[at:LOCATED_IN]->(s) WHERE at.isRival IS NULL | s]
  + [(m)-[:CONTAINED_IN]->(s) WHERE 'IfcSpace' IN labels(s) | s]
  + [(m)-[:PART_OF]->()-[:CONTAINED_IN]->(s) WHERE 'IfcSpace' IN labels(s) | s]) AS s
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, m.longName AS longName, m.typeName AS typeName,
  m.storey AS storey, s.name AS space, value, m.area AS area, m.globalId AS memberId, m.ifcClass AS memberClass,
  m.stepId AS memberStepId, m.floorKind AS floorKind, s.stepId AS spaceStepId, matches,
  head([(:Revision {id: s.revision})<-[:CURRENT]-(owner) | owner.name]) AS spaceModel, EXISTS { (m)-[:REPEATS]->() } AS isRepeat
