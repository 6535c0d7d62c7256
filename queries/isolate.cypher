// Which valves, dampers or breakers must be shut to isolate a leak?
// These are the ones that a flood from the object meets, whatever the direction of flow.
// @param object {object} what leaks: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column member {text} the object's name
// @column device {text} a valve, damper or breaker to shut
// @column tag {text} its tag
// @column space {text} its room, in any model of the building
// @column storey {text} the room's storey, else the device's
// @column isolates {text: boolean} whether these together isolate the leak; false where the flood reaches a generator, a tank or an open end
// @column terminals {integer: number | null} how many terminals this device cuts off; null where `affected` on it warns that it cannot tell
// @column deviceId {id} the GlobalId of the device
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @column memberId {id} the GlobalId of the object
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column typeName {id} the name of the device's type
// @column spaceModel {id} the name of the room's model
// @column spaceStepId {id: number | null} its step id
// @example --object "Radiator 1.01" --model quay-works-heating.ifc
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
// The sections that the leak drains: its own, or those on each side of a valve that leaks itself.
WITH model, r, m, CASE WHEN m.networkRole = 'shut-off' THEN [(m)-[:SHUTS_OFF]->(section) | section] ELSE COLLECT {
  MATCH (section:IfcObjectDefinition {revision: r.id, stepId: m.networkSection})
  USING INDEX section:IfcObjectDefinition(revision, stepId)
  RETURN section
} END AS sections
WITH model, r, m, sections, [stepId IN reduce(found = [], section IN sections | found + section.networkOpenings)
  WHERE stepId <> m.stepId OR NOT m.networkRole IN ['generator', 'tank']]
  + CASE WHEN m.networkRole = 'shut-off' AND COUNT { (m)-[:CONNECTED_TO]-() } = 1 THEN [m.stepId] ELSE [] END AS openings
UNWIND COLLECT {
  UNWIND sections AS section
  MATCH (section)<-[:SHUTS_OFF]-(d)
  WHERE d <> m
  RETURN d
  UNION
  MATCH (m)-[:CONNECTED_TO]-(d {networkRole: 'shut-off'})
  RETURN d
} AS d
WITH model, m, d, openings = [] AS isolates, head([(d)-[at:LOCATED_IN]->(room) WHERE at.isRival IS NULL | room]) AS s
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, d.name AS device, d.tag AS tag, s.name AS space,
  coalesce(s.storey, d.storey) AS storey, isolates, CASE WHEN d.networkDoubts IS NULL THEN COUNT { (d)<-[:DEPENDS_ON]-() } END AS terminals,
  d.globalId AS deviceId, d.ifcClass AS deviceClass, d.stepId AS deviceStepId,
  m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId, d.typeName AS typeName,
  head([(:Revision {id: s.revision})<-[:CURRENT]-(owner) | owner.name]) AS spaceModel, s.stepId AS spaceStepId
ORDER BY portfolio, model, member, memberStepId, device, deviceStepId
