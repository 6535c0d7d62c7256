// Finds each model in scope as `model`, and its current revision as `r`.
// A named model is found by its name, and a portfolio by its own, so that neither question reads the other models.
// @piece scope
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
CALL () {
  MATCH (model:Model {name: $model}) USING INDEX model:Model(name) RETURN model
  UNION ALL
  MATCH (model:Model) USING INDEX model:Model(portfolio, name)
  WHERE model.portfolio STARTS WITH CASE WHEN $model IS NULL THEN coalesce($portfolio, '') END AND model.name IS NOT NULL
  RETURN model
}
MATCH (model)-[:CURRENT]->(r)
WHERE ($portfolio IS NULL OR model.portfolio = $portfolio)
