// How are groups nested in each other?
// A row is one step between two groups. With a group, only the steps within it are listed.
// @param group? {group} a GlobalId, name or long name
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
// @column how {text} where the row comes from: stated by the file, sheet or property
// @column parentDescription {id} the parent's description
// @column childDescription {id} the child's
// @example --group Heating
@scope
@find-groups(group, IfcGroup, $group)
UNWIND [group] + CASE WHEN $group IS NULL THEN []
  ELSE [(group)<-[:MEMBER_OF]-(inner) WHERE inner:IfcGroup | inner] END AS parent
WITH DISTINCT model, parent
MATCH (parent)<-[step:ASSIGNED_TO|PART_OF]-(child)
WHERE 'IfcGroup' IN labels(child)
RETURN model.portfolio AS portfolio, model.name AS model, parent.name AS parent, child.name AS child,
  step.factor AS factor, coalesce(step.via, 'assignment') AS via,
  child = parent OR EXISTS { (parent)-[:MEMBER_OF]->(child) } AS cycle, @ids(parent), @ids(child),
  coalesce(step.source, 'stated') AS how, parent.description AS parentDescription, child.description AS childDescription
ORDER BY portfolio, model, parent, parentStepId, child, childStepId, via, factor
