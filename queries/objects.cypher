// Which objects are there of a class, or with some value of a key?
// @param memberClass? {class} only objects of this class or its subtypes
// @param by? {key} any attribute or property (see `keys`), to be shown
// @param value? {text} only the objects that have this value of `by`, in any letter case
// @param limit? {integer} at most this many rows
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column typeName {text} its type's name
// @column storey {text} its storey
// @column space {text} the space that it is located in, or that contains it or its whole
// @column value {text: unknown} its value of `by`
// @column area {area} its floor area in m²
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column floorKind {id} for a space: room, outdoor, part, outline or excluded
// @column spaceStepId {id: number | null} the step id of that space
// @column matches {id: number} how many rows there are without a limit
// @column spaceModel {id} the name of that space's model
// @column isRepeat {id: boolean} whether it repeats an object of another model of its building
// @example --member-class IfcSpace --by storey --value "Ground floor"
@scope
@objects-of-class(member, $memberClass)
WITH model, member, CASE WHEN $by IS NOT NULL THEN member[$by] END AS value
WHERE $value IS NULL OR any(one IN [] + value WHERE @fold(toString(one)) = @fold($value)
  OR (one IS :: INTEGER | FLOAT AND one = toFloatOrNull($value)))
WITH model, member, value ORDER BY model.portfolio, model.name, member.name, member.stepId
WITH collect([model, member, value]) AS found
UNWIND found[..coalesce($limit, size(found))] AS row
WITH row[0] AS model, row[1] AS member, row[2] AS value, size(found) AS matches
WITH model, member, value, matches, @space-of(member) AS space
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, member.longName AS longName,
  member.typeName AS typeName, member.storey AS storey, space.name AS space, value, member.area AS area, @ids(member),
  member.floorKind AS floorKind, space.stepId AS spaceStepId, matches, @model-of(space) AS spaceModel,
  EXISTS { (member)-[:REPEATS]->() } AS isRepeat
