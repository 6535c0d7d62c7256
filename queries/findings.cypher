// What is wrong in the files?
// Of a flood of one code, the first 50 are listed.
// @param code? {code} only the findings of this code
// @param portfolio? {text} only the models of this portfolio
// @param model? {text} only the model of this name
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column code {text: string} the kind of finding
// @column severity {text: string} error, warning or info
// @column message {text: string} what is wrong, and how to fix it
// @column stepId {id: number | null} the record that it concerns
// @column count {integer} how many findings of this code and severity the model has
// @example --portfolio examples
MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)
WITH model, r
MATCH (r)-[:HAS_FINDING]->(f)
WHERE $code IS NULL OR f.code = $code
RETURN model.portfolio AS portfolio, model.name AS model, f.code AS code, f.severity AS severity, f.message AS message,
  f.stepId AS stepId, f.count AS count
ORDER BY portfolio, model, CASE severity WHEN 'error' THEN 0 WHEN 'warning' THEN 1 ELSE 2 END, code, stepId, message
