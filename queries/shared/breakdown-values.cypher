// Gives a row for each `value` that a member has for the key $by, with its `amount` of the measure, in the order of adding.
// The row with `isFirst` stands for the member in the sum over all values.
// @piece breakdown-values(isRepeat)
WITH model, group, member, weight, counts, <isRepeat> AS isRepeat,
  @values-of(member, $by) AS values, @stated-measure(member) AS stated
WITH model, group, member, weight, counts AND NOT isRepeat AS counts, isRepeat, @as-number(stated) AS amount,
  CASE WHEN coalesce(values, []) = [] THEN [null]
    ELSE reduce(seen = [], one IN values | seen + [next IN [one] WHERE NOT next IN seen]) END AS values
UNWIND range(0, size(values) - 1) AS position
WITH model, group, member, weight, counts, isRepeat, amount, values[position] AS value, position = 0 AS isFirst
ORDER BY model.name, group.stepId, member.stepId
