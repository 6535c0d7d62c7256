import { modelId, type ModelKey } from "@sheaf/core";
import { discardDrafts, listDrafts } from "./clear.ts";
import type { Graph } from "./graph.ts";

/**
 * Takes a model out of every answer in one step, with its history. `order` is the removal's place among all uploads. No
 * earlier one can publish afterwards: one that has a draft already loses it, and any other meets the record of the removal.
 * The nodes stay as leftovers, to be cleared.
 */
export async function removeModel(graph: Graph, key: ModelKey, order: number): Promise<void> {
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
  await graph.write(
    `MATCH (m:Model {portfolio: $portfolio, name: $model}) SET m.lock = true
     WITH m MATCH (m)-[:CURRENT]->(current)
     MERGE (l:Leftover {id: current.id}) SET l.portfolio = $portfolio, l.model = $model
     WITH m MATCH (m)<-[:REVISION_OF]-(r)
     OPTIONAL MATCH (r)-[:HAS_FINDING]->(f)
     DETACH DELETE f, r, m`,
    given,
  );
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
