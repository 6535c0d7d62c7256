// Gives a direct member's own factor in a group, such as a tenant's in the whole: its factors add up, and plain steps count once.
// A group that is only a part of the other has no assignment, and so has 1.
// `ownFactor` in packages/leasing does the same outside Neo4j, and a test holds the two equal.
// @piece own-factor(member, group)
head([_factors IN [[(<member>)-[_assigned:ASSIGNED_TO]->(_holder) WHERE _holder = <group> | _assigned.factor]] |
  reduce(_sum = CASE WHEN _factors = [] OR any(_factor IN _factors WHERE _factor IS NULL) THEN 1.0 ELSE 0.0 END,
    _factor IN _factors | _sum + coalesce(_factor, 0))])
