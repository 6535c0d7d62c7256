// Which rooms are behind a total, and why has each its use?
// These are the rooms that `portfolio-breakdown` and `buildings` add up, the largest first.
// @param where? {rule} only what fits a rule, such as "region = North" or "use = office"
// @param by? {key} only the rooms in one row of a breakdown by this key: that of `value`
// @param value? {text} a value of `by`; without it, the rooms that have none
// @param show? {keys} further keys, with commas between; each becomes a column of that name
// @param limit? {integer} at most this many rows
// @column portfolio {text} the model's portfolio
// @column building {text: string} its building, or its name where it has none
// @column space {text} the room's name
// @column longName {text} its long name
// @column storey {text} its storey
// @column area {area} its floor area in m²
// @column use {text} what it is for; null where that is not known
// @column useSource {text} where that comes from: facts, classification or name
// @column useWord {text} the word of the lists that decided
// @column model {id} the model's name
// @column useGroup {id} usable, circulation, plant or outdoor
// @column spaceId {id} the GlobalId of the room
// @column spaceClass {id} its class
// @column spaceStepId {id} its step id
// @column matches {id: number} how many rows there are without a limit
// @example --where "use = office" --model harbour-house.ifc
@scope
WITH model, r
@counted-rooms(space)
  AND CASE WHEN $by IS NULL THEN true WHEN $value IS NULL THEN @values-of(space, $by) = []
    ELSE @has-value(@values-of(space, $by)) END
WITH model, space ORDER BY model.portfolio, space.area IS NULL, space.area DESC, model.name, space.stepId
WITH collect([model, space]) AS found
UNWIND found[..coalesce($limit, size(found))] AS row
WITH row[0] AS model, row[1] AS space, size(found) AS matches
RETURN model.portfolio AS portfolio, @building-of(model) AS building, space.name AS space, space.longName AS longName,
  space.storey AS storey, space.area AS area, space.use AS use, space.useSource AS useSource, space.useWord AS useWord,
  model.name AS model, space.useGroup AS useGroup, @ids(space), matches, [key IN $show | @value-of(space, key)] AS shown
