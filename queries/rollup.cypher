// What does each group add up to?
// The weighted total of a measure over the members that are not groups themselves.
// @param measure? {measure} a numeric property (see `measures`), or count; area unless given
// @param group? {group} a GlobalId, name or long name
// @param groupClass? {class} only groups of this class or its subtypes
// @param memberClass? {class} only members of this class or its subtypes
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the group's name
// @column total {total} the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined
// @column counted {integer} the members that have the measure
// @column missing {gap} the members that lack it, and that the total leaves out
// @column undefinedWeights {gap} the members whose weight is undefined, because of a cycle with a factor
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column covered {integer} the spaces that give way to others of the same floor, and that only a count includes
// @column effectiveTotal {total} in a load group, the total of a load's value with each Coefficient applied too, as IFC2X3 states its factors
// @column inferred {integer} the members that only properties put into the group
// @column measure {id} the measure that is added up
// @column unit {id} its unit; null for a plain number, and where it has several
// @example --measure Pset_SpaceHeaterTypeCommon.OutputCapacity --group-class IfcDistributionSystem
@scope
@find-groups(group, IfcGroup, $group)
WITH model, group WHERE $groupClass IS NULL OR $groupClass IN labels(group)
CALL (group) {
  MATCH (group)<-[membership:MEMBER_OF]-(member)
  WHERE NOT member:IfcGroup AND @is-member-class(member) AND @counts-in-total(membership)
  WITH member, membership, membership.weight AS weight, @stated-measure(member) AS stated,
    CASE WHEN $measure STARTS WITH 'load.' THEN membership.effectiveWeight END AS effectiveWeight
  ORDER BY member.stepId
  WITH member, membership, weight, effectiveWeight, @as-number(stated) AS value
  RETURN @weighted-total(weight, value) AS total, count(value) AS counted, @gaps(member, weight, value),
    @weighted-total(effectiveWeight, value) AS effectiveTotal, @inferred(membership) AS inferred
}
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, total, counted, missing,
  undefinedWeights, @ids(group), COUNT {
    (group)<-[:MEMBER_OF {covered: true}]-(member) WHERE @is-member-class(member)
  } AS covered, effectiveTotal, inferred
ORDER BY portfolio, model, group, groupStepId
