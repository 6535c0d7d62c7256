// Which processes, resources, controls, actors or products is a group assigned to?
// A zone's actor is its occupant.
// @param group? {group} a GlobalId, name or long name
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
@scope
@find-groups(group, IfcGroup, $group)
WITH model, group
MATCH (group)-[link:LINKED_TO]->(target)
WITH DISTINCT model, group, target, link.via AS via
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, target.name AS target, via,
  @ids(target), @ids(group)
ORDER BY portfolio, model, group, groupStepId, target, targetStepId, via
