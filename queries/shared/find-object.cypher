// Finds the objects that $object means: by GlobalId, else by name, long name or tag, else by a step id like #12.
// A type's name also stands for its occurrences, and the name of a board's system for that board.
// @piece find-object(object)
@wanted-name($object)
CALL (r, wanted) {
  WITH COLLECT {
    MATCH (candidate:IfcObjectDefinition {globalId: $object})
    USING INDEX candidate:IfcObjectDefinition(globalId)
    WHERE candidate.revision = r.id
    RETURN candidate
    UNION
    MATCH (candidate:IfcObjectDefinition {revision: r.id, nameKey: @name-key(wanted)})
    USING INDEX candidate:IfcObjectDefinition(revision, nameKey)
    RETURN candidate
    UNION
    MATCH (candidate:IfcObjectDefinition {revision: r.id, longNameKey: @name-key(wanted)})
    USING INDEX candidate:IfcObjectDefinition(revision, longNameKey)
    RETURN candidate
    UNION
    MATCH (candidate:IfcObjectDefinition {revision: r.id, tagKey: @name-key(wanted)})
    USING INDEX candidate:IfcObjectDefinition(revision, tagKey)
    RETURN candidate
  } AS candidates
  // A key is cut, so the whole name is compared too.
  WITH [candidate IN candidates WHERE candidate.globalId = $object OR wanted IN @folded-names(candidate)] AS named
  UNWIND CASE WHEN named = [] AND $object =~ '#-?[0-9]{1,16}' THEN COLLECT {
    @match-step-id(numbered, r.id, toInteger(substring($object, 1)))
    RETURN numbered
  } ELSE named END AS found
  UNWIND [found] + CASE WHEN wanted = @fold(found.name)
    THEN [(found)<-[:OF_TYPE]-(occurrence) | occurrence] + [(found)<-[:BOARD_OF]-(board) | board]
    ELSE [] END AS <object>
  RETURN DISTINCT <object>
}
