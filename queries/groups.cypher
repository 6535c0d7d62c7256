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
// @column description {text} its description
// @column how {text} where the group comes from: stated by the file, sheet or property
// @column isSystem {id: boolean} whether it is a system, and no zone
// @column board {id} the board that it, or a system that holds it, is named after
// @column boardStepId {id: number | null} its step id
// @column boardId {id} the board's GlobalId
// @example --group-class IfcZone
@scope
WITH model, r
@match-all(group, IfcGroup)
WHERE $groupClass IS NULL OR $groupClass IN labels(group)
WITH model, group, @board-of(group) AS board
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group,
  COUNT { (group)<-[:MEMBER_OF {depth: 1}]-() } AS directMembers, COUNT { (group)<-[:MEMBER_OF]-() } AS members,
  group.predefinedType AS predefinedType, @ids(group), group.description AS description,
  coalesce(group.source, 'stated') AS how, @is-system(group) AS isSystem, board.name AS board, board.stepId AS boardStepId,
  board.globalId AS boardId
ORDER BY portfolio, model, group, groupStepId
