// Gives a direct member's own factor in a group, such as a tenant's in the whole: its factors add up, and plain steps count once.
// A group that is only a part of the other has no assignment, and so has 1.
// `ownFactor` in packages/leasing does the same outside Neo4j, and a test holds the two equal.
// @piece own-factor(member, group)
head(COLLECT {
  UNWIND [(<member>)-[_assigned:ASSIGNED_TO]->(_holder) WHERE _holder = <group> | _assigned.factor] AS _factor
  RETURN sum(_factor) + CASE WHEN count(*) > 0 AND count(*) = count(_factor) THEN 0.0 ELSE 1.0 END
})
