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
// @column cases {integer} for how many of its terminals the reason holds; for a device, how many possible consumers it cuts off, else 1
// @column terminals {integer} how many terminals the object is or has
// @column unlocated {integer} for a space or a group: how many terminals of the building are in no known room
// @column feed {text} an open end, generator or tank that no valve, damper or breaker parts from the object
// @column feedRole {id} which of those three it is
// @column isConnected {id: boolean} whether the object itself has a connection
// @column memberId {id} the GlobalId of the object
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column isDevice {id: boolean} whether it can cut terminals off; an air handler can, though it is a terminal of its pipes
// @column feeds {id: number} how many elements it cuts off by the name of a board
// @column namesakes {id: number} how many other boards of the building have that name
// @column withoutBoard {id: number} for such a device, how many lamps, sockets and appliances of the building no board is known for
// @example --object V-411
@scope
@find-object(member)
@flood(member)
WITH model, r, member, @terminals-of(member) AS ownTerminals, @by-step-id(r.id, head(openings)) AS feed,
  @feeds-of(member) AS edges
WITH *, coalesce(member.networkRole, CASE WHEN edges <> [] THEN 'device' WHEN member:IfcGroup THEN 'group'
  WHEN member.floorKind IS NOT NULL OR member:IfcBuildingStorey THEN 'space' END) AS role
WITH model, r, member, ownTerminals, feed, role, edges, COLLECT {
  UNWIND CASE WHEN member.networkRole IS NULL THEN ownTerminals ELSE [member] END AS element
  // A board that elements name needs no connection.
  UNWIND CASE WHEN element.networkId IS NULL AND edges = [] THEN [['no connection', element.stepId]]
    ELSE [i IN range(0, coalesce(size(element.networkDoubts), 0) - 1) | [element.networkDoubts[i], element.networkDoubtsAt[i]]]
    END AS doubt
  @match-step-id(cause, element.revision, doubt[1])
  WITH element, doubt[0] AS reason, cause ORDER BY reason, cause.stepId
  WITH reason, head(collect(cause)) AS cause, count(DISTINCT @original-of(element)) AS cases
  RETURN [reason, cause, cases]
} AS ownDoubts, COLLECT {
  UNWIND [edge IN edges WHERE edge.doubt IS NOT NULL] AS edge
  WITH edge.doubt AS reason, startNode(edge) AS cause ORDER BY cause.stepId
  WITH reason, head(collect(cause)) AS cause, count(DISTINCT @original-of(cause)) AS cases
  RETURN [reason, cause, cases]
} AS feedDoubts
WITH model, r, member, ownTerminals, feed, role, size(edges) AS fed, ownDoubts + feedDoubts AS doubts,
  any(edge IN edges WHERE edge.through IS NULL) AS isBoard
UNWIND CASE WHEN doubts = [] THEN [[null, null, 0]] ELSE doubts END AS doubt
WITH *, doubt[0] AS reason, doubt[1] AS cause, doubt[2] AS cases,
  CASE WHEN model.building IS NULL THEN [r] ELSE COLLECT {
    MATCH (:Model {portfolio: model.portfolio, building: model.building})-[:CURRENT]->(other) RETURN other
  } END AS revisions
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, role, reason,
  coalesce(cause.name, cause.ifcClass) + ' (#' + cause.stepId + ')' AS at, cases, @count-once(ownTerminals) AS terminals,
  CASE WHEN role IN ['space', 'group']
    THEN reduce(total = 0, one IN revisions | total + coalesce(one.terminals - one.locatedTerminals, 0)) END AS unlocated,
  coalesce(feed.name, feed.ifcClass) + ' (#' + feed.stepId + ')' AS feed,
  CASE WHEN feed.networkRole IN ['generator', 'tank'] THEN feed.networkRole WHEN feed IS NOT NULL THEN 'open end' END AS feedRole,
  member.networkId IS NOT NULL AS isConnected, @ids(member),
  fed > 0 OR coalesce(member.networkIsDevice, NOT member.networkRole IN ['terminal', 'passage'], false) AS isDevice,
  fed AS feeds, CASE WHEN isBoard THEN @count-once(@sharing-panel(member)) - 1 ELSE 0 END AS namesakes,
  reduce(total = 0, revision IN [one IN revisions WHERE fed > 0] | total + coalesce(revision.withoutBoard, 0)) AS withoutBoard
ORDER BY portfolio, model, member, memberStepId, reason
