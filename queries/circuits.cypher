// Which circuits has a board, and which rooms does each feed?
// A circuit is the board's if it holds an element that the board feeds directly, or is within the circuit that holds the board.
// The elements in no circuit share one row.
// @param object {object} the board: its panel name, a GlobalId, name, long name or tag; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column device {text} the board's name
// @column group {text} a circuit; null for the elements in none
// @column description {text} the circuit's description
// @column elements {integer} how many of its elements the board feeds
// @column spaceNames {list} the rooms of those elements
// @column unlocated {integer} how many of them are in no known room
// @column how {text} where the circuit comes from: stated by the file, sheet or property
// @column groupModel {id} the name of the circuit's model
// @column groupId {id} the GlobalId of the circuit
// @column groupClass {id: string | null} its class
// @column groupStepId {id: number | null} its step id
// @column deviceId {id} the GlobalId of the board
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @example --object E-40
@scope
@find-object(device)
CALL (device) {
  @cut-off-by(device)
  WITH terminal, dependency
  WHERE dependency.through IS NULL AND coalesce(dependency.medium, 'power') IN ['power', 'signal']
  WITH terminal, [circuit IN @circuits-of(terminal) WHERE coalesce(circuit.panelKey = dependency.panelKey, true)] AS circuits
  UNWIND CASE WHEN circuits = [] THEN [null] ELSE circuits END AS group
  RETURN group, terminal
  UNION
  UNWIND CASE WHEN @is-board(device) THEN @circuits-of(device) END AS feeder
  UNWIND [(feeder)<-[:MEMBER_OF {depth: 1}]-(inner) WHERE 'IfcSystem' IN labels(inner) | inner] AS group
  WITH group, [(group)<-[:MEMBER_OF]-(held {networkRole: 'terminal'}) | held] AS terminals
  UNWIND CASE WHEN terminals = [] THEN [null] ELSE terminals END AS terminal
  RETURN group, terminal
}
WITH model, device, group, terminal, @room-of(terminal) AS room ORDER BY room.name
WITH model, device, group, count(terminal) AS elements, count(room) AS located, collect(DISTINCT room) AS rooms
RETURN model.portfolio AS portfolio, model.name AS model, device.name AS device, group.name AS group,
  group.description AS description, elements, [room IN rooms | @display-name(room)] AS spaceNames,
  elements - located AS unlocated, CASE WHEN group IS NOT NULL THEN coalesce(group.source, 'stated') END AS how,
  @model-of(group) AS groupModel, @ids(group), @ids(device)
ORDER BY portfolio, model, device, deviceStepId, size(group), group, groupModel, groupStepId
