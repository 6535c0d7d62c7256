// Lists the FED_BY edges of all that a device cuts off by the name of a board.
// @piece feeds-of(device)
COLLECT {
  UNWIND [<device>] + [(<device>)-[:SHARES_PANEL]->(_first) | _first] AS _board
  MATCH (_board)<-[_feed:FED_BY]-()
  RETURN _feed
}
