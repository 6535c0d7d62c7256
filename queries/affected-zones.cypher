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
// @example --object V-411 --within Lettable
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: $object, revision: r.id}) }
  THEN toLower(trim(replace(normalize($object), '\u00A0', ' '))) END AS wanted
// The objects that are meant, each found by an index. A type's name also stands for its occurrences.
CALL (r, wanted) {
  WITH COLLECT {
    MATCH (m:IfcObjectDefinition {globalId: $object})
    USING INDEX m:IfcObjectDefinition(globalId)
    WHERE m.revision = r.id
    RETURN m
    UNION
    MATCH (m:IfcObjectDefinition {revision: r.id, nameKey: left(wanted, 200)})
    USING INDEX m:IfcObjectDefinition(revision, nameKey)
    RETURN m
    UNION
    MATCH (m:IfcObjectDefinition {revision: r.id, longNameKey: left(wanted, 200)})
    USING INDEX m:IfcObjectDefinition(revision, longNameKey)
    RETURN m
    UNION
    MATCH (m:IfcObjectDefinition {revision: r.id, tagKey: left(wanted, 200)})
    USING INDEX m:IfcObjectDefinition(revision, tagKey)
    RETURN m
    UNION
    // The first reader wrote no keys.
    UNWIND CASE WHEN r.readerVersion = 1 THEN [r.id] ELSE [] END AS earlier
    MATCH (m:IfcObjectDefinition {revision: earlier})
    USING INDEX m:IfcObjectDefinition(revision, stepId)
    WHERE m.stepId IS NOT NULL
    RETURN m
  } AS candidates
  WITH [m IN candidates WHERE m.globalId = $object OR wanted IN [text IN [m.name, m.longName, m.tag] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))]] AS named
  UNWIND CASE WHEN named = [] AND $object =~ '#-?[0-9]{1,16}' THEN COLLECT {
    MATCH (m:IfcObjectDefinition {revision: r.id, stepId: toInteger(substring($object, 1))})
    USING INDEX m:IfcObjectDefinition(revision, stepId)
    RETURN m
  } ELSE named END AS found
  UNWIND [found] + CASE WHEN wanted = toLower(trim(replace(normalize(found.name), '\u00A0', ' '))) THEN [(found)<-[:OF_TYPE]-(one) | one] ELSE [] END AS m
  RETURN DISTINCT m
}
MATCH (m)<-[:DEPENDS_ON]-()-[:LOCATED_IN]->(room)
WITH DISTINCT model, m, room
// A zone may hold the room itself, a space that covers it, or its parts.
UNWIND [[room, room]] + [(room)<-[:COVERS]-(outer) | [outer, room]] + [(room)-[:COVERS]->(inner) | [inner, inner]] AS pair
WITH model, m, pair[0] AS held, pair[1] AS s
MATCH (held)-[e:MEMBER_OF]->(z)
WHERE 'IfcZone' IN labels(z) AND e.covered IS NULL AND coalesce(e.weight, 1) <> 0 AND ($within IS NULL OR EXISTS {
  MATCH (z)-[:MEMBER_OF {depth: 1}]->(whole)
  WHERE 'IfcZone' IN labels(whole) AND (whole.globalId = $within
    OR toLower(trim(replace(normalize($within), '\u00A0', ' '))) IN [text IN [whole.name, whole.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))])
})
WITH model, m, z, s, max(e.weight) AS weight ORDER BY s.name, s.stepId
WITH model, m, z, collect(s) AS cutOff, collect([s, weight]) AS weighted
UNWIND weighted AS one
WITH model, m, z, cutOff, one[0] AS s, one[1] AS weight
WHERE none(outer IN [(s)<-[:COVERS]-(other) | other] WHERE outer IN cutOff)
WITH model, m, z, count(s) AS spaces, count(s) - count(s.area) AS missing, count(s) - count(weight) AS undefinedWeights,
  CASE WHEN count(s.area) > 0 AND count(s.area) = count(weight * s.area) THEN sum(weight * s.area) END AS area,
  collect(coalesce(s.name, s.ifcClass + ' #' + s.stepId)) AS spaceNames
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS device, z.name AS group, spaces, area, missing,
  undefinedWeights, spaceNames, head([(:Revision {id: z.revision})<-[:CURRENT]-(owner) | owner.name]) AS groupModel,
  z.globalId AS groupId, z.ifcClass AS groupClass, z.stepId AS groupStepId,
  m.globalId AS deviceId, m.ifcClass AS deviceClass, m.stepId AS deviceStepId,
  [(z)-[:MEMBER_OF {depth: 1}]->(whole) WHERE 'IfcZone' IN labels(whole) | coalesce(whole.name, whole.globalId)] AS wholes
ORDER BY portfolio, model, device, deviceStepId, group, groupModel, groupStepId
