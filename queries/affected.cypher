// Which terminals does a device cut off, and in which rooms are they?
// A terminal, such as a radiator, a tap or a lamp, is cut off if its supply or its return is.
// A board also cuts off every element of the building that names it, connected or not, and what those cut off in turn.
// Where the model cannot tell, the answer comes with the warning CANNOT_TRACE (see `traceability`).
// @param object {object} the device: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column device {text} the device's name
// @column terminal {text} a terminal that depends on it
// @column space {text} the terminal's room, in any model of the building; null where none is known
// @column longName {text} the room's long name, such as its use
// @column storey {text} the room's storey, else the terminal's
// @column zones {list} the zones that hold the room, the nearest first
// @column orSpaces {list} other rooms that are about as near to the terminal
// @column how {id} how the room is known: stated, inside or near
// @column terminalId {id} the GlobalId of the terminal
// @column terminalClass {id} its class
// @column terminalStepId {id} its step id
// @column deviceId {id} the GlobalId of the device
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @column spaceModel {id} the name of the room's model
// @column spaceId {id} the room's GlobalId
// @column spaceStepId {id: number | null} its step id
// @column orSpaceStepIds {id: number[]} the step ids of those other rooms that are in the same model
// @column through {text} the element that the device stops, such as a pump on a breaker; null where it cuts the terminal off itself
// @column medium {text} what the terminal loses: pipe, fuel, air, drain, power or signal; null where that is not known
// @column throughStepId {id: number | null} the step id of that element
// @column throughClass {id: string | null} its type's class, else its own
// @column source {text} what the row rests on: stated connections, or a board that is named by property or by sheet
// @column terminalModel {id} the name of the terminal's model
// @column throughModel {id} the name of the model of the element that the device stops
// @column throughId {id} the GlobalId of the element that the device stops
// @example --object V-411
@scope
@find-object(device)
@cut-off-by(device)
WITH model, device, dependency, terminal, @room-of(terminal) AS space, @rivals-of(terminal) AS rivals,
  @stopped-by(dependency) AS stopped
RETURN model.portfolio AS portfolio, model.name AS model, device.name AS device, terminal.name AS terminal,
  space.name AS space, space.longName AS longName, coalesce(space.storey, terminal.storey) AS storey, COLLECT {
    UNWIND [space] + [(space)-[:COVERS]-(other) | other] AS held
    MATCH (held)-[membership:MEMBER_OF]->(zone)
    WHERE 'IfcZone' IN labels(zone) AND coalesce(membership.weight, 1) <> 0 AND (held = space OR membership.covered IS NULL)
    WITH zone, min(membership.depth) AS depth
    RETURN @display-name(zone) ORDER BY depth, zone.name
  } AS zones, [rival IN rivals | @display-name(rival)] AS orSpaces,
  head([(terminal)-[located:LOCATED_IN]->(room) WHERE room = space | located.how]) AS how, @ids(terminal), @ids(device),
  @model-of(space) AS spaceModel, space.globalId AS spaceId, space.stepId AS spaceStepId,
  @step-ids-beside(rivals, space) AS orSpaceStepIds,
  @display-name(stopped) AS through, dependency.medium AS medium, stopped.stepId AS throughStepId,
  coalesce(stopped.typeClass, stopped.ifcClass) AS throughClass, coalesce(dependency.source, 'stated') AS source,
  @model-of(terminal) AS terminalModel, @model-of(stopped) AS throughModel, stopped.globalId AS throughId
ORDER BY portfolio, model, device, deviceStepId, space, terminal, terminalModel, terminalStepId
