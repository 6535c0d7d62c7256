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
// An import stores every group's sums for the area. Any other question, and a revision without them, reads the members.
WITH model, r, wanted,
  coalesce($measure, 'area') = 'area' AND $memberClass IS NULL AND $group IS NULL AND r.sumGroups IS NOT NULL AS isStored
CALL (r, wanted, isStored) {
  UNWIND CASE WHEN isStored
    THEN [r {.sumGroups, .sumMembers, .sumCovered, .sumCounted, .sumUndefinedWeights, .sumWeighted, .sumAreas}] ELSE [] END AS lists
  UNWIND range(0, size(lists.sumGroups) - 1) AS place
  MATCH (g:IfcObjectDefinition {revision: r.id, stepId: lists.sumGroups[place]})
  USING INDEX g:IfcObjectDefinition(revision, stepId)
  WHERE $groupClass IS NULL OR $groupClass IN labels(g)
  RETURN g, {
    members: lists.sumMembers[place], covered: lists.sumCovered[place], counted: lists.sumCounted[place],
    undefinedWeights: lists.sumUndefinedWeights[place], weighted: lists.sumWeighted[place], total: lists.sumAreas[place]
  } AS sums
  UNION ALL
  UNWIND CASE WHEN isStored THEN [] ELSE [r.id] END AS revision
  MATCH (g:IfcGroup {revision: revision})
  USING INDEX g:IfcGroup(revision)
  WHERE ($group IS NULL
    OR g.globalId = $group OR wanted IN [text IN [g.name, g.longName] | toLower(trim(replace(normalize(text), '\u00A0', ' ')))])
    AND ($groupClass IS NULL OR $groupClass IN labels(g))
  CALL (g) {
    MATCH (g)<-[e:MEMBER_OF]-(m)
    WHERE NOT m:IfcGroup AND ($memberClass IS NULL OR $memberClass IN labels(m))
    WITH m.stepId AS stepId, e.weight AS weight, e.covered AS isCovered,
      CASE WHEN $measure = 'count' THEN 1.0 WHEN e.covered IS NULL THEN m[coalesce($measure, 'area')] END AS stated,
      CASE WHEN $measure STARTS WITH 'load.' THEN e.effectiveWeight END AS effective
    // A fixed order of adding gives the same last digit every time.
    ORDER BY stepId
    WITH weight, effective, isCovered, CASE WHEN stated IS :: INTEGER | FLOAT THEN toFloat(stated) END AS value
    RETURN {
      members: count(*), covered: count(isCovered), counted: count(value),
      undefinedWeights: count(CASE WHEN weight IS NULL AND (isCovered IS NULL OR $measure = 'count') THEN 1 END),
      weighted: count(weight * value), total: sum(weight * value),
      factored: count(effective * value), effectiveTotal: sum(effective * value)
    } AS sums
  }
  RETURN g, sums
}
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group,
  CASE WHEN sums.counted > 0 AND sums.counted = sums.weighted THEN sums.total END AS total, sums.counted AS counted,
  sums.members - sums.counted - CASE WHEN $measure = 'count' THEN 0 ELSE sums.covered END AS missing,
  sums.undefinedWeights AS undefinedWeights, g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId,
  sums.covered AS covered, CASE WHEN sums.counted > 0 AND sums.counted = sums.factored THEN sums.effectiveTotal END AS effectiveTotal
ORDER BY portfolio, model, group, groupStepId
