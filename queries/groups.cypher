// Which groups does a model have, and how many members has each?
// @param groupClass? {class} only groups of this class or its subtypes
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the group's name; empty groups are listed too
// @column directMembers {integer} its members at depth 1
// @column members {integer} its members at any depth, groups included
// @column predefinedType {text} its PredefinedType
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @example --group-class IfcZone
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r
MATCH (g:IfcGroup {revision: r.id})
USING INDEX g:IfcGroup(revision)
WHERE ($groupClass IS NULL OR $groupClass IN labels(g))
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group,
  COUNT { (g)<-[:MEMBER_OF {depth: 1}]-() } AS directMembers, COUNT { (g)<-[:MEMBER_OF]-() } AS members,
  g.predefinedType AS predefinedType, g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId
ORDER BY portfolio, model, group, groupStepId
