// What is in a room, or in a zone's rooms?
// These are the elements that a room or its parts contain, and the distribution elements that are located in it, of any model of the building.
// @param object {object} the room or the zone: a GlobalId, name, long name or tag; or else a step id like #12
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the objects of the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the name of the object's model
// @column space {text} the room's name
// @column member {text} an element in it
// @column typeName {text} its type's name
// @column how {text} how its room is known: stated, inside or near; between, where another room is about as near
// @column systems {list} the systems that hold it, the nearest first
// @column systemsHow {list} for each of them, where that comes from: stated by the file, sheet or property
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column memberModel {id} the name of its model
// @column tag {id} its tag
// @column spaceId {id} the GlobalId of the room
// @column spaceClass {id} its class
// @column spaceStepId {id} its step id
// @example --object 1.01 --model quay-works-rooms.ifc
@scope
@find-object(asked)
UNWIND [asked] + [(asked)<-[membership:MEMBER_OF]-(held) WHERE membership.covered IS NULL | held] AS space
WITH DISTINCT model, space WHERE @is-space(space)
UNWIND @copies-of(space) AS copy
UNWIND [copy] + [(copy)-[:COVERS]->(inner) | inner] AS floor
MATCH (floor)<-[edge:LOCATED_IN|CONTAINED_IN]-(element)
WHERE 'IfcElement' IN labels(element) AND (type(edge) = 'LOCATED_IN' OR @room-of(element) IS NULL)
WITH model, space, element, coalesce(@space-how(element), 'stated') AS how
// Of an element that several models have, the copy that knows the most systems is listed.
WITH model, space, element, how, @systems-of(element) AS systems ORDER BY size(systems) DESC, @rank-of(element)
WITH model, space, @original-of(element) AS original, head(collect([element, how, systems])) AS best
WITH model, space, best[0] AS member, best[1] AS how, best[2] AS systems
RETURN model.portfolio AS portfolio, model.name AS model, space.name AS space, member.name AS member,
  member.typeName AS typeName, how, @system-columns(systems), @ids(member), @model-of(member) AS memberModel,
  member.tag AS tag, @ids(space)
ORDER BY portfolio, model, space, spaceStepId, memberClass, member, memberModel, memberStepId
