// Which places does a system serve, or have members in?
// A system serves what its subsystems serve. A part of an element is where that element is.
// @param group? {group} only this system: a GlobalId, name or long name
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
// @column inferred {integer} how many of the system's members only properties put into it
// @example --group Heating
@scope
@find-groups(group, IfcGroup, $group)
WITH model, group WHERE @is-system(group)
WITH model, group, COUNT {
  (group)<-[:MEMBER_OF]-(terminal {networkRole: 'terminal'}) WHERE NOT EXISTS { (terminal)-[:LOCATED_IN]->() }
} AS unlocated
// Without a DISTINCT between two steps, Neo4j may start from the second, and read those edges of every model.
CALL (group) {
  MATCH (group)-[edge:SERVES|REFERENCED_IN]->(place)
  RETURN place, CASE type(edge) WHEN 'SERVES' THEN 'serves' ELSE 'referenced in' END AS how
  UNION
  MATCH (group)<-[:MEMBER_OF]-(subsystem)
  WITH DISTINCT subsystem
  MATCH (subsystem)-[:SERVES]->(place)
  RETURN place, 'serves through a subsystem' AS how
  UNION
  MATCH (group)<-[:MEMBER_OF]-(member)
  WHERE NOT member:IfcGroup AND NOT member:IfcSpatialStructureElement
  MATCH (member)-[:PART_OF*0..]->(whole)
  WITH DISTINCT whole
  MATCH (whole)-[:CONTAINED_IN|REFERENCED_IN]->(stated)
  RETURN CASE WHEN @is-space(stated) THEN @original-of(stated) ELSE stated END AS place, 'has members in' AS how
  UNION
  MATCH (group)<-[:MEMBER_OF]-(device)
  WITH DISTINCT device
  MATCH (device)-[:LOCATED_IN]->(place)
  RETURN place, 'has members in' AS how
  UNION
  MATCH (group)<-[:MEMBER_OF]-(place)
  WHERE 'IfcSpatialStructureElement' IN labels(place)
  RETURN place, 'has members in' AS how
}
WITH model, group, unlocated, place, how ORDER BY how DESC
WITH model, group, unlocated, place, collect(how) AS ways
RETURN model.portfolio AS portfolio, model.name AS model, group.name AS group, place.name AS place,
  place.longName AS longName, reduce(text = ways[0], way IN ways[1..] | text + ', ' + way) AS how,
  @ids(place), @ids(group), @model-of(place) AS placeModel, unlocated,
  COUNT { (group)<-[:MEMBER_OF {source: 'property'}]-() } AS inferred
ORDER BY portfolio, model, group, groupStepId, place, placeStepId
