// Which systems contain an object, through any nesting?
// Zones are left out, although IFC4 counts them as systems.
// @param object {object} a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column group {text} a group that holds it
// @column weight {number} how much of the object counts towards the group; null where a cycle leaves that undefined
// @column depth {integer} the length of the shortest route; a direct member has 1
// @column route {route} the names along one shortest route, from the object to the group
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @example --object V-101
@scope
@find-object(member)
MATCH (member)-[membership:MEMBER_OF]->(group)
WHERE group:IfcSystem AND NOT group:IfcZone
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, group.name AS group,
  membership.weight AS weight, membership.depth AS depth, @route(member, membership, group) AS route,
  @ids(group), @ids(member)
ORDER BY portfolio, model, member, memberStepId, depth, group, groupStepId
