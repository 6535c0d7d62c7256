// Who holds each unit on a day, and which are vacant?
// The units are the zones directly in the whole. One that has no lease at all is its own tenant.
// @param within {zone} the zone that directly holds the units
// @param on? {day} a date; today unless given
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the unit
// @column area {area} its weighted area in m²
// @column tenant {text} who holds it; null where it is vacant
// @column leaseEnds {text} that tenant's last day, with any renewals; null where that is open
// @column nextTenant {text} who holds it next
// @column nextLeaseStarts {text} that tenant's first day
// @column missing {gap} its spaces without an area
// @column undefinedWeights {gap} its spaces whose weight is undefined, because of a cycle with a factor
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column on {id: string} the day
// @example --within Lettable --model harbour-house.ifc
@scope
@find-groups(within, IfcZone, $within)
MATCH (within)<-[:MEMBER_OF {depth: 1}]-(group)
WHERE 'IfcZone' IN labels(group)
WITH DISTINCT model, group
CALL (group) {
  @counted-spaces(group)
  RETURN CASE WHEN count(space) = 0 THEN 0.0 ELSE @weighted-total(weight, space.area) END AS area, @gaps(space, weight, space.area)
}
// occupancy.ts adds the columns that come from the leases.
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, area, missing, undefinedWeights,
  @ids(group), $on AS on
ORDER BY portfolio, model, group, groupStepId
