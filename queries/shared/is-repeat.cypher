// Tells whether a total across models leaves a member out, because it repeats a space of another model of its building.
// @piece is-repeat(member)
coalesce($model IS NULL AND r.repeats > 0 AND EXISTS { (<member>)-[:REPEATS]->() }, false)
