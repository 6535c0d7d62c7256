// Gives the form in which names are compared: any letter case, any Unicode composition, no outer blanks.
// `foldName` in packages/core does the same outside Neo4j, and a test holds the two equal.
// @piece fold(text)
toLower(trim(replace(normalize(<text>), '\u00A0', ' ')))
