// Finds each model in scope as `model`, and its current revision as `r`.
// A named model is found by its name, and a portfolio by its own, so that neither question reads the other models.
// For a token that has only some portfolios, Sheaf passes their list as $portfolio.
// @piece scope
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
CALL () {
  MATCH (model:Model {name: $model}) USING INDEX model:Model(name) RETURN model
  UNION ALL
  UNWIND CASE WHEN $model IS NULL THEN [] + coalesce($portfolio, '') END AS named
  MATCH (model:Model) USING INDEX model:Model(portfolio, name)
  WHERE model.portfolio STARTS WITH named AND model.name IS NOT NULL AND named IN ['', model.portfolio]
  RETURN model
}
MATCH (model)-[:CURRENT]->(r)
WHERE ($portfolio IS NULL OR model.portfolio IN [] + $portfolio)
