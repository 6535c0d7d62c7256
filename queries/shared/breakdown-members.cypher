// Finds what a breakdown adds up, as `member` with its `weight`: the members of `group`, else the model's objects.
// `counts` is false for a space that would count a floor twice, or that is no room.
// @piece breakdown-members
CALL (r, group) {
  WITH r WHERE group IS NULL
  @objects-of-class(member, coalesce($memberClass, 'IfcSpace'))
  RETURN member, 1.0 AS weight, @floor-kind(member) = 'room' OR coalesce($memberClass = 'IfcSpatialZone', false) AS counts
  UNION ALL
  MATCH (group)<-[membership:MEMBER_OF]-(member)
  WHERE CASE WHEN $memberClass IS NULL THEN @is-space(member) ELSE @is-of-class(member, $memberClass) END
  RETURN member, membership.weight AS weight, @counts-in-total(membership) AS counts
}
