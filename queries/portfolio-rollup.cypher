// What do the groups of one name, such as a tenant, add up to across all models?
// Names are compared in any letter case. A group inside a namesake counts through that one alone.
// Unless `model` is given, what several models of one building have counts once, and a repeated group is one group.
// @param measure? {measure} a numeric property (see `measures`), or count; area unless given
// @param group? {group} a GlobalId, name or long name
// @param groupClass? {class} only groups of this class or its subtypes
// @param memberClass? {class} only members of this class or its subtypes
// @column portfolio {text} the models' portfolio
// @column group {text} the groups' name; null for those without one
// @column models {integer} how many models have a group of this name
// @column total {total} the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined
// @column counted {integer} the members that have the measure
// @column missing {gap} the members that lack it, and that the total leaves out
// @column undefinedWeights {gap} the members whose weight is undefined, because of a cycle with a factor
// @column repeated {integer} how often a member counts again, because it is in several groups of this name
// @column covered {integer} the spaces that give way to others of the same floor, and that only a count includes
// @column modelNames {id: string[]} the names of those models
// @column groupIds {id: string[]} the GlobalIds of those groups
// @column repeats {integer} the spaces that are left out because they repeat another model's
// @column repeatedElements {integer} the other members that are left out for that reason
// @column apart {id: number} the members that count though another model of their building has their GlobalId, elsewhere
// @column hasMembersElsewhere {id: boolean} whether the total lacks members that another model of the building adds to a group within this one
// @column inferred {integer} the members that only properties put into the groups
// @column measure {id} the measure that is added up
// @column unit {id} its unit; null for a plain number, and where it has several
// @example --group-class IfcZone
@scope
@wanted-name($group)
@match-all(group, IfcGroup)
WHERE ($groupClass IS NULL OR $groupClass IN labels(group)) AND ($group IS NULL OR @is-meant-across(group, wanted))
WITH model, r, @fold(@name-across(group)) AS key, collect(group) AS namesakes
UNWIND namesakes AS group
// Of namesakes that hold each other in a cycle, the first counts.
WITH model, r, key, group, @name-across(group) AS name,
  CASE WHEN model.building IS NULL THEN false ELSE @has-members-elsewhere(group) END AS isPartial
WHERE size(namesakes) = 1 OR NOT EXISTS {
  MATCH (group)-[:MEMBER_OF]->(holder)
  WHERE holder IN namesakes AND (holder.stepId < group.stepId OR NOT EXISTS { (holder)-[:MEMBER_OF]->(group) })
}
OPTIONAL MATCH (group)<-[membership:MEMBER_OF]-(member)
WHERE NOT member:IfcGroup AND @is-member-class(member)
WITH model, key, name, isPartial, group, membership, member,
  CASE WHEN @is-repeat(member, group, @is-namesake(key), null) THEN member END AS repeat
WITH model, key, name, isPartial, group, membership, repeat,
  CASE WHEN repeat IS NULL AND @counts-in-total(membership) THEN member END AS member
WITH model, key, name, isPartial, group, member, repeat, membership.covered AS isCovered,
  CASE WHEN member IS NOT NULL THEN membership END AS membership,
  CASE WHEN member IS NOT NULL THEN membership.weight END AS weight,
  CASE WHEN member IS NOT NULL THEN @stated-measure(member) END AS stated
WITH model, key, name, isPartial, group, member, repeat, isCovered, membership, weight, @as-number(stated) AS value
ORDER BY model.name, group.stepId, member.stepId
WITH model.portfolio AS portfolio, key, min(name) AS name, count(DISTINCT model) AS models,
  @weighted-total(weight, value) AS total, count(value) AS counted, @gaps(member, weight, value),
  count(member) - count(DISTINCT member) AS repeated, count(isCovered) AS covered, count(repeat) AS allRepeats,
  count(CASE WHEN @is-space(repeat) THEN 1 END) AS repeats, count(CASE WHEN @is-apart(member) THEN 1 END) AS apart,
  collect(DISTINCT model.name) AS modelNames, collect(DISTINCT coalesce(group.globalId, '')) AS groupIds,
  max(isPartial) AS isPartial, @inferred(membership) AS inferred
RETURN portfolio, name AS group, models, total, counted, missing, undefinedWeights, repeated, covered,
  modelNames, groupIds, repeats, allRepeats - repeats AS repeatedElements, apart, isPartial AS hasMembersElsewhere, inferred
ORDER BY portfolio, group
