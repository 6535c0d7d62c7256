// Gives a row for each zone that $within means, with the spaces that stand against a statement of its tenants.
// `shared` has those that lack an area or whose shares are not one whole, and `unallocated` the rooms that no tenant holds.
// `negative` has the spaces and groups in it that have a factor below zero, which is meant for loads.
// @piece rooms-in-doubt
@scope
@find-groups(within, IfcZone, $within)
RETURN model.portfolio AS portfolio, model.name AS model, within.stepId AS withinStepId, COLLECT {
  MATCH (within)<-[:MEMBER_OF {depth: 1}]-(tenant)
  WHERE 'IfcZone' IN labels(tenant)
  WITH tenant, @own-factor(tenant, within) AS factor
  MATCH (tenant)<-[membership:MEMBER_OF]-(held)
  WHERE @is-space(held) AND membership.covered IS NULL
  // A space also bears the weight of a counted space that covers it.
  UNWIND [held] + [(held)-[:COVERS]->(inner) | inner] AS space
  WITH space, held, membership.weight * factor AS share
  WITH space, sum(share) AS allocated, count(share) AS shares, count(*) AS holders,
    count(CASE WHEN space = held THEN 1 END) > 0 AS isCounted
  WITH space, allocated, isCounted, CASE WHEN shares = holders THEN @allocation-status(allocated, shares) END AS status
  WHERE status IS NULL OR status <> 'full' OR space.area IS NULL
  RETURN space {.name, .longName, .globalId, .stepId, .area, allocated, isCounted, status} ORDER BY space.name, space.stepId
} AS shared, COLLECT {
  @match-all(space, IfcSpace)
  WHERE @floor-kind(space) = 'room'
  WITH space, [(space)-[:MEMBER_OF]->(holder) | holder]
    + [(space)<-[:COVERS]-()-[membership:MEMBER_OF]->(holder) WHERE membership.covered IS NULL | holder] AS holders
  WHERE none(holder IN holders WHERE 'IfcZone' IN labels(holder) AND within IN [(holder)-[:MEMBER_OF {depth: 1}]->(outer) | outer])
  // A misspelt tenant is a zone of the sheet that is no tenant.
  WITH space, head([holder IN holders WHERE holder.source = 'sheet' | holder.name]) AS otherZone
  RETURN space {.name, .longName, .globalId, .stepId, otherZone} ORDER BY otherZone, space.name, space.stepId
} AS unallocated, COLLECT {
  UNWIND [within] + [(within)<-[:MEMBER_OF]-(inner) WHERE 'IfcGroup' IN labels(inner) | inner] AS holder
  MATCH (holder)<-[assigned:ASSIGNED_TO]-(member)
  WHERE assigned.factor < 0 AND (@is-space(member) OR 'IfcGroup' IN labels(member))
  WITH DISTINCT member
  RETURN member {.name, .longName, .globalId, .stepId} ORDER BY member.name, member.stepId
} AS negative
