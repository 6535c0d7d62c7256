// How are groups nested in each other?
// A row is one step between two groups. With a group, only the steps within it are listed.
// @param group? {group} a GlobalId, name or long name
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column parent {text} the group that holds
// @column child {text} the group that is held
// @column factor {number} the step's factor; null for a step that states none
// @column via {text} assignment, aggregates or nests
// @column cycle {text: boolean} true where the child also holds the parent
// @column parentId {id} the GlobalId of the parent
// @column parentClass {id} its class
// @column parentStepId {id} its step id
// @column childId {id} the GlobalId of the child
// @column childClass {id} its class
// @column childStepId {id} its step id
// @example --group Heating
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
UNWIND [g] + CASE WHEN $group IS NULL THEN [] ELSE [(g)<-[:MEMBER_OF]-(inner) WHERE inner:IfcGroup | inner] END AS p
WITH DISTINCT model, p
MATCH (p)<-[step:ASSIGNED_TO|PART_OF]-(c)
WHERE 'IfcGroup' IN labels(c)
RETURN model.portfolio AS portfolio, model.name AS model, p.name AS parent, c.name AS child, step.factor AS factor,
  coalesce(step.via, 'assignment') AS via, c = p OR EXISTS { (p)-[:MEMBER_OF]->(c) } AS cycle,
  p.globalId AS parentId, p.ifcClass AS parentClass, p.stepId AS parentStepId,
  c.globalId AS childId, c.ifcClass AS childClass, c.stepId AS childStepId
ORDER BY portfolio, model, parent, parentStepId, child, childStepId, via, factor
