// Finds the `sections` that a leak drains: the element's own, or those on each side of a valve that leaks itself.
// `openings` has the step ids of the open ends, generators and tanks that the flood reaches.
// @piece flood(element)
WITH model, r, <element>, CASE WHEN <element>.networkRole = 'shut-off'
  THEN [(<element>)-[:SHUTS_OFF]->(section) | section] ELSE COLLECT {
    @match-step-id(section, r.id, <element>.networkSection)
    RETURN section
  } END AS sections
WITH model, r, <element>, sections, [stepId IN reduce(found = [], section IN sections | found + section.networkOpenings)
  WHERE stepId <> <element>.stepId OR NOT <element>.networkRole IN ['generator', 'tank']]
  + CASE WHEN <element>.networkRole = 'shut-off' AND COUNT { (<element>)-[:CONNECTED_TO]-() } = 1
    THEN [<element>.stepId] ELSE [] END AS openings
