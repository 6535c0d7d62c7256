// Which systems contain an object, through any nesting?
// Zones are left out, although IFC4 counts them as systems.
// @param object {object} a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column group {text} a group that holds it
// @column weight {number} how much of the object counts towards the group; null where a cycle leaves that undefined
// @column depth {integer} the length of the shortest route; a direct member has 1
// @column route {route} the names along one shortest route, from the object to the group
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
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
MATCH (m)-[e:MEMBER_OF]->(g)
WHERE g:IfcSystem AND NOT g:IfcZone
// Each step goes to a direct holder that is one nearer to the group, so no other route is ever walked.
WITH model, m, e, g, reduce(route = [m], remaining IN range(e.depth - 1, 1, -1) | route + COLLECT {
  WITH last(route) AS here
  MATCH (here)-[:MEMBER_OF {depth: 1}]->(holder)
  WHERE EXISTS { (holder)-[:MEMBER_OF {depth: remaining}]->(g) }
  RETURN holder ORDER BY holder.name, holder.stepId LIMIT 1
}) + g AS route
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, g.name AS group, e.weight AS weight,
  e.depth AS depth, [step IN route | coalesce(step.name, step.ifcClass + ' #' + step.stepId)] AS route,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId,
  m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId
ORDER BY portfolio, model, member, memberStepId, depth, group, groupStepId
