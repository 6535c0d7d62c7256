// What do the groups of one name, such as a tenant, add up to across all models?
// Names are compared in any letter case. A group inside a namesake counts through that one alone.
// Unless `model` is given, a space that repeats one of another model of its building is left out.
// @param measure? {measure} a numeric property (see `measures`), or count; area unless given
// @param group? {group} a GlobalId, name or long name
// @param groupClass? {class} only groups of this class or its subtypes
// @param memberClass? {class} only members of this class or its subtypes
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the models' portfolio
// @column group {text} the groups' name; null for those without one
// @column models {integer} how many models have a group of this name
// @column total {total} the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined
// @column counted {integer} the members that have the measure
// @column missing {gap} the members that lack it, and that the total leaves out
// @column undefinedWeights {gap} the members whose weight is undefined, because of a cycle with a factor
// @column repeated {integer} how often a member counts again, because it is in several groups of this name
// @column covered {integer} the spaces that give way to others of the same floor, and that only a count includes
// @column modelNames {id: string[]} the names of those models
// @column groupIds {id: string[]} the GlobalIds of those groups
// @column repeats {integer} the spaces that are left out because they repeat another model's
// @example --group-class IfcZone
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r, CASE WHEN NOT EXISTS { (:IfcObjectDefinition {globalId: $group, revision: r.id}) }
  THEN toLower(trim(replace(normalize($group), '\u00A0', ' '))) END AS wanted
MATCH (g:IfcGroup {revision: r.id})
USING INDEX g:IfcGroup(revision)
WHERE ($group IS NULL
  OR g.globalId = $group OR wanted IN [text IN [g.name, g.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))])
  AND ($groupClass IS NULL OR $groupClass IN labels(g))
WITH model, $model IS NULL AND r.repeats > 0 AS hasRepeats, toLower(trim(replace(normalize(g.name), '\u00A0', ' '))) AS key, collect(g) AS namesakes
UNWIND namesakes AS g
// Of namesakes that hold each other in a cycle, the first counts.
WITH model, hasRepeats, key, g
WHERE size(namesakes) = 1 OR NOT EXISTS {
  MATCH (g)-[:MEMBER_OF]->(holder)
  WHERE holder IN namesakes AND (holder.stepId < g.stepId OR NOT EXISTS { (holder)-[:MEMBER_OF]->(g) })
}
OPTIONAL MATCH (g)<-[e:MEMBER_OF]-(m)
WHERE NOT m:IfcGroup AND ($memberClass IS NULL OR $memberClass IN labels(m))
WITH model, key, g, e, m, CASE WHEN hasRepeats AND EXISTS { (m)-[:REPEATS]->() } THEN m END AS repeat
WITH model, key, g, e, repeat, CASE WHEN repeat IS NULL AND (e.covered IS NULL OR $measure = 'count') THEN m END AS m
WITH model, key, g, m, repeat, e.covered AS givesWay, CASE WHEN m IS NOT NULL THEN e.weight END AS weight, CASE WHEN m IS NULL THEN null
  WHEN $measure = 'count' THEN 1.0
  ELSE m[coalesce($measure, 'area')] END AS stated
WITH model, key, g, m, repeat, givesWay, weight, CASE WHEN stated IS :: INTEGER | FLOAT THEN toFloat(stated) END AS value
ORDER BY model.name, g.stepId, m.stepId
WITH model.portfolio AS portfolio, key, min(g.name) AS group, count(DISTINCT model) AS models,
  CASE WHEN count(value) > 0 AND count(value) = count(weight * value) THEN sum(weight * value) END AS total,
    count(value) AS counted, count(m) - count(value) AS missing, count(m) - count(weight) AS undefinedWeights,
  count(m) - count(DISTINCT m) AS repeated, count(givesWay) AS covered, count(repeat) AS repeats,
  collect(DISTINCT model.name) AS modelNames, collect(DISTINCT coalesce(g.globalId, '')) AS groupIds
RETURN portfolio, group, models, total, counted, missing, undefinedWeights, repeated, covered, modelNames, groupIds, repeats
ORDER BY portfolio, group
