// What does each tenant hold alone and in common, and what part of a cost is that?
// This is arithmetic on the model's areas, by no measuring standard. A cost is divided so that the cents add up exactly.
// @param within {zone} the zone that directly holds the tenants' zones
// @param cost? {money} an amount to divide among one model's tenants, such as 1250.50
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the tenant
// @column exclusive {area} the area of its spaces of weight 1, in m²
// @column common {area} its share of its other spaces
// @column total {area} the two together
// @column percent {percent} its total, times its weight, as a percentage of all tenants'
// @column cost {money} its part of the cost; null while there are problems
// @column missing {gap} its spaces without an area
// @column undefinedWeights {gap} its spaces whose weight is undefined, because of a cycle with a factor
// @column problems {id: string[]} what stands against dividing a cost: rooms without an area or a weight, over-allocated ones, and negative shares
// @column underAllocated {id: string[]} the rooms that the tenants share only in part
// @column unallocated {id: string[]} the rooms that no tenant holds; first those that a share sheet gives to some other zone
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column covered {integer} its spaces that give way to others of the same floor
// @column withinId {id} the GlobalId of `within`
// @column weight {number: number} its own factor in `within`, which scales its percent and cost
// @column problemCount {id: number} how many problems there are; the three lists are cut where all rows together would have over 100,000 entries
// @column underAllocatedCount {id: number} how many rooms are shared only in part
// @column unallocatedCount {id: number} how many rooms no tenant holds
// @example --within Lettable --model harbour-house.ifc --cost 48000
@scope
@find-groups(within, IfcZone, $within)
CALL (within) {
  MATCH (within)<-[:MEMBER_OF {depth: 1}]-(group)
  WHERE 'IfcZone' IN labels(group)
  CALL (group) {
    @counted-spaces(group)
    RETURN sum(CASE WHEN abs(weight - 1) < 1e-9 THEN space.area END) + 0.0 AS exclusive,
      sum(CASE WHEN abs(weight - 1) >= 1e-9 THEN weight * space.area END) + 0.0 AS common,
      count(space) = 0 OR (@weighted-total(weight, space.area)) IS NOT NULL AS isKnown, @gaps(space, weight, space.area)
  }
  WITH group, missing, undefinedWeights, @own-factor(group, within) AS weight,
    CASE WHEN isKnown THEN exclusive END AS exclusive, CASE WHEN isKnown THEN common END AS common
  ORDER BY group.name, group.stepId
  RETURN collect([group, {exclusive: exclusive, common: common, total: exclusive + common, weight: weight,
      missing: missing, undefinedWeights: undefinedWeights}]) AS tenants,
    sum(undefinedWeights) = 0 AS hasWeights, sum(weight * (exclusive + common)) AS whole
}
WITH * ORDER BY model.portfolio, model.name, within.stepId
UNWIND tenants AS tenant
WITH model, within, tenant[0] AS group, tenant[1] AS line, CASE WHEN hasWeights AND whole > 0 THEN whole END AS whole
// tenant-statement.ts divides the cost, and adds the columns that list rooms.
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, line.exclusive AS exclusive,
  line.common AS common, line.total AS total, 100 * (line.weight * line.total) / whole AS percent,
  line.missing AS missing, line.undefinedWeights AS undefinedWeights, @ids(group),
  COUNT { (group)<-[:MEMBER_OF {covered: true}]-() } AS covered, within.globalId AS withinId, line.weight AS weight,
  within.stepId AS withinStepId, $cost AS costToDivide
