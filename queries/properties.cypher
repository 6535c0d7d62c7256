// What are an object's attributes and properties?
// @param object {object} a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column property {text: string} the attribute, or the set's name, a dot and the property's
// @column value {text: unknown} its value, in SI units
// @column unit {text} that unit; null for what is no measure, and where the model has the property in several
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column space {id} the space that it is located in, or that contains it or its whole
// @column spaceStepId {id: number | null} that space's step id
// @column members {id: number} how many members it has, if it is a group
// @column spaceModel {id} the name of that space's model
// @example --object V-101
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
WITH model, r, m, COUNT { (m)<-[:MEMBER_OF]-() } AS members, head([(m)-[at:LOCATED_IN]->(s) WHERE at.isRival IS NULL | s]
  + [(m)-[:CONTAINED_IN]->(s) WHERE 'IfcSpace' IN labels(s) | s]
  + [(m)-[:PART_OF]->()-[:CONTAINED_IN]->(s) WHERE 'IfcSpace' IN labels(s) | s]) AS s
UNWIND [key IN keys(m) WHERE NOT key IN ['revision', 'stepId', 'nameKey', 'longNameKey', 'tagKey']
  AND NOT key =~ 'network\\w+'] AS property
WITH model, m, s, members, property, CASE WHEN m[property] IS :: INTEGER | FLOAT
  THEN [i IN range(0, size(r.measureNames) - 1) WHERE r.measureNames[i] = property | r.measureUnits[i]] END AS units
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, property, m[property] AS value,
  CASE WHEN size(units) = 1 THEN nullIf(units[0], '') END AS unit,
  m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId, s.name AS space, s.stepId AS spaceStepId, members,
  head([(:Revision {id: s.revision})<-[:CURRENT]-(owner) | owner.name]) AS spaceModel
ORDER BY portfolio, model, member, memberStepId, property CONTAINS '.', property
