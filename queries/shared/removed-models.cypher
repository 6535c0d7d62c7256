// Lists the records of the removed models that are in scope, and whose name, building or building's facts fit the rule $where.
// @piece removed-models
COLLECT {
  MATCH (model:SheafRemovedModel)
  USING INDEX model:SheafRemovedModel(name)
  WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
    AND ($portfolio IS NULL OR model.portfolio IN [] + $portfolio) AND @fits-rule(null)
  RETURN model
}
