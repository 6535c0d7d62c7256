// Which objects have a name, long name or tag that contains some text?
// @param text {text} a part of a name, long name or tag, in any letter case; or a whole GlobalId, or a step id like #12
// @param memberClass? {class} only objects of this class or its subtypes
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name; exact matches come first
// @column longName {text} its long name, such as a room's use
// @column tag {text} its tag
// @column groups {integer} how many groups hold it, at any depth
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @example --text valve
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, toLower(trim(normalize($text))) AS wanted
MATCH (m:IfcObjectDefinition {revision: r.id})
USING INDEX m:IfcObjectDefinition(revision, stepId)
WHERE m.stepId IS NOT NULL AND ($memberClass IS NULL OR $memberClass IN labels(m))
WITH model, m, wanted, [text IN [m.name, m.longName, m.tag] | toLower(trim(normalize(text)))] AS texts
WITH model, m, wanted, texts, coalesce(trim($text) IN [m.globalId, '#' + m.stepId] OR wanted IN texts, false) AS isExact
WHERE isExact OR any(text IN texts WHERE text CONTAINS wanted)
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, m.longName AS longName, m.tag AS tag,
  COUNT { (m)-[:MEMBER_OF]->() } AS groups, m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId
ORDER BY isExact DESC, portfolio, model, member, memberStepId
