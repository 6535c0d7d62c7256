// Tells whether a node can have a floor area.
// Given the labels as a pattern, Neo4j might start from them, and read the spaces of every model.
// @piece is-space(node)
any(_label IN labels(<node>) WHERE _label IN ['IfcSpace', 'IfcSpatialZone'])
