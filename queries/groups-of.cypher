// Which groups hold an object, through any nesting?
// @param object {object} a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param groupClass? {class} only groups of this class or its subtypes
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
// @column how {text} where the row comes from: stated by the file, sheet or property
// @column description {text} the group's description
// @example --object 1.03 --group-class IfcZone
@scope
@find-object(member)
MATCH (member)-[membership:MEMBER_OF]->(group)
WHERE $groupClass IS NULL OR $groupClass IN labels(group)
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, group.name AS group,
  membership.weight AS weight, membership.depth AS depth, @route(member, membership, group) AS route,
  @ids(group), @ids(member), @how(membership) AS how, group.description AS description
ORDER BY portfolio, model, member, memberStepId, depth, group, groupStepId
