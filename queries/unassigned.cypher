// Which objects are in no group?
// @param memberClass? {class} only objects of this class or its subtypes
// @param groupClass? {class} in no group of this class or its subtypes, at any depth
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column area {area} its floor area in m²
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @example --member-class IfcSpace --group-class IfcZone
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r
MATCH (m:IfcObjectDefinition {revision: r.id})
USING INDEX m:IfcObjectDefinition(revision, stepId)
WHERE m.stepId IS NOT NULL AND ($memberClass IS NULL OR $memberClass IN labels(m))
  AND NOT EXISTS { MATCH (m)-[:MEMBER_OF]->(g) WHERE $groupClass IS NULL OR $groupClass IN labels(g) }
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, m.longName AS longName, m.area AS area,
  m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId
ORDER BY portfolio, model, member, memberStepId
