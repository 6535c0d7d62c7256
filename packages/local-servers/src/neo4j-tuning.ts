// What Sheaf changes in the local Neo4j for speed alone, and that Neo4j does not document. docs/performance.md has the gains.

/** The version that these settings were measured with. Any other runs without them, and neo4j-tuning.test.ts then fails. */
export const TUNED_NEO4J_VERSION = "5.26.30";

const INTERNAL_SETTINGS = [
  // A query would be planned again for each order of length of a name that it is given.
  "internal.cypher.use_parameter_size=false",
  // Neo4j would idle for seconds before it stops.
  "internal.dbms.bolt.netty_server_shutdown_quiet_period=0",
];

/** Neo4j validates its settings strictly, so it refuses to start if it does not know one of these. */
export function internalSettings(version: string): string[] {
  return version === TUNED_NEO4J_VERSION ? INTERNAL_SETTINGS : [];
}
