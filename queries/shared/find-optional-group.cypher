// Finds the groups that the user means by a GlobalId, name or long name. Where none was typed, the group is null.
// @piece find-optional-group(group, label, typed)
@wanted-name(<typed>)
UNWIND CASE WHEN <typed> IS NULL THEN [null] ELSE COLLECT {
  @match-all(<group>, <label>)
  WHERE @is-named(<group>, <typed>, wanted)
  RETURN <group>
} END AS <group>
