// What does each group add up to?
// The weighted total of a measure over the members that are not groups themselves.
// @param measure? {measure} a numeric property (see `measures`), or count; area unless given
// @param group? {group} a GlobalId, name or long name
// @param groupClass? {class} only groups of this class or its subtypes
// @param memberClass? {class} only members of this class or its subtypes
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} the group's name
// @column total {total} the sum of weight × measure; null where no member has the measure, or a weight that it needs is undefined
// @column counted {integer} the members that have the measure
// @column missing {gap} the members that lack it, and that the total leaves out
// @column undefinedWeights {gap} the members whose weight is undefined, because of a cycle with a factor
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column covered {integer} the spaces that give way to others of the same floor, and that only a count includes
// @column effectiveTotal {total} in a load group, the total of a load's value with each Coefficient applied too, as IFC2X3 states its factors
// @example --measure Pset_SpaceHeaterTypeCommon.OutputCapacity --group-class IfcDistributionSystem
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
CALL (g) {
  MATCH (g)<-[e:MEMBER_OF]-(m)
  WHERE NOT m:IfcGroup AND ($memberClass IS NULL OR $memberClass IN labels(m))
  WITH e.weight AS weight, e.covered AS isCovered,
    CASE WHEN $measure = 'count' THEN 1.0 WHEN e.covered IS NULL THEN m[coalesce($measure, 'area')] END AS stated,
    CASE WHEN $measure STARTS WITH 'load.' THEN e.effectiveWeight END AS effective
  // Adding in the order of the values gives the same last digit every time, however the file numbers its records.
  ORDER BY stated, weight, effective
  WITH weight, effective, isCovered, CASE WHEN stated IS :: INTEGER | FLOAT THEN toFloat(stated) END AS value
  WITH count(*) AS members, count(isCovered) AS covered, count(value) AS counted,
    count(CASE WHEN weight IS NULL AND (isCovered IS NULL OR $measure = 'count') THEN 1 END) AS undefinedWeights,
    count(weight * value) AS weighted, sum(weight * value) AS total,
    count(effective * value) AS factored, sum(effective * value) AS effectiveTotal
  RETURN CASE WHEN counted > 0 AND counted = weighted THEN total END AS total, counted, covered, undefinedWeights,
    members - counted - CASE WHEN $measure = 'count' THEN 0 ELSE covered END AS missing,
    CASE WHEN counted > 0 AND counted = factored THEN effectiveTotal END AS effectiveTotal
}
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, total, counted, missing, undefinedWeights,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId, covered, effectiveTotal
ORDER BY portfolio, model, group, groupStepId
