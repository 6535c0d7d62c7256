// What does a group hold, through any nesting, and with what weight?
// @param group? {group} a GlobalId, name or long name
// @param memberClass? {class} only members of this class or its subtypes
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
// @column how {text} where the row comes from: stated by the file, sheet or property
// @example --group "Alder & Finch" --member-class IfcSpace
@scope
@find-groups(group, IfcGroup, $group)
WITH model, r, group
MATCH (group)<-[membership:MEMBER_OF]-(member)
WHERE @is-member-class(member)
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, member.name AS member,
  member.longName AS longName, membership.weight AS weight, membership.depth AS depth, member.area AS area,
  member.areaSource AS areaSource, @ids(member), @ids(group), membership.covered IS NOT NULL AS covered,
  @how(membership) AS how
ORDER BY portfolio, model, group, groupStepId, depth, member, memberStepId
