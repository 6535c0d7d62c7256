// Which numeric properties can a rollup add up, and in what unit?
// A name that a model uses with several units has a row for each.
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column measure {text: string} the name to give to `rollup`
// @column unit {text} its SI unit or currency; null for a plain number
// @column objects {integer} how many objects have it
// @example --model harbour-house.ifc
@scope
// The long lists get no name out here. Neo4j would count them once for each row that it sorts.
UNWIND head([lists IN [{names: r.measureNames + coalesce(r.factMeasures, []), units: r.measureUnits,
    objects: r.measureObjects + coalesce(r.factMeasureObjects, [])}] |
  [i IN range(0, size(lists.names) - 1) | [lists.names[i], lists.units[i], lists.objects[i]]]]) AS one
RETURN model.portfolio AS portfolio, model.name AS model, one[0] AS measure, nullIf(one[1], '') AS unit, one[2] AS objects
ORDER BY portfolio, model, measure, unit
