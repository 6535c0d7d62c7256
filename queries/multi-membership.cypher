// Which objects are directly in several groups?
// @param memberClass? {class} only members of this class or its subtypes
// @param groupClass? {class} only groups of this class or its subtypes
// @param min? {integer} in at least this many groups; 2 unless given
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column count {integer} how many groups hold it directly
// @column groups {list} their names
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column how {list} for each of them, where that comes from: stated by the file, sheet or property
// @example --member-class IfcSpace --group-class IfcZone
@scope
WITH model, r
@match-all(group, IfcGroup)
WHERE $groupClass IS NULL OR $groupClass IN labels(group)
WITH model, r, group
MATCH (group)<-[membership:MEMBER_OF {depth: 1}]-(member)
WHERE @is-member-class(member)
WITH model, member, group, coalesce(@how(membership), 'unknown') AS how ORDER BY group.name, group.stepId
WITH model, member, collect(@display-name(group)) AS groups, collect(how) AS how
WHERE size(groups) >= coalesce($min, 2)
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, member.longName AS longName,
  size(groups) AS count, groups, @ids(member), how
ORDER BY portfolio, model, member, memberStepId
