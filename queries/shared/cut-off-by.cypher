// Finds each `terminal` that a device cuts off, with its `dependency`: by connections, or else by the name of a board.
// An element that names the board in several models of the building is found once.
// @piece cut-off-by(device)
CALL (<device>) {
  MATCH (<device>)<-[dependency:DEPENDS_ON]-(terminal)
  RETURN dependency, terminal
  UNION ALL
  UNWIND [<device>] + [(<device>)-[:SHARES_PANEL]->(_first) | _first] AS _board
  MATCH (_board)<-[dependency:FED_BY]-(terminal)
  WHERE terminal <> <device> AND NOT <device> IN [(terminal)-[:DEPENDS_ON]->(_known) | _known]
    AND none(_copy IN @copies-of(terminal) WHERE @rank-of(_copy) < @rank-of(terminal)
      AND _board IN [(_copy)-[:FED_BY]->(_feeding) | _feeding])
  RETURN dependency, terminal
}
