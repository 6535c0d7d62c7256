// What does a group hold, through any nesting, and with what weight?
// @param group? {group} a GlobalId, name or long name
// @param memberClass? {class} only members of this class or its subtypes
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the group's name
// @column member {text} a member at any depth
// @column longName {text} its long name, such as a room's use
// @column weight {number} how much of the member counts towards the group; null where a cycle leaves that undefined
// @column depth {integer} the length of the shortest route; a direct member has 1
// @column area {area} the member's whole floor area in m², unweighted
// @column areaSource {text} the quantity that states the area, or geometry
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column covered {text: boolean} whether it gives way to other members of the same floor, so that totals leave it out
// @example --group "Alder & Finch" --member-class IfcSpace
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
WITH model, g
MATCH (g)<-[e:MEMBER_OF]-(m)
WHERE ($memberClass IS NULL OR $memberClass IN labels(m))
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, m.name AS member, m.longName AS longName,
  e.weight AS weight, e.depth AS depth, m.area AS area, m.areaSource AS areaSource,
  m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId, e.covered IS NOT NULL AS covered
ORDER BY portfolio, model, group, groupStepId, depth, member, memberStepId
