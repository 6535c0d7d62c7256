// Gives the name of a model's building. A model that is in none is a building of its own name.
// @piece building-of(model)
coalesce(<model>.building, <model>.name)
