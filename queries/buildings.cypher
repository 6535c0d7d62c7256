// How large is each building, and what is its area used for?
// The files of one building are one row, in which a repeated room counts once. A model in no building is one by itself.
// A rule on rooms leaves out the other rooms' area, and the buildings that have no such room.
// @param where? {rule} only what fits a rule, such as "region = North" or "use = office"
// @param show? {keys} facts of the buildings, with commas between; each becomes a column of that name
// @column portfolio {text} the building's portfolio
// @column building {text: string} its name, or that of its one model
// @column models {integer} how many models it has
// @column area {area} the floor area of its rooms in m²; null where no room has one
// @column usable {area: number} the part that is offices, flats, stores and the like
// @column circulation {area: number} corridors, lobbies, stairs and lifts
// @column plant {area: number} plant rooms, server rooms and shafts
// @column outdoor {area: number} the terraces, balconies and roofs that the model does not mark as outdoors
// @column unknownUse {area: number} the rooms without a use
// @column efficiency {percent} `usable` as a percentage of it, `circulation` and `plant`; null where over a fifth of the area has no use
// @column missing {gap} the rooms without an area
// @column rooms {id: number} how many rooms it has
// @column modelNames {id: string[]} the names of its models
// @example --portfolio examples
@scope
CALL (model, r) {
  @counted-rooms(room)
  WITH room ORDER BY room.stepId
  RETURN count(room) AS rooms, count(room.area) AS measured, sum(room.area) AS area,
    [@area-used-as('usable'), @area-used-as('circulation'), @area-used-as('plant'), @area-used-as('outdoor'),
      @area-used-as('')] AS uses
}
WITH model, rooms, measured, area, uses WHERE rooms > 0 OR @fits-rule(null)
WITH * ORDER BY model.name
WITH model.portfolio AS portfolio, @building-of(model) AS building, model.building IS NULL AS isAlone, collect(model) AS own,
  sum(rooms) AS rooms, sum(measured) AS measured, sum(area) AS area, sum(uses[0]) AS usable, sum(uses[1]) AS circulation,
  sum(uses[2]) AS plant, sum(uses[3]) AS outdoor, sum(uses[4]) AS unknownUse
WITH *, own[0] AS model
RETURN portfolio, building, size(own) AS models, CASE WHEN measured > 0 THEN area END AS area, usable, circulation, plant,
  outdoor, unknownUse,
  CASE WHEN unknownUse <= area / 5 + 1e-9 THEN @percent(usable, usable + circulation + plant) END AS efficiency,
  rooms - measured AS missing, rooms, [one IN own | one.name] AS modelNames, [key IN $show | @value-of(null, key)] AS shown
ORDER BY portfolio, building, isAlone
