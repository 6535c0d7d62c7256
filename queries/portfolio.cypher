// How large is each model, how much of it is zoned, and can it be trusted?
// @param where? {rule} only the models that fit a rule, such as "region = North", or that have a room which does
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column objects {integer} its objects, types and groups
// @column groups {integer} its groups
// @column spaces {integer} its IfcSpaces
// @column area {area} the floor area of its rooms in m², which leaves out outlines, parts and outdoor spaces
// @column zonedArea {area} the area of the spaces that are in any zone, each once and in full
// @column missing {gap} the rooms without an area
// @column findings {integer} its findings
// @column errors {integer} the errors among them
// @column revision {id: number} the number of its current revision
// @column schema {id} its schema
// @column grossArea {area} the area of its GFA spaces in m²; null where it has none
// @column outdoorArea {area} the area of its outdoor spaces in m²; null where it has none
// @column building {text} the building that the model is a file of
// @column repeatedArea {area} the part of its area that repeats rooms of another model of that building; null where none does
// @example --portfolio examples
@scope
WITH model, r WHERE @model-fits-rule
CALL (r) {
  @match-all(space, IfcSpace)
  WITH space, CASE WHEN @floor-kind(space) = 'room' THEN space END AS room,
    CASE WHEN space.isGross AND NOT EXISTS { (space)<-[:COVERS]-({isGross: true}) } THEN space.area END AS gross,
    CASE WHEN r.repeats > 0 AND space.floorKind = 'room' AND EXISTS { (space)-[:REPEATS]->() } THEN space.area END AS repeated,
    CASE WHEN space.floorKind = 'outdoor' THEN space.area END AS outdoor
  ORDER BY space.stepId
  RETURN count(space) AS spaces, count(room) - count(room.area) AS missing, @known-sum(room.area) AS area,
    @known-sum(gross) AS grossArea, @known-sum(outdoor) AS outdoorArea, @known-sum(repeated) AS repeatedArea
}
RETURN model.portfolio AS portfolio, model.name AS model, r.objects AS objects, r.groups AS groups, spaces, area,
  r.zonedArea AS zonedArea, missing, r.findings AS findings, r.errors AS errors, r.number AS revision,
  r.schema AS schema, grossArea, outdoorArea, model.building AS building, repeatedArea
ORDER BY portfolio, model
