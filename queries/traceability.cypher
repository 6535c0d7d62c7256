// Where can the network round an object not be traced?
// An object has a row for each reason, or one without a reason. A space or a zone has the reasons of its terminals.
// @param object {object} a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column member {text} the object's name
// @column role {text} terminal, generator, tank, shut-off, exchanger, device, passage (a segment or fitting), space or group
// @column reason {text} why `affected` or `depends-on` may be incomplete; docs/networks.md explains each
// @column at {text} an element where the cause lies
// @column cases {integer} for how many of its terminals the reason holds; 1 for an element
// @column terminals {integer} how many terminals the object is or has
// @column unlocated {integer} for a space or a group: how many terminals of the building are in no known room
// @column feed {text} an open end, generator or tank that no valve, damper or breaker parts from the object
// @column feedRole {id} which of those three it is
// @column isConnected {id: boolean} whether the object itself has a connection
// @column memberId {id} the GlobalId of the object
// @column memberClass {id} its class
// @column memberStepId {id} its step id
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
// The sections that the leak drains: its own, or those on each side of a valve that leaks itself.
WITH model, r, m, CASE WHEN m.networkRole = 'shut-off' THEN [(m)-[:SHUTS_OFF]->(section) | section] ELSE COLLECT {
  MATCH (section:IfcObjectDefinition {revision: r.id, stepId: m.networkSection})
  USING INDEX section:IfcObjectDefinition(revision, stepId)
  RETURN section
} END AS sections
WITH model, r, m, sections, [stepId IN reduce(found = [], section IN sections | found + section.networkOpenings)
  WHERE stepId <> m.stepId OR NOT m.networkRole IN ['generator', 'tank']]
  + CASE WHEN m.networkRole = 'shut-off' AND COUNT { (m)-[:CONNECTED_TO]-() } = 1 THEN [m.stepId] ELSE [] END AS openings
// Its terminals: itself, its members, and those in its spaces, in their originals, or in what covers them or is covered.
WITH model, r, m, openings, COLLECT {
  UNWIND [m] + [(m)<-[e:MEMBER_OF]-(member) WHERE coalesce(e.weight, 1) <> 0 | member]
    + CASE WHEN m:IfcBuildingStorey THEN [(m)<-[:PART_OF|CONTAINED_IN]-(part) | part] ELSE [] END AS one
  UNWIND [one] + [(one)-[:REPEATS]->(original) | original] AS own
  UNWIND [own] + [(own)-[:COVERS]-(other) | other] AS place
  UNWIND [place] + [(place)<-[:LOCATED_IN]-(element) | element] AS t
  WITH t WHERE t.networkRole = 'terminal'
  RETURN DISTINCT t
} AS ownTerminals
WITH model, r, m, ownTerminals, head(COLLECT {
  MATCH (feed:IfcObjectDefinition {revision: r.id, stepId: head(openings)})
  USING INDEX feed:IfcObjectDefinition(revision, stepId)
  RETURN feed
}) AS feed, coalesce(m.networkRole, CASE WHEN m:IfcGroup THEN 'group' WHEN m.floorKind IS NOT NULL OR m:IfcBuildingStorey THEN 'space' END) AS role
WITH model, r, m, ownTerminals, feed, role, COLLECT {
  UNWIND CASE WHEN m.networkRole IS NULL THEN ownTerminals ELSE [m] END AS element
  UNWIND CASE WHEN element.networkId IS NULL THEN [['no connection', element.stepId]]
    ELSE [place IN range(0, coalesce(size(element.networkDoubts), 0) - 1) | [element.networkDoubts[place], element.networkDoubtsAt[place]]] END AS doubt
  MATCH (at:IfcObjectDefinition {revision: element.revision, stepId: doubt[1]})
  USING INDEX at:IfcObjectDefinition(revision, stepId)
  WITH doubt[0] AS reason, at ORDER BY reason, at.stepId
  WITH reason, head(collect(at)) AS at, count(*) AS cases
  RETURN [reason, at, cases]
} AS doubts
UNWIND CASE WHEN doubts = [] THEN [[null, null, 0]] ELSE doubts END AS doubt
WITH model, r, m, ownTerminals, feed, role, doubt[0] AS reason, doubt[1] AS cause, doubt[2] AS cases
RETURN model.portfolio AS portfolio, model.name AS model, m.name AS member, role, reason,
  coalesce(cause.name, cause.ifcClass) + ' (#' + cause.stepId + ')' AS at, cases, size(ownTerminals) AS terminals,
  CASE WHEN role IN ['space', 'group'] THEN reduce(total = 0, some IN CASE WHEN model.building IS NULL THEN [r.terminals - r.locatedTerminals] ELSE COLLECT {
    MATCH (:Model {portfolio: model.portfolio, building: model.building})-[:CURRENT]->(other)
    RETURN other.terminals - other.locatedTerminals
  } END | total + coalesce(some, 0)) END AS unlocated,
  coalesce(feed.name, feed.ifcClass) + ' (#' + feed.stepId + ')' AS feed,
  CASE WHEN feed.networkRole IN ['generator', 'tank'] THEN feed.networkRole WHEN feed IS NOT NULL THEN 'open end' END AS feedRole,
  m.networkId IS NOT NULL AS isConnected, m.globalId AS memberId, m.ifcClass AS memberClass, m.stepId AS memberStepId
ORDER BY portfolio, model, member, memberStepId, reason
