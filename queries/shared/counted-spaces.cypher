// Finds each space that counts in a zone's area as `space`, with its `weight`, in the order of adding.
// @piece counted-spaces(zone)
MATCH (<zone>)<-[membership:MEMBER_OF]-(space)
WHERE @is-space(space) AND membership.covered IS NULL
WITH space, membership.weight AS weight ORDER BY space.stepId
