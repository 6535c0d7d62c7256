// Which objects are of a type?
// @param object {object} the type: a GlobalId, name, long name or tag; or else a step id like #12
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column type {text} the type's name
// @column member {text} an occurrence of it
// @column storey {text} its storey
// @column space {text} the space that it is located in, or that contains it or its whole
// @column systems {list} the systems that hold it, the nearest first
// @column systemsHow {list} for each of them, where that comes from: stated by the file, sheet or property
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column tag {id} its tag
// @column spaceModel {id} the name of that space's model
// @column spaceStepId {id: number | null} its step id
// @column typeId {id} the GlobalId of the type
// @column typeClass {id} its class
// @column typeStepId {id} its step id
// @column spaceHow {text} how that space is known: stated; inside or near, by its position; between, where another is about as near
// @column spaceId {id} the room's GlobalId
// @example --object "Panel radiator"
@scope
@find-object(type)
MATCH (type)<-[:OF_TYPE]-(member)
WITH model, type, member, @space-of(member) AS space, @systems-of(member) AS systems
RETURN model.portfolio AS portfolio, model.name AS model, type.name AS type, member.name AS member,
  member.storey AS storey, space.name AS space, @system-columns(systems), @ids(member), member.tag AS tag,
  @model-of(space) AS spaceModel, space.stepId AS spaceStepId, @ids(type), @space-how(member) AS spaceHow,
  space.globalId AS spaceId
ORDER BY portfolio, model, type, typeStepId, member, memberStepId
