// Which groups does a model have, and how many members has each?
// @param groupClass? {class} only groups of this class or its subtypes
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the group's name; empty groups are listed too
// @column directMembers {integer} its members at depth 1
// @column members {integer} its members at any depth, groups included
// @column predefinedType {text} its PredefinedType
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @example --group-class IfcZone
@scope
WITH model, r
@match-all(group, IfcGroup)
WHERE $groupClass IS NULL OR $groupClass IN labels(group)
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group,
  COUNT { (group)<-[:MEMBER_OF {depth: 1}]-() } AS directMembers, COUNT { (group)<-[:MEMBER_OF]-() } AS members,
  group.predefinedType AS predefinedType, @ids(group)
ORDER BY portfolio, model, group, groupStepId
