// Which valves, dampers or breakers must be shut to isolate a leak?
// These are the ones that a flood from the object meets, whatever the direction of flow. A flood stays in its medium.
// @param object {object} what leaks: a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column member {text} the object's name
// @column device {text} a valve, damper or breaker to shut
// @column tag {text} its tag
// @column space {text} its room, in any model of the building
// @column storey {text} the room's storey, else the device's
// @column isolates {text: boolean} whether these together isolate the leak; false where the flood reaches a generator, a tank or an open end
// @column terminals {integer: number | null} how many terminals this device cuts off; null where `affected` on it warns that it cannot tell
// @column deviceId {id} the GlobalId of the device
// @column deviceClass {id} its class
// @column deviceStepId {id} its step id
// @column memberId {id} the GlobalId of the object
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column typeName {id} the name of the device's type
// @column spaceModel {id} the name of the room's model
// @column spaceStepId {id: number | null} its step id
// @column medium {text} what the device shuts off: pipe, fuel, air, drain, power or signal; null where that is not known
// @column spaceId {id} the room's GlobalId
// @column spaceHow {text} how the device's room is known: stated, inside or near; between, where another is about as near
// @example --object "Radiator 1.01" --model quay-works-heating.ifc
@scope
@find-object(member)
@flood(member)
CALL (member, sections) {
  UNWIND sections AS section
  MATCH (section)<-[shuts:SHUTS_OFF]-(device)
  WHERE device <> member AND @leaks-in(member, shuts.medium)
  RETURN device, shuts.medium AS medium
  UNION
  MATCH (member)-[connection:CONNECTED_TO]-(device {networkRole: 'shut-off'})
  WHERE @leaks-in(member, connection.medium) AND @leaks-in(device, connection.medium)
  RETURN device, connection.medium AS medium
}
WITH model, member, device, medium, openings = [] AS isolates, @room-of(device) AS space
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, device.name AS device,
  device.tag AS tag, space.name AS space, coalesce(space.storey, device.storey) AS storey, isolates,
  CASE WHEN device.networkDoubts IS NULL AND all(feed IN @feeds-of(device) WHERE feed.doubt IS NULL) THEN COUNT {
    @cut-off-by(device)
    RETURN terminal
  } END AS terminals,
  @ids(device), @ids(member), device.typeName AS typeName, @model-of(space) AS spaceModel, space.stepId AS spaceStepId,
  medium, space.globalId AS spaceId, @space-how(device) AS spaceHow
ORDER BY portfolio, model, member, memberStepId, device, deviceStepId
