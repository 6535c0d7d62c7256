// Which terminals does a device cut off, and in which rooms are they?
// A terminal, such as a radiator, a tap or a lamp, is cut off if its supply or its return is.
// Where the model cannot tell, the answer comes with the warning CANNOT_TRACE (see `traceability`).
// @param object {object} the device: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column device {text} the device's name
// @column terminal {text} a terminal that depends on it
// @column space {text} the terminal's room, in any model of the building; null where none is known
// @column longName {text} the room's long name, such as its use
// @column storey {text} the room's storey, else the terminal's
// @column zones {list} the zones that hold the room, the nearest first
// @column orSpaces {list} other rooms that are about as near to the terminal
// @column how {id} how the room is known: stated, inside or near
// @column terminalId {id} the GlobalId of the terminal
// @column terminalClass {id} its class
// @column terminalStepId {id} its step id
// @column deviceId {id} the GlobalId of the device
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @column spaceModel {id} the name of the room's model
// @column spaceId {id} the room's GlobalId
// @column spaceStepId {id: number | null} its step id
// @column orSpaceStepIds {id: number[]} the step ids of those other rooms that are in the same model
// @example --object V-411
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
MATCH (m)<-[:DEPENDS_ON]-(t)
WITH model, m, t, head([(t)-[at:LOCATED_IN]->(room) WHERE at.isRival IS NULL | [room, at.how]]) AS found,
  [(t)-[:LOCATED_IN {isRival: true}]->(room) | room] AS rivals
WITH model, m, t, found[0] AS s, found[1] AS how, rivals
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS device, t.name AS terminal, s.name AS space,
  s.longName AS longName, coalesce(s.storey, t.storey) AS storey, COLLECT {
    UNWIND [s] + [(s)-[:COVERS]-(other) | other] AS held
    MATCH (held)-[e:MEMBER_OF]->(z)
    WHERE 'IfcZone' IN labels(z) AND coalesce(e.weight, 1) <> 0 AND (held = s OR e.covered IS NULL)
    WITH z, min(e.depth) AS depth
    RETURN coalesce(z.name, z.ifcClass + ' #' + z.stepId) ORDER BY depth, z.name
  } AS zones, [rival IN rivals | coalesce(rival.name, rival.ifcClass + ' #' + rival.stepId)] AS orSpaces, how,
  t.globalId AS terminalId, t.ifcClass AS terminalClass, t.stepId AS terminalStepId,
  m.globalId AS deviceId, m.ifcClass AS deviceClass, m.stepId AS deviceStepId,
  head([(:Revision {id: s.revision})<-[:CURRENT]-(owner) | owner.name]) AS spaceModel, s.globalId AS spaceId, s.stepId AS spaceStepId,
  [rival IN rivals WHERE rival.revision = s.revision | rival.stepId] AS orSpaceStepIds
ORDER BY portfolio, model, device, deviceStepId, space, terminal, terminalStepId
