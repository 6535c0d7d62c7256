// What does each value of a key add up to across all models?
// An object counts under each value of a list, so the percentages may add up to more than 100.
// Without `group`, only rooms count among the spaces, so that they add up to the model's area.
// Unless `model` is given, a space that repeats one of another model of its building is left out.
// @param by {key} any attribute or property, such as storey or classification (see `keys`)
// @param measure? {measure} a numeric property (see `measures`), or count; area unless given
// @param memberClass? {class} objects of this class or its subtypes; spaces unless given
// @param group? {group} only this group's members, each with its weight
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the models' portfolio
// @column value {text: unknown} one value of the key; null for the objects that lack it
// @column total {total} the sum of the measure; null where no object has it, or a weight that it needs is undefined
// @column percent {percent} that as a percentage of the sum over all the objects
// @column counted {integer} the objects that have the measure
// @column missing {gap} the objects that lack it, and that the total leaves out
// @column undefinedWeights {gap} the members whose weight is undefined, because of a cycle with a factor
// @column models {integer} how many models have the value
// @column modelNames {id: string[]} their names
// @column groupIds {id: string[]} the GlobalIds of the groups that `group` means in them
// @column baseMissing {gap} the objects in all rows that lack the measure, and that the percentage leaves out
// @column leftOut {integer} the spaces that are in no row: outlines, parts, outdoor and excluded ones; in a group, those that give way
// @column repeats {integer} the spaces that are in no row because they repeat another model's
// @example --by longName
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: $group, revision: r.id}) }
  THEN toLower(trim(replace(normalize($group), '\u00A0', ' '))) END AS wanted
UNWIND CASE WHEN $group IS NULL THEN [null] ELSE COLLECT {
  MATCH (g:IfcGroup {revision: r.id})
  USING INDEX g:IfcGroup(revision)
  WHERE g.globalId = $group OR wanted IN [text IN [g.name, g.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))]
  RETURN g
} END AS g
CALL (r, g) {
  WITH r WHERE g IS NULL
  CALL (r) {
    UNWIND CASE WHEN coalesce($memberClass, 'IfcSpace') = 'IfcSpace' THEN [r.id] ELSE [] END AS revision
    MATCH (m:IfcSpace {revision: revision})
    USING INDEX m:IfcSpace(revision)
    RETURN m
    UNION ALL
    UNWIND CASE WHEN coalesce($memberClass, 'IfcSpace') = 'IfcSpace' THEN [] ELSE [r.id] END AS revision
    MATCH (m:IfcObjectDefinition {revision: revision})
    USING INDEX m:IfcObjectDefinition(revision, stepId)
    WHERE m.stepId IS NOT NULL AND ($memberClass IS NULL OR $memberClass IN labels(m))
    RETURN m
  }
  RETURN m, 1.0 AS weight, coalesce(m.floorKind, 'room') = 'room' OR coalesce($memberClass = 'IfcSpatialZone', false) AS counts
  UNION ALL
  MATCH (g)<-[e:MEMBER_OF]-(m)
  WHERE CASE WHEN $memberClass IS NULL THEN any(label IN labels(m) WHERE label IN ['IfcSpace', 'IfcSpatialZone'])
    ELSE $memberClass IN labels(m) END
  RETURN m, e.weight AS weight, e.covered IS NULL OR coalesce($measure = 'count', false) AS counts
}
WITH model, g, m, weight, counts, coalesce($model IS NULL AND r.repeats > 0 AND EXISTS { (m)-[:REPEATS]->() }, false) AS isRepeat
WITH model, g, m, weight, counts AND NOT isRepeat AS counts, isRepeat, [one IN [] + m[$by] WHERE one <> ''] AS values,
  CASE WHEN $measure = 'count' THEN 1.0 ELSE m[coalesce($measure, 'area')] END AS stated
// An object counts once under each of its values, and its first stands for it in the sum over all.
WITH model, g, m, weight, counts, isRepeat, CASE WHEN stated IS :: INTEGER | FLOAT THEN toFloat(stated) END AS amount,
  CASE WHEN coalesce(values, []) = [] THEN [null] ELSE reduce(seen = [], one IN values | seen + [x IN [one] WHERE NOT x IN seen]) END AS values
UNWIND range(0, size(values) - 1) AS place
WITH model, g, m, weight, counts, isRepeat, amount, values[place] AS value, place = 0 AS isFirst
ORDER BY model.name, g.stepId, m.stepId
WITH model.portfolio AS portfolio, counts, isRepeat, value, CASE WHEN count(amount) > 0 AND count(amount) = count(weight * amount) THEN sum(weight * amount) END AS total,
  count(amount) AS counted, count(m) - count(amount) AS missing, count(m) - count(weight) AS undefinedWeights,
  sum(CASE WHEN isFirst THEN weight * amount END) AS once, count(CASE WHEN isFirst THEN 1 END) AS objects,
  collect(DISTINCT model.name) AS modelNames, collect(DISTINCT g.globalId) AS groupIds
ORDER BY total IS NULL, total DESC, value
WITH portfolio, collect(CASE WHEN counts THEN {value: value, total: total, counted: counted, missing: missing, undefinedWeights: undefinedWeights,
    modelNames: modelNames, groupIds: groupIds} END) AS lines,
  CASE WHEN sum(CASE WHEN counts THEN undefinedWeights END) = 0 THEN sum(CASE WHEN counts THEN once END) END AS whole,
  sum(CASE WHEN NOT counts AND NOT isRepeat THEN objects END) AS leftOut, sum(CASE WHEN isRepeat THEN objects END) AS repeats,
  sum(CASE WHEN counts THEN missing END) AS baseMissing
ORDER BY portfolio
UNWIND lines AS line
RETURN portfolio, line.value AS value, line.total AS total, CASE WHEN whole <> 0 THEN 100 * line.total / whole END AS percent,
  line.counted AS counted, line.missing AS missing, line.undefinedWeights AS undefinedWeights,
  size(line.modelNames) AS models, line.modelNames AS modelNames, line.groupIds AS groupIds, baseMissing, leftOut, repeats
