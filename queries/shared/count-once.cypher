// Counts a list of objects, taking an original and its repeats as one.
// @piece count-once(objects)
COUNT { UNWIND <objects> AS _counted RETURN DISTINCT @original-of(_counted) AS _once }
