// Finds the rooms of the model that fit the rule $where, and that count in a total across models. Each floor counts once.
// @piece counted-rooms(room)
@match-all(<room>, IfcSpace)
WHERE @floor-kind(<room>) = 'room' AND ($model IS NOT NULL OR model.building IS NULL OR NOT EXISTS { (<room>)-[:REPEATS]->() })
  AND @fits-rule(<room>)
