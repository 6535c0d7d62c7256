// Tells whether a member is in its group's total. A space that gives way to others of the same floor is only in a count.
// @piece counts-in-total(membership)
(<membership>.covered IS NULL OR coalesce($measure = 'count', false))
