// Which groups share members, without one holding the other?
// @param groupClass? {class} only groups of this class or its subtypes
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column group {text} one group of the pair; each pair is listed once
// @column other {text} the other
// @column shared {integer} the members, at any depth, that both hold
// @column sharedArea {area} their floor area in m², unweighted, with no floor counted twice
// @column missing {gap} the shared spaces without an area
// @column groupId {id} the GlobalId of the group
// @column groupClass {id} its class
// @column groupStepId {id} its step id
// @column otherId {id} the GlobalId of the other
// @column otherClass {id} its class
// @column otherStepId {id} its step id
// @example --group-class IfcZone
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r
MATCH (g:IfcGroup {revision: r.id})
USING INDEX g:IfcGroup(revision)
WHERE ($groupClass IS NULL OR $groupClass IN labels(g))
CALL (g) {
  MATCH (g)<-[inOne:MEMBER_OF]-(m)-[inOther:MEMBER_OF]->(o)
  WHERE (coalesce(g.name, '') < coalesce(o.name, '') OR (coalesce(g.name, '') = coalesce(o.name, '') AND g.stepId < o.stepId))
    AND ($groupClass IS NULL OR $groupClass IN labels(o))
  // A shared space gives way to a shared one that covers it, unless that one gives way in both groups.
  WITH o, m, CASE WHEN NOT m:IfcSpace|IfcSpatialZone THEN null
    WHEN inOne.covered IS NULL AND inOther.covered IS NULL THEN m
    WHEN m.floorKind = 'outline' AND inOne.covered AND inOther.covered THEN null
    WHEN NOT EXISTS {
      MATCH (m)<-[:COVERS]-(outer), (g)<-[one:MEMBER_OF]-(outer)-[other:MEMBER_OF]->(o)
      WHERE one.covered IS NULL OR other.covered IS NULL
    } THEN m END AS space
  ORDER BY m.stepId
  WITH o, count(m) AS shared, CASE WHEN count(space.area) > 0 THEN sum(space.area) END AS sharedArea,
    count(space) - count(space.area) AS missing
  WHERE NOT EXISTS { (g)-[:MEMBER_OF]-(o) }
  RETURN o, shared, sharedArea, missing
}
RETURN model.portfolio AS portfolio, model.name AS model, g.name AS group, o.name AS other, shared, sharedArea, missing,
  g.globalId AS groupId, g.ifcClass AS groupClass, g.stepId AS groupStepId,
  o.globalId AS otherId, o.ifcClass AS otherClass, o.stepId AS otherStepId
ORDER BY portfolio, model, group, groupStepId, other, otherStepId
