// Adds up the rows of breakdown-values for one value. `once` and `objects` take each member under its first value alone.
// @piece breakdown-totals
@weighted-total(weight, amount) AS total,
count(amount) AS counted, @gaps(member, weight, amount),
sum(CASE WHEN isFirst THEN weight * amount END) AS once, count(CASE WHEN isFirst THEN 1 END) AS objects
