// Which objects are directly in several groups?
// @param memberClass? {class} only members of this class or its subtypes
// @param groupClass? {class} only groups of this class or its subtypes
// @param min? {integer} in at least this many groups; 2 unless given
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column count {integer} how many groups hold it directly
// @column groups {list} their names
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @example --member-class IfcSpace --group-class IfcZone
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r
MATCH (g:IfcGroup {revision: r.id})
USING INDEX g:IfcGroup(revision)
WHERE ($groupClass IS NULL OR $groupClass IN labels(g))
WITH model, g
MATCH (g)<-[:MEMBER_OF {depth: 1}]-(m)
WHERE ($memberClass IS NULL OR $memberClass IN labels(m))
WITH model, m, g ORDER BY g.name, g.stepId
WITH model, m, collect(coalesce(g.name, g.ifcClass + ' #' + g.stepId)) AS groups
WHERE size(groups) >= coalesce($min, 2)
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, m.longName AS longName,
  size(groups) AS count, groups, m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId
ORDER BY portfolio, model, member, memberStepId
