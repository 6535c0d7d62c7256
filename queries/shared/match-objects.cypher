// Matches a revision's objects of the class $memberClass, or all of them where that is null.
// The index serves only a query that also asks for a step id.
// @piece match-objects(node, revisionId)
MATCH (<node>:IfcObjectDefinition {revision: <revisionId>})
USING INDEX <node>:IfcObjectDefinition(revision, stepId)
WHERE <node>.stepId IS NOT NULL AND @is-member-class(<node>)
