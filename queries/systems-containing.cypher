// Which systems contain an object, through any nesting?
// Zones are left out, although IFC4 counts them as systems.
// A part of a member, and an element in no system that is connected to a member, have rows too. Those count in no total.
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
// @column how {text} where the row comes from: stated by the file, sheet, property, part or connected
// @column description {text} the group's description
// @column board {id} the board that the group, or one that holds it, is named after
// @column boardStepId {id: number | null} its step id
// @example --object V-101
@scope
@find-object(member)
CALL (member) {
  MATCH (member)-[:PART_OF*0..]->(held)
  WITH DISTINCT held WHERE held = member OR NOT 'IfcGroup' IN labels(held)
  RETURN held, CASE WHEN held = member THEN 0 ELSE 1 END AS rank
  UNION
  UNWIND CASE WHEN @systems-of(member) = [] THEN [(member)-[:CONNECTED_TO]-(next) | next] END AS held
  RETURN held, 2 AS rank
}
MATCH (held)-[membership:MEMBER_OF]->(group)
WHERE @is-system(group)
WITH model, member, group, held, membership, rank ORDER BY rank, membership.depth, held.stepId
WITH model, member, group, head(collect([held, membership, rank])) AS best
WITH model, member, group, best[0] AS held, best[1] AS membership, best[2] AS rank, @board-of(group) AS board
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, group.name AS group,
  CASE WHEN rank = 0 THEN membership.weight ELSE 0.0 END AS weight, sign(rank) + membership.depth AS depth,
  [@display-name(member)][..sign(rank)] + @route(held, membership, group) AS route, @ids(group), @ids(member),
  [coalesce(membership.source, 'stated'), 'part', 'connected'][rank] AS how, group.description AS description,
  board.name AS board, board.stepId AS boardStepId
ORDER BY portfolio, model, member, memberStepId, rank, depth, group, groupStepId
