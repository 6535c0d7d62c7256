// Adds up values. The sum is null, and not 0, where no row has one.
// @piece known-sum(value)
CASE WHEN count(<value>) > 0 THEN sum(<value>) END
