// Which places does a system serve, or have members in?
// A system serves what its subsystems serve. A part of an element is where that element is.
// @param group? {group} only this system: a GlobalId, name or long name
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the system
// @column place {text} a site, building, storey or space
// @column longName {text} its long name, such as a room's use
// @column how {text} any of: serves, serves through a subsystem, referenced in, has members in
// @column placeId {id} the GlobalId of the place
// @column placeClass {id} its class
// @column placeStepId {id} its step id
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column placeModel {id} the name of the place's model; a room may be in another model of the building
// @column unlocated {id: number} how many of the system's terminals are in no known room
// @example --group Heating
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: $group, revision: r.id}) }
  THEN toLower(trim(replace(normalize($group), '\u00A0', ' '))) END AS wanted
MATCH (g:IfcGroup {revision: r.id})
USING INDEX g:IfcGroup(revision)
WHERE ($group IS NULL
  OR g.globalId = $group OR wanted IN [text IN [g.name, g.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))])
  AND 'IfcSystem' IN labels(g) AND NOT g:IfcZone
WITH model, g, COUNT { (g)<-[:MEMBER_OF]-(t {networkRole: 'terminal'}) WHERE NOT EXISTS { (t)-[:LOCATED_IN]->() } } AS unlocated
// Without a DISTINCT between two steps, Neo4j may start from the second, and read those edges of every model.
CALL (g) {
  MATCH (g)-[e:SERVES|REFERENCED_IN]->(p)
  RETURN p, CASE type(e) WHEN 'SERVES' THEN 'serves' ELSE 'referenced in' END AS how
  UNION
  MATCH (g)<-[:MEMBER_OF]-(subsystem)
  WITH DISTINCT subsystem
  MATCH (subsystem)-[:SERVES]->(p)
  RETURN p, 'serves through a subsystem' AS how
  UNION
  MATCH (g)<-[:MEMBER_OF]-(m)
  WHERE NOT m:IfcGroup AND NOT m:IfcSpatialStructureElement
  MATCH (m)-[:PART_OF*0..]->(whole)
  WITH DISTINCT whole
  MATCH (whole)-[:CONTAINED_IN|REFERENCED_IN]->(stated)
  RETURN coalesce(head([(stated)-[:REPEATS]->(original) | original]), stated) AS p, 'has members in' AS how
  UNION
  MATCH (g)<-[:MEMBER_OF]-(device)
  WITH DISTINCT device
  MATCH (device)-[:LOCATED_IN]->(p)
  RETURN p, 'has members in' AS how
  UNION
  MATCH (g)<-[:MEMBER_OF]-(p)
  WHERE 'IfcSpatialStructureElement' IN labels(p)
  RETURN p, 'has members in' AS how
}
WITH model, g, unlocated, p, how ORDER BY how DESC
WITH model, g, unlocated, p, collect(how) AS ways
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, p.name AS place, p.longName AS longName,
  reduce(text = ways[0], way IN ways[1..] | text + ', ' + way) AS how,
  p.globalId AS placeId, p.ifcClass AS placeClass, p.stepId AS placeStepId,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId,
  head([(:Revision {id: p.revision})<-[:CURRENT]-(owner) | owner.name]) AS placeModel, unlocated
ORDER BY portfolio, model, group, groupStepId, place, placeStepId
