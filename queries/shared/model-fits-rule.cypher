// Tells whether the rule $where fits the model itself, as one on its building does, or any of its spaces.
// @piece model-fits-rule
CASE WHEN $where IS NULL OR @fits-rule(null) THEN true ELSE EXISTS {
  @match-all(_space, IfcSpace)
  WHERE @fits-rule(_space)
} END
