// Lists the names along one shortest route from a member to a group.
// Each step goes to a direct holder that is one nearer to the group, so no other route is ever walked.
// @piece route(member, membership, group)
[_step IN reduce(_route = [<member>], _remaining IN range(<membership>.depth - 1, 1, -1) | _route + COLLECT {
  WITH last(_route) AS _here
  MATCH (_here)-[:MEMBER_OF {depth: 1}]->(_holder)
  WHERE EXISTS { (_holder)-[:MEMBER_OF {depth: _remaining}]->(<group>) }
  RETURN _holder ORDER BY _holder.name, _holder.stepId LIMIT 1
}) + <group> | @display-name(_step)]
