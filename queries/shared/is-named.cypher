// Tells whether a group has this GlobalId, or this name or long name.
// @piece is-named(group, globalId, foldedName)
(<group>.globalId = <globalId>
  OR <foldedName> IN [_text IN [<group>.name, <group>.longName] | @fold(_text)])
