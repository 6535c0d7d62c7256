// Tells whether an object is of a class or its subtypes. IFC2X3 says so by the type of a general class: IfcPumpType for IfcPump.
// @piece is-of-class(node, class)
CASE WHEN <class> IN labels(<node>) THEN true
  WHEN <node>.typeClass IS NULL OR NOT @has-general-class(<node>) THEN false
  ELSE any(_type IN [(<node>)-[:OF_TYPE]->(_typed) | _typed] WHERE <class> + 'Type' IN labels(_type)) END
