// Lists an object's terminals: itself, its members, and those in its spaces.
// A space stands for its original too, and for what covers it or is covered by it.
// A terminal that several models have is listed from each that connects it, so count them with count-once.
// @piece terminals-of(object)
COLLECT {
  UNWIND [<object>] + [(<object>)<-[_membership:MEMBER_OF]-(_member) WHERE coalesce(_membership.weight, 1) <> 0 | _member]
    + CASE WHEN <object>:IfcBuildingStorey THEN [(<object>)<-[:PART_OF|CONTAINED_IN]-(_part) | _part] ELSE [] END AS _held
  UNWIND [_held] + [(_held)-[:REPEATS]->(_original) | _original] AS _same
  UNWIND [_same] + [(_same)-[:COVERS]-(_other) | _other] AS _space
  UNWIND [_space] + [(_space)<-[:LOCATED_IN]-(_element) | _element] AS _terminal
  WITH _terminal WHERE _terminal.networkRole = 'terminal'
  WITH [_copy IN @copies-of(_terminal) WHERE _copy.networkRole = 'terminal'] AS _copies
  WITH _copies, [_copy IN _copies WHERE _copy.networkId IS NOT NULL] AS _connected
  UNWIND CASE WHEN _connected = [] THEN _copies[..1] ELSE _connected END AS _kept
  RETURN DISTINCT _kept
}
