// Which zones, such as tenants, have rooms that a device cuts off?
// Each room counts once, however many of its terminals are cut off. A terminal between two rooms counts for both.
// @param object {object} the device: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param within? {zone} only the zones directly in this one
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column device {text} the device's name
// @column group {text} a zone, in any model of the building
// @column spaces {integer} how many of its spaces have a terminal that is cut off
// @column area {area} their floor area in m², each by its weight in the zone
// @column missing {gap} the spaces without an area
// @column undefinedWeights {gap} the spaces whose weight is undefined, because of a cycle with a factor
// @column spaceNames {list} their names
// @column groupModel {id} the name of the zone's model
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column deviceId {id} the GlobalId of the device
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @column wholes {id: string[]} the names of the zones that it is directly in, to choose `within` from
// @column inferred {integer} how many of those spaces are known to be cut off only because properties name a board
// @column tenant {text} who holds the zone today, by its leases; null where it is vacant, or in no whole
// @example --object V-411 --within Lettable
@scope
@find-object(device)
@cut-off-by(device)
MATCH (terminal)-[:LOCATED_IN]->(room)
WITH model, device, room, max(coalesce(dependency.source, 'stated')) AS source
// A zone may hold the room itself, a space that covers it, or its parts.
UNWIND [[room, room]] + [(room)<-[:COVERS]-(outer) | [outer, room]] + [(room)-[:COVERS]->(inner) | [inner, inner]] AS pair
WITH model, device, source, pair[0] AS held, pair[1] AS space
MATCH (held)-[membership:MEMBER_OF]->(group)
WHERE 'IfcZone' IN labels(group) AND membership.covered IS NULL AND coalesce(membership.weight, 1) <> 0
  AND ($within IS NULL OR EXISTS {
    MATCH (group)-[:MEMBER_OF {depth: 1}]->(whole)
    WHERE 'IfcZone' IN labels(whole) AND @is-named(whole, $within, @fold($within))
  })
WITH model, device, group, space, max(membership.weight) AS weight, max(source) AS source ORDER BY space.name, space.stepId
WITH model, device, group, collect(space) AS cutOff, collect([space, weight, source]) AS weighted
UNWIND weighted AS pair
WITH model, device, group, cutOff, pair[0] AS space, pair[1] AS weight, pair[2] AS source
WHERE none(outer IN [(space)<-[:COVERS]-(other) | other] WHERE outer IN cutOff)
WITH model, device, group, count(space) AS spaces, collect(@display-name(space)) AS spaceNames,
  @weighted-total(weight, space.area) AS area, @gaps(space, weight, space.area), @inferred({source: source}) AS inferred
RETURN model.portfolio AS portfolio, model.name AS model, device.name AS device, group.name AS group, spaces, area,
  missing, undefinedWeights, spaceNames, @model-of(group) AS groupModel, @ids(group), @ids(device),
  [(group)-[:MEMBER_OF {depth: 1}]->(whole) WHERE 'IfcZone' IN labels(whole) | coalesce(whole.name, whole.globalId)] AS wholes,
  inferred
ORDER BY portfolio, model, device, deviceStepId, group, groupModel, groupStepId
