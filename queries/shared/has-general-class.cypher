// Tells whether an object's class leaves it to its type to say what it is.
// `classByType` in packages/model does the same outside Neo4j, and a test holds the two equal.
// @piece has-general-class(node)
<node>.ifcClass =~ 'Ifc(Flow\\w+|EnergyConversionDevice|Distribution(Flow|Control)?Element|BuildingElementProxy|FurnishingElement)'
