// Gives a row for each model that has leases, among those in scope and the others of their buildings.
// @piece leases-of-buildings
@scope
UNWIND CASE WHEN $model IS NULL OR model.building IS NULL THEN [model]
  ELSE COLLECT { MATCH (other:Model {portfolio: model.portfolio, building: model.building}) RETURN other } END AS leased
WITH DISTINCT leased WHERE leased.leases IS NOT NULL
RETURN leased.portfolio AS portfolio, leased.name AS model, leased.leases AS leases
