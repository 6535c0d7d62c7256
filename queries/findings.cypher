// What is wrong in the files?
// Of a flood of one code, the first 50 are listed.
// @param code? {code} only the findings of this code
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column code {text: string} the kind of finding
// @column severity {text: string} error, warning or info
// @column message {text: string} what is wrong, and how to fix it
// @column stepId {id: number | null} the record that it concerns
// @column count {integer} how many findings of this code and severity the model has
// @example --portfolio examples
@scope
WITH model, r
MATCH (r)-[:HAS_FINDING]->(finding)
WHERE $code IS NULL OR finding.code = $code
RETURN model.portfolio AS portfolio, model.name AS model, finding.code AS code, finding.severity AS severity,
  finding.message AS message, finding.stepId AS stepId, finding.count AS count
ORDER BY portfolio, model, CASE severity WHEN 'error' THEN 0 WHEN 'warning' THEN 1 ELSE 2 END, code, stepId, message
