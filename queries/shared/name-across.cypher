// Gives a group's name in a total across models. A repeated group has that of its original.
// @piece name-across(group)
CASE WHEN $model IS NULL AND model.building IS NOT NULL THEN head([_one IN [@original-of(<group>)] | _one.name]) ELSE <group>.name END
