// With what factor does each load case enter each combination?
// PredefinedType tells cases and combinations apart.
// @param group? {group} only this combination: a GlobalId or name
// @param memberClass? {class} list the members of this class, such as IfcStructuralAction, instead of the load cases
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the combination
// @column member {text} the load case
// @column factor {number} the case's weight in the combination
// @column effectiveFactor {number} the same, with each route multiplied by the Coefficient of every group on it, both ends included
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @example --group "ULS 1"
@scope
@find-groups(group, IfcGroup, $group)
WITH model, group WHERE group.predefinedType = 'LOAD_COMBINATION'
MATCH (group)<-[membership:MEMBER_OF]-(member)
WHERE CASE WHEN $memberClass IS NULL THEN member.predefinedType = 'LOAD_CASE' ELSE @is-of-class(member, $memberClass) END
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, member.name AS member,
  membership.weight AS factor, membership.effectiveWeight AS effectiveFactor, @ids(group), @ids(member)
ORDER BY portfolio, model, group, groupStepId, member, memberStepId
