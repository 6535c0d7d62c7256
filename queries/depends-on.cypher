// Which devices can cut a terminal, a room or a zone off?
// Where the model cannot tell, the answer comes with the warning CANNOT_TRACE (see `traceability`).
// @param object {object} a terminal, space, zone or storey: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column member {text} the object's name
// @column device {text} a device that it depends on, in any model of the building
// @column tag {text} the device's tag
// @column space {text} the device's room
// @column terminals {integer} how many of the object's terminals the device cuts off
// @column ofTerminals {integer} how many terminals the object has
// @column deviceModel {id} the name of the device's model
// @column deviceId {id} the GlobalId of the device
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @column memberId {id} the GlobalId of the object
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column typeName {id} the name of the device's type
// @column spaceModel {id} the name of the room's model
// @column spaceStepId {id: number | null} its step id
// @example --object "Eider Architects"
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
// Its terminals: itself, its members, and those in its spaces, in their originals, or in what covers them or is covered.
WITH model, m, COLLECT {
  UNWIND [m] + [(m)<-[e:MEMBER_OF]-(member) WHERE coalesce(e.weight, 1) <> 0 | member]
    + CASE WHEN m:IfcBuildingStorey THEN [(m)<-[:PART_OF|CONTAINED_IN]-(part) | part] ELSE [] END AS one
  UNWIND [one] + [(one)-[:REPEATS]->(original) | original] AS own
  UNWIND [own] + [(own)-[:COVERS]-(other) | other] AS place
  UNWIND [place] + [(place)<-[:LOCATED_IN]-(element) | element] AS t
  WITH t WHERE t.networkRole = 'terminal'
  RETURN DISTINCT t
} AS ownTerminals
UNWIND ownTerminals AS t
MATCH (t)-[:DEPENDS_ON]->(d)
WITH model, m, d, size(ownTerminals) AS ofTerminals, count(t) AS terminals
WITH *, head([(d)-[at:LOCATED_IN]->(room) WHERE at.isRival IS NULL | room]) AS s
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, d.name AS device, d.tag AS tag,
  s.name AS space, terminals, ofTerminals,
  head([(:Revision {id: d.revision})<-[:CURRENT]-(owner) | owner.name]) AS deviceModel,
  d.globalId AS deviceId, d.ifcClass AS deviceClass, d.stepId AS deviceStepId,
  m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId, d.typeName AS typeName,
  head([(:Revision {id: s.revision})<-[:CURRENT]-(owner) | owner.name]) AS spaceModel, s.stepId AS spaceStepId
ORDER BY portfolio, model, member, memberStepId, terminals DESC, device, deviceModel, deviceStepId
