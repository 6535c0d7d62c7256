// Which attributes, properties and facts are there to break a total down by?
// Besides these, `model` and `building` are keys of every object.
// @param memberClass? {class} those of objects of this class or its subtypes; IfcSpace unless given
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column key {text: string} the name to give to `breakdown`
// @column objects {integer} how many objects have it
// @column values {integer} how many different values it has
// @column examples {list} its commonest values
// @example --model harbour-house.ifc
@scope
@objects-of-class(member, coalesce($memberClass, 'IfcSpace'))
WITH model, member, @keys-of(member) AS ownKeys
UNWIND ownKeys + [key IN coalesce(model.factKeys, []) WHERE NOT key IN ownKeys] AS key
WITH model, key, member, @values-of(member, key) AS values
UNWIND range(0, size(values) - 1) AS position
WITH model, key, values[position] AS value, count(*) AS uses, count(CASE WHEN position = 0 THEN 1 END) AS objects
ORDER BY uses DESC, value
RETURN model.portfolio AS portfolio, model.name AS model, key, sum(objects) AS objects, count(value) AS values,
  collect(left(toString(value), 80))[..3] AS examples
ORDER BY portfolio, model, key CONTAINS '.', key
