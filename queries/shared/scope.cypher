// Finds each model in scope as `model`, and its current revision as `r`.
// STARTS WITH lets one plan use the index of names whether or not a model is named.
// @piece scope
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
