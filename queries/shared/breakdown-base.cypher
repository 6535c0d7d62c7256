// Adds up the rows of breakdown-totals for all values: `whole` is the base of the percentages.
// @piece breakdown-base
CASE WHEN sum(CASE WHEN counts THEN undefinedWeights END) = 0 THEN sum(CASE WHEN counts THEN once END) END AS whole,
sum(CASE WHEN counts THEN missing END) AS baseMissing, sum(CASE WHEN NOT counts AND NOT isRepeat THEN objects END) AS leftOut
