// What are an object's attributes and properties?
// @param object {object} a GlobalId, name, long name or tag; a type's name, for its occurrences; or else a step id like #12
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column property {text: string} the attribute, or the set's name, a dot and the property's
// @column value {text: unknown} its value, in SI units
// @column unit {text} that unit; null for what is no measure, and where the model has the property in several
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column space {id} the space that it is located in, or that contains it or its whole
// @column spaceStepId {id: number | null} that space's step id
// @column members {id: number} how many members it has, if it is a group
// @column spaceModel {id} the name of that space's model
// @column kind {id} element, space, type, system or group; null for any other object
// @column typeStepId {id: number | null} the step id of its type
// @column spaceHow {id} how that space is known: stated; inside or near, by its position; between, where another is about as near
// @column isFact {id: boolean} whether it comes from a fact sheet
// @column spaceId {id} the room's GlobalId
// @column typeId {id} the GlobalId of its type
// @column orSpaces {id: string[]} other rooms that are about as near to it
// @column orSpaceStepIds {id: number[]} the step ids of those that are in the same model as its room
// @example --object V-101
@scope
@find-object(member)
WITH model, r, member, COUNT { (member)<-[:MEMBER_OF]-() } AS members, @space-of(member) AS space, @rivals-of(member) AS rivals
UNWIND @keys-of(member) AS property
WITH model, member, space, rivals, members, property, @value-of(member, property) AS value,
  CASE WHEN member[property] IS :: INTEGER | FLOAT
  THEN [i IN range(0, size(r.measureNames) - 1) WHERE r.measureNames[i] = property | r.measureUnits[i]] END AS units
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, property, value,
  CASE WHEN size(units) = 1 THEN nullIf(units[0], '') END AS unit, @ids(member),
  space.name AS space, space.stepId AS spaceStepId, members, @model-of(space) AS spaceModel, @kind-of(member) AS kind,
  head([(member)-[:OF_TYPE]->(type) | type.stepId]) AS typeStepId, @space-how(member) AS spaceHow,
  member[property] IS NULL
    OR (property STARTS WITH 'use' AND NOT property CONTAINS '.' AND member.builtInUse IS NOT NULL) AS isFact,
  space.globalId AS spaceId, head([(member)-[:OF_TYPE]->(type) | type.globalId]) AS typeId,
  [rival IN rivals | @display-name(rival)] AS orSpaces, @step-ids-beside(rivals, space) AS orSpaceStepIds
ORDER BY portfolio, model, member, memberStepId, property CONTAINS '.', property
