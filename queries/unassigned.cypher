// Which objects are in no group?
// @param memberClass? {class} only objects of this class or its subtypes
// @param groupClass? {class} in no group of this class or its subtypes, at any depth
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column area {area} its floor area in m²
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @example --member-class IfcSpace --group-class IfcZone
@scope
WITH model, r
@match-objects(member, r.id)
  AND NOT EXISTS { MATCH (member)-[:MEMBER_OF]->(group) WHERE $groupClass IS NULL OR $groupClass IN labels(group) }
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, member.longName AS longName,
  member.area AS area, @ids(member)
ORDER BY portfolio, model, member, memberStepId
