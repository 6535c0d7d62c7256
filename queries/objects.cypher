// Which objects are there of a class, in a group, or with some values?
// With `group` and `show`, this is an asset list: a system's equipment with its rooms and serial numbers.
// @param memberClass? {class} only objects of this class or its subtypes
// @param by? {key} any attribute or property (see `keys`), to be shown
// @param value? {text} only the objects that have this value of `by`, in any letter case
// @param limit? {integer} at most this many rows
// @param group? {group} only this group's members, at any depth: a GlobalId, name or long name, or a step id like #12
// @param where? {rule} only the objects that fit a share sheet's rule, such as "storey = Ground floor and name = V-*"
// @param show? {keys} further keys, with commas between; each becomes a column of that name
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
// @column building {text} the building that its model is a file of
// @column systems {list} the systems that hold it, the nearest first
// @column systemsHow {list} for each of them, where that comes from: stated by the file, sheet or property
// @column how {id} with `group`, where its membership comes from: stated, sheet or property
// @column spaceHow {text} how that space is known: stated; inside or near, by its position; between, where another is about as near
// @column groups {id: number} with `group`, how many groups of its model that means
// @column spaceId {id} the room's GlobalId
// @example --member-class IfcSpace --by storey --value "Ground floor"
@scope
@wanted-name($group)
CALL (r, wanted) {
  WITH r WHERE $group IS NULL
  @objects-of-class(member, $memberClass)
  RETURN member, null AS how, 0 AS groups
  UNION ALL
  WITH r, wanted WHERE $group IS NOT NULL
  @match-all(group, IfcGroup)
  WHERE @is-named(group, $group, wanted) OR $group = '#' + group.stepId
  WITH r, collect(group) AS meant
  UNWIND meant AS group
  WITH r, group, size(meant) AS groups
  MATCH (group)<-[membership:MEMBER_OF]-(member)
  WHERE @is-member-class(member)
  RETURN member, max(@how(membership)) AS how, groups
}
WITH model, member, how, groups, CASE WHEN $by IS NOT NULL THEN @value-of(member, $by) END AS value
WHERE @fits-rule(member) AND ($value IS NULL OR @has-value([] + value))
WITH model, member, how, groups, value ORDER BY model.portfolio, model.name, member.name, member.stepId
WITH collect([model, member, value, how, groups]) AS found
UNWIND found[..coalesce($limit, size(found))] AS row
WITH row[0] AS model, row[1] AS member, row[2] AS value, row[3] AS how, row[4] AS groups, size(found) AS matches
WITH *, @space-of(member) AS space, @systems-of(member) AS systems
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, member.longName AS longName,
  member.typeName AS typeName, member.storey AS storey, space.name AS space, value, member.area AS area, @ids(member),
  member.floorKind AS floorKind, space.stepId AS spaceStepId, matches, @model-of(space) AS spaceModel,
  EXISTS { (member)-[:REPEATS]->() } AS isRepeat, model.building AS building, @system-columns(systems), how,
  @space-how(member) AS spaceHow, groups, space.globalId AS spaceId, [key IN $show | @value-of(member, key)] AS shown
