// What does each value of a key add up to, such as the area of each storey?
// An object counts under each value of a list, so the percentages may add up to more than 100.
// Values that differ only in letter case or outer blanks are one row, under the commonest spelling. Ids are exempt.
// Without `group`, only rooms count among the spaces, so that they add up to the model's area.
// @param by {key} any attribute, property or fact, such as storey, use or building (see `keys`)
// @param measure? {measure} a numeric property (see `measures`), or count; area unless given
// @param memberClass? {class} objects of this class or its subtypes; spaces unless given
// @param group? {group} only this group's members, each with its weight
// @param across? {key} a second key, to divide each value's total by
// @param where? {rule} only the objects that fit a rule, such as "use = office and region = North"
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column value {text: unknown} one value of the key; null for the objects that lack it
// @column total {total} the sum of the measure; null where no object has it, or a weight that it needs is undefined
// @column percent {percent} that as a percentage of the sum over all the objects
// @column counted {integer} the objects that have the measure
// @column missing {gap} the objects that lack it, and that the total leaves out
// @column undefinedWeights {gap} the members whose weight is undefined, because of a cycle with a factor
// @column groupId {id} the GlobalId of `group`
// @column baseMissing {gap} the objects in all rows that lack the measure, and that the percentage leaves out
// @column leftOut {integer} the spaces that are in no row: outlines, parts, outdoor and excluded ones; in a group, those that give way
// @column across {text: unknown} one value of the second key
// @column key {id} the key whose values are in `value`
// @column acrossKey {id} the second key
// @column measure {id} the measure that is added up
// @column unit {id} its unit; null for a plain number, and where it has several
// @example --by storey
@scope
@find-optional-group(group, IfcGroup, $group)
@breakdown-members
@breakdown-values(false)
WITH model, group, counts, isRepeat, value, across, @breakdown-totals
WITH [model, group, counts, isRepeat] AS scope, value, across,
  {@breakdown-line} AS line
@merge-spellings
WITH scope[0] AS model, scope[1] AS group, scope[2] AS counts, scope[3] AS isRepeat, value, across, @merged-totals
ORDER BY total IS NULL, total DESC, value, across
WITH model, group, @breakdown-base, collect(CASE WHEN counts THEN {value: value, across: across, @breakdown-line} END) AS lines
ORDER BY model.portfolio, model.name, group.stepId
UNWIND lines AS line
RETURN model.portfolio AS portfolio, model.name AS model, line.value AS value, line.total AS total,
  100 * line.total / nullIf(whole, 0) AS percent, line.counted AS counted, line.missing AS missing,
  line.undefinedWeights AS undefinedWeights, group.globalId AS groupId, baseMissing, leftOut, line.across AS across,
  $by AS key, $across AS acrossKey
