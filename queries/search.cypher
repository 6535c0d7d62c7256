// Which objects have some text in their name, tag, class, type or description?
// Occurrences come before types. Among each, exact names come first, then parts of names, then other texts, and last the objects
// that only have each word somewhere. A word may also be of the type's Description, or lack a name's marks, as V411 does of V-411.
// Beside another word, it may be of the storey or the room.
// @param text {text} a part of a name, long name, tag, class, type, ObjectType or Description, in any letter case; or a whole GlobalId, or a step id like #12
// @param memberClass? {class} only objects of this class or its subtypes
// @param limit? {integer} at most this many rows
// @column portfolio {text} the model's portfolio
// @column model {text} the model's name
// @column member {text} the object's name
// @column longName {text} its long name, such as a room's use
// @column tag {text} its tag
// @column groups {integer} how many groups hold it, at any depth
// @column memberId {id} the GlobalId of the member
// @column memberClass {id} its class
// @column memberStepId {id} its step id
// @column typeName {text} its type's name
// @column storey {text} its storey
// @column matches {id: number} how many rows there are without a limit
// @column kind {id} element, space, type, system or group; null for any other object
// @column space {text} the space that it is located in, or that contains it or its whole
// @column spaceHow {id} how that space is known: stated, inside or near; between, where another is about as near
// @example --text valve
@scope
WITH collect([model, r]) AS scope
WITH scope, @fold($text) AS wanted
WITH scope, wanted, @words-of(wanted) AS words
UNWIND scope AS pair
WITH wanted, words, pair[0] AS model, pair[1] AS r
// A revision's `searchText` joins all its texts, so most models need not be opened. It lacks step ids, GlobalIds of the usual
// length, and the rooms of the building's other models.
WITH model, r, wanted, words, r.searchText AS joined
WHERE joined IS NULL OR trim($text) STARTS WITH '#' OR size(trim($text)) = 22
  OR all(word IN words WHERE joined CONTAINS word.typed OR joined CONTAINS word.bare)
  OR model.building IS NOT NULL AND any(word IN words WHERE joined CONTAINS word.typed OR joined CONTAINS word.bare)
@match-objects(member, r.id)
WITH model, member, wanted, words, @folded-names(member) AS names
WITH model, member, CASE WHEN trim($text) IN [member.globalId, '#' + member.stepId] THEN 0 WHEN wanted IN names THEN 1
  WHEN any(name IN names WHERE name CONTAINS wanted) THEN 2
  WHEN any(text IN @other-texts(member) WHERE text CONTAINS wanted) THEN 3
  WHEN @has-words(member, names, words)
    THEN CASE WHEN @without-marks(wanted) IN [name IN names | @without-marks(name)] THEN 4 ELSE 5 END END AS rank
WHERE rank IS NOT NULL
WITH model, member
ORDER BY rank > 0, 'IfcTypeObject' IN labels(member), rank, model.portfolio, model.name, member.name, member.stepId
WITH collect([model, member]) AS found
UNWIND found[..coalesce($limit, size(found))] AS row
WITH row[0] AS model, row[1] AS member, size(found) AS matches
RETURN model.portfolio AS portfolio, model.name AS model, member.name AS member, member.longName AS longName,
  member.tag AS tag, COUNT { (member)-[:MEMBER_OF]->() } AS groups, @ids(member),
  member.typeName AS typeName, member.storey AS storey, matches, @kind-of(member) AS kind,
  @space-of(member).name AS space, @space-how(member) AS spaceHow
