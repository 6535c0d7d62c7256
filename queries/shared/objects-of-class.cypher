// Finds the revision's objects of a class. Spaces have an index of their own, which is much quicker than reading all objects.
// `class` is $memberClass, or that with a default of IfcSpace.
// @piece objects-of-class(node, class)
CALL (r) {
  UNWIND CASE WHEN <class> = 'IfcSpace' THEN [r.id] ELSE [] END AS revision
  MATCH (<node>:IfcSpace {revision: revision})
  USING INDEX <node>:IfcSpace(revision)
  RETURN <node>
  UNION ALL
  UNWIND CASE WHEN <class> = 'IfcSpace' THEN [] ELSE [r.id] END AS revision
  @match-objects(<node>, revision)
  RETURN <node>
}
