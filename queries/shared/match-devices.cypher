// Matches the revision's terminals and devices: the distribution elements that are no segment or fitting.
// @piece match-devices(node)
UNWIND CASE WHEN r.distributionElements = 0 THEN [] ELSE [r.id] END AS revision
MATCH (<node>:IfcObjectDefinition {revision: revision})
USING INDEX <node>:IfcObjectDefinition(revision, stepId)
WHERE <node>.stepId IS NOT NULL AND <node>.networkRole <> 'passage'
