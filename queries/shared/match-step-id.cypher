// Matches the one object that has this step id in a revision.
// @piece match-step-id(node, revisionId, stepId)
MATCH (<node>:IfcObjectDefinition {revision: <revisionId>, stepId: <stepId>})
USING INDEX <node>:IfcObjectDefinition(revision, stepId)
