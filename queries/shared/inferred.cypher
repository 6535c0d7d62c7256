// Counts the members that rest on properties.
// @piece inferred(membership)
count(CASE WHEN <membership>.source = 'property' THEN 1 END)
