// Which devices can cut a terminal, a room or a zone off?
// Where the model cannot tell, the answer comes with the warning CANNOT_TRACE (see `traceability`).
// @param object {object} a terminal, space, zone or storey: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column member {text} the object's name
// @column device {text} a device that it depends on, in any model of the building
// @column tag {text} the device's tag
// @column space {text} the device's room
// @column terminals {integer} how many of the object's terminals the device cuts off
// @column ofTerminals {integer} how many terminals the object has
// @column deviceModel {id} the name of the device's model
// @column deviceId {id} the GlobalId of the device
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @column memberId {id} the GlobalId of the object
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column typeName {id} the name of the device's type
// @column spaceModel {id} the name of the room's model
// @column spaceStepId {id: number | null} its step id
// @column through {text} an element that the device stops on the way, such as a pump on a breaker; null where there is none
// @column throughStepId {id: number | null} its step id
// @column throughModel {id} the name of its model
// @column source {text} what the row rests on: stated connections, or a board that is named by property or by sheet
// @column spaceId {id} the room's GlobalId
// @column spaceHow {text} how the device's room is known: stated, inside or near; between, where another is about as near
// @column throughId {id} the GlobalId of the element that the device stops
// @example --object "Eider Architects"
@scope
@find-object(member)
WITH model, member, @terminals-of(member) AS ownTerminals
WITH model, member, ownTerminals, @count-once(ownTerminals) AS ofTerminals
UNWIND ownTerminals AS terminal
MATCH (terminal)-[dependency:DEPENDS_ON|FED_BY]->(first)
UNWIND [first] + [(first)<-[:SHARES_PANEL]-(namesake) WHERE type(dependency) = 'FED_BY' | namesake] AS device
// A device that several models of the building have is one row.
WITH model, member, ofTerminals, terminal, dependency, device
ORDER BY @rank-of(device), type(dependency), dependency.through
WITH model, member, ofTerminals, @original-of(device) AS original, head(collect([dependency, device])) AS best,
  count(DISTINCT @original-of(terminal)) AS terminals
WITH *, best[0] AS dependency, best[1] AS device
WITH *, @room-of(device) AS space, @stopped-by(dependency) AS stopped
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, device.name AS device,
  device.tag AS tag, space.name AS space, terminals, ofTerminals, @model-of(device) AS deviceModel,
  @ids(device), @ids(member), device.typeName AS typeName, @model-of(space) AS spaceModel, space.stepId AS spaceStepId,
  @display-name(stopped) AS through, stopped.stepId AS throughStepId, @model-of(stopped) AS throughModel,
  coalesce(dependency.source, 'stated') AS source, space.globalId AS spaceId, @space-how(device) AS spaceHow,
  stopped.globalId AS throughId
ORDER BY portfolio, model, member, memberStepId, terminals DESC, device, deviceModel, deviceStepId
