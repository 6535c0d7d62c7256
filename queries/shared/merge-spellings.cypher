// Takes rows of `scope`, `value`, `across` and `line`, and gives each value that is spelt in several ways its commonest spelling.
// The same rows come out, to be added up by merged-totals.
// @piece merge-spellings
WITH scope, value, sum(line.counted + line.missing) AS uses, collect([across, line]) AS lines ORDER BY uses DESC, value
WITH scope, @value-key(value, $by) AS valueKey, head(collect(value)) AS value, collect(lines) AS lists
UNWIND lists AS lines
UNWIND lines AS pair
WITH scope, pair[0] AS across, sum(pair[1].counted + pair[1].missing) AS uses, collect([value, pair[1]]) AS lines
ORDER BY uses DESC, across
WITH scope, @value-key(across, $across) AS acrossKey, head(collect(across)) AS across, collect(lines) AS lists
UNWIND lists AS lines
UNWIND lines AS pair
WITH scope, pair[0] AS value, across, pair[1] AS line ORDER BY line.once
