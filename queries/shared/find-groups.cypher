// Finds the groups that the user means by a GlobalId, name or long name; all of them where none was typed.
// @piece find-groups(group, label, typed)
@wanted-name(<typed>)
@match-all(<group>, <label>)
WHERE <typed> IS NULL OR @is-named(<group>, <typed>, wanted)
