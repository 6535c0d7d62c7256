// Adds up weight × value. The total is null where no row has a value, or where one that has a value has no weight.
// Sort the rows first: a fixed order of adding gives the same last digit every time.
// @piece weighted-total(weight, value)
CASE WHEN count(<value>) > 0 AND count(<value>) = count(<weight> * <value>) THEN sum(<weight> * <value>) END
