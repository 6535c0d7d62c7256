// Tells whether $group means a group in a total across models, where a repeated group goes by any of its names.
// @piece is-meant-across(group, foldedName)
any(_named IN CASE WHEN $model IS NULL AND model.building IS NOT NULL THEN @copies-of(<group>) ELSE [<group>] END
  WHERE @is-named(_named, $group, <foldedName>))
