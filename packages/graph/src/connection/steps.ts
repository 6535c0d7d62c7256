/** The statements on whose order the safety of an import or a query rests. */
export const STEPS = [
  "write-nodes",
  "write-edges",
  "publish",
  "link",
  "clear-nodes",
  "read-scope",
  "catch-up",
  "write-facts",
] as const;

/**
 * A comment that names a statement. SHOW TRANSACTIONS and Neo4j's query log show it, and the fault tests stop a worker
 * at it, whatever the statement's wording.
 */
export const stepLabel = (step: (typeof STEPS)[number]): string => `/* sheaf: ${step} */`;

/**
 * Starts a statement whose plan cannot improve as the graph grows. Neo4j would plan it again after each large import,
 * which takes longer than writing a small model.
 */
export const PLAN_ONCE = "CYPHER replan=skip";
