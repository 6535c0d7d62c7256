// Gives a row for each `value` that a member has for the key $by, and each `across` that it has for $across, with its `amount`
// of the measure, in the order of adding. The row with `isFirst` stands for the member in the sum over all values.
// @piece breakdown-values(isRepeat)
WITH model, group, member, weight, counts WHERE @fits-rule(member)
WITH model, group, member, weight, counts, <isRepeat> AS isRepeat, @stated-measure(member) AS stated,
  @distinct-values(member, $by) AS values, @distinct-values(member, $across) AS others
UNWIND range(0, size(values) * size(others) - 1) AS position
WITH model, group, member, weight, counts AND NOT isRepeat AS counts, isRepeat, @as-number(stated) AS amount,
  values[position / size(others)] AS value, others[position % size(others)] AS across, position = 0 AS isFirst
ORDER BY model.name, group.stepId, member.stepId
