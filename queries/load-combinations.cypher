// With what factor does each load case enter each combination?
// PredefinedType tells cases and combinations apart.
// @param group? {group} only this combination: a GlobalId or name
// @param memberClass? {class} list the members of this class, such as IfcStructuralAction, instead of the load cases
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the combination
// @column member {text} the load case
// @column factor {number} the case's weight in the combination
// @column effectiveFactor {number} the same, with each route multiplied by the Coefficient of every group on it, both ends included
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @example --group "ULS 1"
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: $group, revision: r.id}) }
  THEN toLower(trim(replace(normalize($group), '\u00A0', ' '))) END AS wanted
MATCH (g:IfcGroup {revision: r.id})
USING INDEX g:IfcGroup(revision)
WHERE ($group IS NULL
  OR g.globalId = $group OR wanted IN [text IN [g.name, g.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))])
  AND g.predefinedType = 'LOAD_COMBINATION'
WITH model, g
MATCH (g)<-[e:MEMBER_OF]-(m)
WHERE CASE WHEN $memberClass IS NULL THEN m.predefinedType = 'LOAD_CASE' ELSE $memberClass IN labels(m) END
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, m.name AS member, e.weight AS factor,
  e.effectiveWeight AS effectiveFactor, g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId,
  m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId
ORDER BY portfolio, model, group, groupStepId, member, memberStepId
