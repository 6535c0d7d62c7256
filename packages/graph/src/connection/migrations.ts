import { setTimeout as sleep } from "node:timers/promises";
import { SheafError } from "@sheaf/core";
import type { Graph } from "./graph.ts";
import { completeFirstReadersRevisions } from "./migrate-first-reader.ts";

/** A statement, or a function for a change that is too large for one. */
type Step = string | ((graph: Graph) => Promise<void>);

/**
 * A graph of format N has had the first N of these. Several processes may run one at the same time, so each step
 * must be safe to repeat. Never change one that has been released: add the next.
 */
const MIGRATIONS: Step[][] = [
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
  // A worker of format 1 would heed neither the record of a removal nor the links within a building.
  [
    "CREATE CONSTRAINT sheaf_removal IF NOT EXISTS FOR (n:SheafRemoval) REQUIRE n.key IS UNIQUE",
    "CREATE INDEX sheaf_spatial_zones IF NOT EXISTS FOR (n:IfcSpatialZone) ON (n.revision)",
    "CREATE INDEX sheaf_name IF NOT EXISTS FOR (n:IfcObjectDefinition) ON (n.revision, n.nameKey)",
    "CREATE INDEX sheaf_long_name IF NOT EXISTS FOR (n:IfcObjectDefinition) ON (n.revision, n.longNameKey)",
    "CREATE INDEX sheaf_tag IF NOT EXISTS FOR (n:IfcObjectDefinition) ON (n.revision, n.tagKey)",
    "CREATE CONSTRAINT sheaf_building IF NOT EXISTS FOR (n:SheafBuilding) REQUIRE n.key IS UNIQUE",
    "CREATE INDEX sheaf_model_building IF NOT EXISTS FOR (n:Model) ON (n.portfolio, n.building)",
  ],
  [
    completeFirstReadersRevisions,
    // Format 2 stored each group's area with its revision.
    `MATCH (r:Revision) WHERE r.sumGroups IS NOT NULL
     CALL (r) {
       REMOVE r.sumGroups, r.sumMembers, r.sumCovered, r.sumCounted, r.sumUndefinedWeights, r.sumWeighted, r.sumAreas
     } IN TRANSACTIONS OF 500 ROWS`,
  ],
  // A worker of format 3 would not give a new revision its facts, and would prune the files of fact sheets.
  [
    "CREATE CONSTRAINT sheaf_facts IF NOT EXISTS FOR (n:SheafFacts) REQUIRE n.portfolio IS UNIQUE",
    "CREATE CONSTRAINT sheaf_fact_sheet IF NOT EXISTS FOR (n:SheafFactSheet) REQUIRE (n.portfolio, n.name) IS UNIQUE",
    "CREATE INDEX sheaf_removed_model IF NOT EXISTS FOR (n:SheafRemovedModel) ON (n.name)",
  ],
  // A server of format 4 would heed no named token, and its workers would record no event.
  [
    "CREATE CONSTRAINT sheaf_token IF NOT EXISTS FOR (n:SheafToken) REQUIRE n.name IS UNIQUE",
    "CREATE CONSTRAINT sheaf_event IF NOT EXISTS FOR (n:SheafEvent) REQUIRE n.id IS UNIQUE",
    "CREATE INDEX sheaf_event_portfolio IF NOT EXISTS FOR (n:SheafEvent) ON (n.portfolio, n.id)",
    "CREATE INDEX sheaf_event_attempt IF NOT EXISTS FOR (n:SheafEvent) ON (n.attempt)",
    "CREATE INDEX sheaf_twin IF NOT EXISTS FOR (n:Revision) ON (n.hasTwin)",
    // These texts lack the names without their marks. A worker writes them anew.
    "MATCH (r:Revision) WHERE r.searchText IS NOT NULL REMOVE r.searchText",
  ],
];

const INDEX_MINUTES = 60;

export const GRAPH_FORMAT = MIGRATIONS.length;

interface Marker {
  format: number;
  id: string;
}

async function readMarker(graph: Graph): Promise<Marker | undefined> {
  return (await graph.read<Marker>("MATCH (n:Sheaf {name: 'graph'}) RETURN n.format AS format, n.id AS id"))[0];
}

/** The labels that Sheaf puts constraints on, and that something else already uses. */
async function findTakenLabels(graph: Graph): Promise<string[]> {
  const statements = MIGRATIONS.flat().filter((step) => typeof step === "string");
  const labels = statements.flatMap((statement) => /^CREATE CONSTRAINT.*\(n:(\w+)\)/.exec(statement)?.[1] ?? []);
  const constrained = await graph.read<{ labels: string[] }>(
    "SHOW CONSTRAINTS YIELD name, labelsOrTypes AS labels WHERE NOT name STARTS WITH 'sheaf_'",
  );
  const taken: string[] = [];
  for (const label of labels) {
    const nodes = await graph.read(`MATCH (n:${label}) RETURN 1 LIMIT 1`);
    if (nodes.length > 0 || constrained.some((constraint) => constraint.labels.includes(label))) taken.push(label);
  }
  return taken;
}

async function checkUnused(graph: Graph): Promise<void> {
  const taken = await findTakenLabels(graph);
  // Another Sheaf may have set the graph up meanwhile.
  if (taken.length === 0 || (await readMarker(graph))) return;
  throw new SheafError(
    "DATABASE_IN_USE",
    `Another program uses the labels ${taken.join(", ")} in this database, and Sheaf's constraints could break its writes. Nothing was changed. Give Sheaf a database of its own, with NEO4J_URI or NEO4J_DATABASE.`,
  );
}

/**
 * Waits until Sheaf's indexes are built. `db.awaitIndexes` would hold their locks meanwhile, and so block for good a constraint
 * that another process is just making.
 */
async function awaitIndexes(graph: Graph): Promise<void> {
  const deadline = Date.now() + INDEX_MINUTES * 60_000;
  for (;;) {
    const waiting = await graph.write<{ name: string; state: string }>(
      "SHOW INDEXES YIELD name, state WHERE name STARTS WITH 'sheaf_' AND state <> 'ONLINE'",
    );
    if (waiting.length === 0) return;
    const stuck = waiting.find(({ state }) => state === "FAILED" || Date.now() > deadline);
    if (stuck)
      throw new SheafError(
        "SERVER_FAILED",
        `Neo4j has not built the index ${stuck.name}, which is ${stuck.state}. Its log says why. Drop that index, and try again.`,
      );
    await sleep(50);
  }
}

/** Applies the migrations that the graph lacks, and refuses a graph that a later release has written. Gives the graph's id. */
export async function migrate(graph: Graph): Promise<string> {
  let marker = await readMarker(graph);
  if (!marker) await checkUnused(graph);
  const format = marker?.format ?? 0;
  if (format > MIGRATIONS.length) {
    throw new SheafError(
      "NEWER_FORMAT",
      `The graph has format ${format}, and this Sheaf knows formats up to ${MIGRATIONS.length}. Upgrade Sheaf; nothing was changed.`,
    );
  }
  for (let next = format + 1; next <= MIGRATIONS.length; next++) {
    for (const step of MIGRATIONS[next - 1] ?? []) await (typeof step === "string" ? graph.write(step) : step(graph));
    await awaitIndexes(graph);
    [marker] = await graph.write<Marker>(
      `MERGE (n:Sheaf {name: 'graph'}) ON CREATE SET n.id = randomUUID()
       SET n.format = CASE WHEN n.format > $format THEN n.format ELSE $format END RETURN n.format AS format, n.id AS id`,
      { format: BigInt(next) },
    );
  }
  return marker?.id ?? "";
}
