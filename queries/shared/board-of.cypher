// Gives the board that a system, or a system that holds it, is named after; else null.
// @piece board-of(group)
head(COLLECT {
  UNWIND [<group>] + [(<group>)-[:MEMBER_OF]->(_outer) | _outer] AS _panel
  MATCH (_panel)<-[:BOARD_OF]-(_board)
  RETURN _board ORDER BY _board.stepId
})
