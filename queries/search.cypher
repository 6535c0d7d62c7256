// Which objects have some text in their name, tag, class, type or description?
// Occurrences come before types. Among each, exact names come first, then parts of names, then the rest.
// @param text {text} a part of a name, long name, tag, class, type, ObjectType or Description, in any letter case; or a whole GlobalId, or a step id like #12
// @param memberClass? {class} only objects of this class or its subtypes
// @param limit? {integer} at most this many rows
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column tag {text} its tag
// @column groups {integer} how many groups hold it, at any depth
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column typeName {text} its type's name
// @column storey {text} its storey
// @column matches {id: number} how many rows there are without a limit
// @example --text valve
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, toLower(trim(replace(normalize($text), '\u00A0', ' '))) AS wanted
MATCH (m:IfcObjectDefinition {revision: r.id})
USING INDEX m:IfcObjectDefinition(revision, stepId)
WHERE m.stepId IS NOT NULL AND ($memberClass IS NULL OR $memberClass IN labels(m))
WITH model, m, wanted, [text IN [m.name, m.longName, m.tag] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))] AS names
WITH model, m, CASE WHEN trim($text) IN [m.globalId, '#' + m.stepId] THEN 0 WHEN wanted IN names THEN 1
  WHEN any(name IN names WHERE name CONTAINS wanted) THEN 2
  WHEN any(text IN [m.ifcClass, m.typeClass, m.typeName, m.objectType, m.description]
    WHERE toLower(trim(replace(normalize(text), '\u00A0', ' '))) CONTAINS wanted) THEN 3 END AS rank
WHERE rank IS NOT NULL
WITH model, m ORDER BY rank > 0, 'IfcTypeObject' IN labels(m), rank, model.portfolio, model.name, m.name, m.stepId
WITH collect([model, m]) AS found
UNWIND found[..coalesce($limit, size(found))] AS one
WITH one[0] AS model, one[1] AS m, size(found) AS matches
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, m.longName AS longName, m.tag AS tag,
  COUNT { (m)-[:MEMBER_OF]->() } AS groups, m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId,
  m.typeName AS typeName, m.storey AS storey, matches
