// Gives the name by which a list shows a node. One without a name goes by its class and step id.
// @piece display-name(node)
coalesce(<node>.name, <node>.ifcClass + ' #' + <node>.stepId)
