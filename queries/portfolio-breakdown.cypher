// What does each value of a key add up to across all models?
// An object counts under each value of a list, so the percentages may add up to more than 100.
// Values that differ only in letter case or outer blanks are one row, under the commonest spelling. Ids are exempt.
// Without `group`, only rooms count among the spaces, so that they add up to the model's area.
// Unless `model` is given, what several models of one building have counts once.
// @param by {key} any attribute, property or fact, such as storey, use or building (see `keys`)
// @param measure? {measure} a numeric property (see `measures`), or count; area unless given
// @param memberClass? {class} objects of this class or its subtypes; spaces unless given
// @param group? {group} only this group's members, each with its weight
// @param across? {key} a second key, to divide each value's total by
// @param where? {rule} only the objects that fit a rule, such as "use = office and region = North"
// @column portfolio {text} the models' portfolio
// @column value {text: unknown} one value of the key; null for the objects that lack it
// @column total {total} the sum of the measure; null where no object has it, or a weight that it needs is undefined
// @column percent {percent} that as a percentage of the sum over all the objects
// @column counted {integer} the objects that have the measure
// @column missing {gap} the objects that lack it, and that the total leaves out
// @column undefinedWeights {gap} the members whose weight is undefined, because of a cycle with a factor
// @column models {integer} how many models have the value
// @column modelNames {id: string[]} their names
// @column groupIds {id: string[]} the GlobalIds of the groups that `group` means in them
// @column baseMissing {gap} the objects in all rows that lack the measure, and that the percentage leaves out
// @column leftOut {integer} the spaces that are in no row: outlines, parts, outdoor and excluded ones; in a group, those that give way
// @column repeats {integer} the spaces that are in no row because they repeat another model's
// @column repeatedElements {integer} the other objects that are in no row for that reason
// @column apart {id: number} the elements that count though another model of their building has their GlobalId, elsewhere
// @column hasMembersElsewhere {id: boolean} whether the rows lack members that another model of the building adds to a group within `group`
// @column across {text: unknown} one value of the second key
// @column key {id} the key whose values are in `value`
// @column acrossKey {id} the second key
// @column measure {id} the measure that is added up
// @column unit {id} its unit; null for a plain number, and where it has several
// @example --by longName
@scope
@wanted-name($group)
UNWIND CASE WHEN $group IS NULL THEN [null] ELSE COLLECT {
  @match-all(group, IfcGroup)
  WHERE @is-meant-across(group, wanted)
  RETURN group
} END AS group
@breakdown-members
@breakdown-values(@is-repeat(member, group, @is-group-meant, $by))
WITH model.portfolio AS portfolio, counts, isRepeat, value, across, @breakdown-totals,
  count(CASE WHEN isFirst AND isRepeat AND @is-space(member) THEN 1 END) AS spaces,
  count(CASE WHEN isFirst AND counts AND @is-apart(member) THEN 1 END) AS apart,
  collect(DISTINCT model.name) AS modelNames, collect(DISTINCT group.globalId) AS groupIds,
  collect(DISTINCT CASE WHEN model.building IS NOT NULL THEN group END) AS linkedGroups
WITH [portfolio, counts, isRepeat] AS scope, value, across, {@breakdown-line, spaces: spaces, apart: apart, modelNames: modelNames,
  groupIds: groupIds, isPartial: any(linked IN linkedGroups WHERE @has-members-elsewhere(linked))} AS line
@merge-spellings
WITH scope[0] AS portfolio, scope[1] AS counts, scope[2] AS isRepeat, value, across, @merged-totals,
  sum(line.spaces) AS spaces, sum(line.apart) AS apart, max(line.isPartial) AS isPartial,
  collect(line.modelNames) AS nameLists, collect(line.groupIds) AS idLists
WITH *, @union-of(nameLists) AS modelNames, @union-of(idLists) AS groupIds
ORDER BY total IS NULL, total DESC, value, across
WITH portfolio, @breakdown-base, sum(spaces) AS repeats, sum(apart) AS apart, max(isPartial) AS isPartial,
  sum(CASE WHEN isRepeat THEN objects - spaces END) AS repeatedElements,
  collect(CASE WHEN counts THEN {value: value, across: across, modelNames: modelNames, groupIds: groupIds,
    @breakdown-line} END) AS lines
ORDER BY portfolio
UNWIND lines AS line
RETURN portfolio, line.value AS value, line.total AS total, 100 * line.total / nullIf(whole, 0) AS percent,
  line.counted AS counted, line.missing AS missing, line.undefinedWeights AS undefinedWeights,
  size(line.modelNames) AS models, line.modelNames AS modelNames, line.groupIds AS groupIds, baseMissing, leftOut, repeats,
  repeatedElements, apart, isPartial AS hasMembersElsewhere, line.across AS across, $by AS key, $across AS acrossKey
