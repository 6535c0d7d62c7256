import { SheafError } from "@sheaf/core";
import type { Graph } from "./graph.ts";

/**
 * A graph of format N has had the first N of these. Several processes may run one at the same time, so each statement
 * must be safe to repeat. Never change one that has been released: add the next.
 */
const MIGRATIONS: string[][] = [
  [
    "CREATE CONSTRAINT sheaf_format IF NOT EXISTS FOR (n:Sheaf) REQUIRE n.name IS UNIQUE",
    "CREATE CONSTRAINT sheaf_model IF NOT EXISTS FOR (n:Model) REQUIRE (n.portfolio, n.name) IS UNIQUE",
    "CREATE CONSTRAINT sheaf_revision IF NOT EXISTS FOR (n:Revision) REQUIRE n.id IS UNIQUE",
    "CREATE CONSTRAINT sheaf_draft IF NOT EXISTS FOR (n:Draft) REQUIRE n.id IS UNIQUE",
    "CREATE CONSTRAINT sheaf_leftover IF NOT EXISTS FOR (n:Leftover) REQUIRE n.id IS UNIQUE",
    "CREATE CONSTRAINT sheaf_object IF NOT EXISTS FOR (n:IfcObjectDefinition) REQUIRE (n.revision, n.stepId) IS UNIQUE",
    "CREATE INDEX sheaf_model_name IF NOT EXISTS FOR (n:Model) ON (n.name)",
    "CREATE INDEX sheaf_global_id IF NOT EXISTS FOR (n:IfcObjectDefinition) ON (n.globalId)",
    "CREATE INDEX sheaf_groups IF NOT EXISTS FOR (n:IfcGroup) ON (n.revision)",
    "CREATE INDEX sheaf_zones IF NOT EXISTS FOR (n:IfcZone) ON (n.revision)",
    "CREATE INDEX sheaf_spaces IF NOT EXISTS FOR (n:IfcSpace) ON (n.revision)",
  ],
];

/** Applies the migrations that the graph lacks, and refuses a graph that a later release has written. Gives the graph's id. */
export async function migrate(graph: Graph): Promise<string> {
  let [marker] = await graph.read<{ format: number; id: string }>(
    "MATCH (n:Sheaf {name: 'graph'}) RETURN n.format AS format, n.id AS id",
  );
  const format = marker?.format ?? 0;
  if (format > MIGRATIONS.length) {
    throw new SheafError(
      "NEWER_FORMAT",
      `The graph has format ${format}, and this Sheaf knows formats up to ${MIGRATIONS.length}. Upgrade Sheaf; nothing was changed.`,
    );
  }
  for (let next = format + 1; next <= MIGRATIONS.length; next++) {
    for (const statement of MIGRATIONS[next - 1] ?? []) await graph.write(statement);
    await graph.write("CALL db.awaitIndexes(3600)");
    [marker] = await graph.write<{ format: number; id: string }>(
      `MERGE (n:Sheaf {name: 'graph'}) ON CREATE SET n.id = randomUUID()
       SET n.format = CASE WHEN n.format > $format THEN n.format ELSE $format END RETURN n.format AS format, n.id AS id`,
      { format: BigInt(next) },
    );
  }
  return marker?.id ?? "";
}
