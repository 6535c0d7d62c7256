// Which processes, resources, controls, actors or products is a group assigned to?
// A zone's actor is its occupant.
// @param group? {group} a GlobalId, name or long name
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the group's name
// @column target {text} what it is assigned to
// @column via {text} process, resource, control, actor or product
// @column targetId {id} the GlobalId of the target
// @column targetClass {id} its class
// @column targetStepId {id} its step id
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @example --group "Alder & Finch"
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
MATCH (g)-[e:LINKED_TO]->(t)
WITH DISTINCT model, g, t, e.via AS via
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, t.name AS target, via,
  t.globalId AS targetId, t.ifcClass AS targetClass, t.stepId AS targetStepId,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId
ORDER BY portfolio, model, group, groupStepId, target, targetStepId, via
