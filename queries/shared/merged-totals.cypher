// Adds up the lines of one value, in the columns of breakdown-totals.
// @piece merged-totals
CASE WHEN count(line.total) > 0 AND count(line.total) = count(nullIf(line.counted, 0)) THEN sum(line.total) END AS total,
sum(line.counted) AS counted, sum(line.missing) AS missing, sum(line.undefinedWeights) AS undefinedWeights,
sum(line.once) AS once, sum(line.objects) AS objects
