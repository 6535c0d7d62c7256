// Tells whether a total across models has an element whose GlobalId another model of its building has elsewhere.
// @piece is-apart(member)
CASE WHEN $model IS NULL AND model.building IS NOT NULL AND <member> IS NOT NULL
  THEN EXISTS { (<member>)-[:APART_FROM]->() } ELSE false END
