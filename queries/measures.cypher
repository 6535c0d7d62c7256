// Which numeric properties can a rollup add up, and in what unit?
// A name that a model uses with several units has a row for each.
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column measure {text: string} the name to give to `rollup`
// @column unit {text} its SI unit or currency; null for a plain number
// @column objects {integer} how many objects have it
// @example --model harbour-house.ifc
@scope
WITH model, r.measureNames + coalesce(r.factMeasures, []) AS names, r.measureUnits AS units,
  r.measureObjects + coalesce(r.factMeasureObjects, []) AS counts
UNWIND range(0, size(names) - 1) AS i
RETURN model.portfolio AS portfolio, model.name AS model, names[i] AS measure, nullIf(units[i], '') AS unit,
  counts[i] AS objects
ORDER BY portfolio, model, measure, unit
