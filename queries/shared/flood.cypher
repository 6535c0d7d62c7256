// Finds the `sections` that a leak drains: the element's own, or those on each side of a valve that leaks itself.
// `openings` has the step ids of the open ends, generators and tanks that the flood reaches.
// @piece flood(element)
WITH model, r, <element>, CASE WHEN <element>.networkRole = 'shut-off'
  THEN [(<element>)-[shuts:SHUTS_OFF]->(section) | [section, coalesce(shuts.openings, section.networkOpenings)]] ELSE COLLECT {
    UNWIND [<element>.networkSection, <element>.networkSecondSection] AS sectionId
    @match-step-id(section, r.id, sectionId)
    RETURN [section, section.networkOpenings]
  } END AS drained
WITH model, r, <element>, [one IN drained | one[0]] AS sections,
  [stepId IN reduce(found = [], one IN drained | found + one[1])
    WHERE stepId <> <element>.stepId OR NOT <element>.networkRole IN ['generator', 'tank']]
  + CASE WHEN <element>.networkRole = 'shut-off'
    AND COUNT { (<element>)-[connection:CONNECTED_TO]-() WHERE @leaks-in(<element>, connection.medium) } = 1
    THEN [<element>.stepId] ELSE [] END AS openings
