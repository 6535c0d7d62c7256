// Matches the revision's nodes of a label that has an index: IfcGroup, IfcZone, IfcSpace or IfcSpatialZone.
// @piece match-all(node, label)
MATCH (<node>:<label> {revision: r.id})
USING INDEX <node>:<label>(revision)
