import { randomUUID } from "node:crypto";
import { STRIP_REVISION } from "./removed-models.ts";
import { FACT_PREFIX, modelId, type ModelKey } from "@sheaf/core";
import { changeModel, type Relinking } from "./building-links.ts";
import { discardDrafts, listDrafts } from "./clear.ts";
import type { Graph } from "../connection/graph.ts";

/**
 * Records a removal with its `order`, its sequence number among all uploads. No earlier upload can publish after this: one that has a draft already
 * loses it, and any other meets the record.
 */
export async function recordRemoval(graph: Graph, key: ModelKey, order: number): Promise<void> {
  const given = { ...key, key: modelId(key), order: BigInt(order) };
  await graph.write(
    `MERGE (removal:SheafRemoval {key: $key}) SET removal.at = timestamp()
     SET removal.order = CASE WHEN removal.order > $order THEN removal.order ELSE $order END`,
    given,
  );
  await discardDrafts(
    graph,
    (await listDrafts(graph)).filter((draft) => modelId(draft) === given.key),
  );
}

const DELETE_MODEL = `
  MATCH (m:Model {portfolio: $portfolio, name: $model}) SET m.lock = true REMOVE m.lock
  WITH m WHERE m.stamp = $stamp
  MATCH (m)-[:CURRENT]->(current)
  MERGE (l:Leftover {id: current.id}) SET l.portfolio = $portfolio, l.model = $model
  CREATE (gone:SheafRemovedModel) SET gone = m {.portfolio, .name, .building, .formerNames}, gone += $record
  SET gone.leases = CASE WHEN gone.isRestorable THEN m.leases END
  FOREACH (key IN [key IN keys(m) WHERE key STARTS WITH '${FACT_PREFIX}'] | SET gone[key] = m[key])
  WITH m, gone, [(m)<-[:REVISION_OF]-(r) | r] AS revisions
  FOREACH (r IN revisions |
    FOREACH (finding IN [(r)-[:HAS_FINDING]->(f) | f] | DETACH DELETE finding)
    FOREACH (link IN [(r)-[has:HAS_PROJECT]->() | has] | DELETE link)
    CREATE (r)-[:REVISION_OF]->(gone))
  FOREACH (r IN CASE WHEN gone.isRestorable IS NULL THEN revisions END | ${STRIP_REVISION})
  DETACH DELETE m
  WITH true AS isRemoved`;

/**
 * Takes a model out of every answer in one step. Its nodes stay as leftovers, to be cleared. Unless it `isRestorable`, its
 * revisions keep only their times and totals. Returns false if the model no longer has this `stamp`, or its building has changed.
 */
export async function deleteModel(
  graph: Graph,
  key: ModelKey,
  { stamp, isRestorable, revision }: { stamp: string; isRestorable: boolean; revision?: number },
  relinking: Relinking | undefined,
): Promise<boolean> {
  const record = { id: randomUUID(), removedAt: new Date().toISOString(), isRestorable: isRestorable || null };
  const detail = isRestorable ? "its file has left the mirrored folder" : undefined;
  const event = { portfolio: key.portfolio, model: key.model, action: "removed", revision, detail } as const;
  const change = { body: DELETE_MODEL, result: "RETURN isRemoved", parameters: { ...key, stamp, record }, event };
  return (await changeModel(graph, change, relinking)).length > 0;
}

export interface Removal extends ModelKey {
  order: number;
}

export async function listRemovals(graph: Graph, before: Date): Promise<Removal[]> {
  const rows = await graph.read<{ key: string; order: number }>(
    "MATCH (removal:SheafRemoval) WHERE removal.at < $before RETURN removal.key AS key, removal.order AS order",
    { before: before.getTime() },
  );
  return rows.map(({ key, order }) => {
    const [portfolio, model] = JSON.parse(key) as [string, string];
    return { portfolio, model, order };
  });
}

export async function forgetRemoval(graph: Graph, removal: Removal): Promise<void> {
  await graph.write("MATCH (removal:SheafRemoval {key: $key, order: $order}) DELETE removal", {
    key: modelId(removal),
    order: BigInt(removal.order),
  });
}
