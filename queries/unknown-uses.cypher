// Which names of rooms tell no use?
// The largest area comes first. A fact sheet with the columns `where` and `use` gives them one.
// @param where? {rule} only what fits a rule, such as "region = North" or "use = office"
// @column portfolio {text} the rooms' portfolio
// @column name {text} their long name, else their name; null for those with neither
// @column area {area} their floor area in m²
// @column rooms {integer} how many they are
// @column missing {gap} those without an area
// @column where {text} the rule that picks them in a fact sheet
// @column modelNames {id: string[]} the models that have them
// @example --portfolio examples
@scope
WITH model, r
@counted-rooms(room)
  AND room.useGroup IS NULL
WITH model, room, coalesce(trim(room.longName), '') <> '' AS hasLongName
WITH model, room, hasLongName, nullIf(trim(CASE WHEN hasLongName THEN room.longName ELSE room.name END), '') AS name
ORDER BY model.name, room.stepId
WITH model.portfolio AS portfolio, hasLongName, @fold(name) AS key, min(name) AS name, @known-sum(room.area) AS area,
  count(room) AS rooms, count(room.area) AS measured, collect(DISTINCT model.name) AS modelNames
RETURN portfolio, name, area, rooms, rooms - measured AS missing,
  CASE WHEN hasLongName THEN 'longName = ' + name ELSE 'name = ' + name + ' and longName =' END
    // In a rule, a star fits any text, so it must be kept from rooms that have a use.
    + CASE WHEN name CONTAINS '*' THEN ' and use =' ELSE '' END AS `where`, modelNames
ORDER BY portfolio, area IS NULL, area DESC, rooms DESC, name
