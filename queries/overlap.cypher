// Which groups share members, without one holding the other?
// @param groupClass? {class} only groups of this class or its subtypes
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} one group of the pair; each pair is listed once
// @column other {text} the other
// @column shared {integer} the members, at any depth, that both hold
// @column sharedArea {area} their floor area in m², unweighted, with no floor counted twice
// @column missing {gap} the shared spaces without an area
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column otherId {id} the GlobalId of the other
// @column otherClass {id} its class
// @column otherStepId {id} its step id
// @column inferred {integer} the shared members that only properties put into either group
// @example --group-class IfcZone
@scope
WITH model, r
@match-all(group, IfcGroup)
WHERE $groupClass IS NULL OR $groupClass IN labels(group)
CALL (group) {
  MATCH (group)<-[inGroup:MEMBER_OF]-(member)-[inOther:MEMBER_OF]->(other)
  WHERE [coalesce(group.name, ''), group.stepId] < [coalesce(other.name, ''), other.stepId]
    AND ($groupClass IS NULL OR $groupClass IN labels(other))
  // A shared space gives way to a shared one that covers it, unless that one gives way in both groups.
  WITH other, member, CASE WHEN inGroup.source = 'property' THEN inGroup ELSE inOther END AS weaker,
    CASE WHEN NOT @is-space(member) THEN null
    WHEN inGroup.covered IS NULL AND inOther.covered IS NULL THEN member
    WHEN member.floorKind = 'outline' AND inGroup.covered AND inOther.covered THEN null
    WHEN NOT EXISTS {
      MATCH (member)<-[:COVERS]-(outer), (group)<-[outerInGroup:MEMBER_OF]-(outer)-[outerInOther:MEMBER_OF]->(other)
      WHERE outerInGroup.covered IS NULL OR outerInOther.covered IS NULL
    } THEN member END AS space
  ORDER BY member.stepId
  WITH other, count(member) AS shared, @known-sum(space.area) AS sharedArea, count(space) - count(space.area) AS missing,
    @inferred(weaker) AS inferred
  WHERE NOT EXISTS { (group)-[:MEMBER_OF]-(other) }
  RETURN other, shared, sharedArea, missing, inferred
}
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, other.name AS other,
  shared, sharedArea, missing, @ids(group), @ids(other), inferred
ORDER BY portfolio, model, group, groupStepId, other, otherStepId
