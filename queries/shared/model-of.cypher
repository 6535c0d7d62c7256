// Gives the name of the model that a node belongs to, which may be any model of the building.
// @piece model-of(node)
head([(:Revision {id: <node>.revision})<-[:CURRENT]-(_model) | _model.name])
