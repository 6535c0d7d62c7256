import type { ModelKey } from "@sheaf/core";
import { clearLeftovers } from "./clear.ts";
import type { Graph } from "./graph.ts";
import { findRevision } from "./revisions.ts";

/** Takes a model out of every answer in one step, then deletes its nodes and its history. */
export async function removeModel(graph: Graph, key: ModelKey): Promise<void> {
  await findRevision(graph, key);
  await graph.write(
    `MATCH (m:Model {portfolio: $portfolio, name: $model}) SET m.lock = true
     WITH m MATCH (m)-[:CURRENT]->(current)
     MERGE (l:Leftover {id: current.id}) SET l.portfolio = $portfolio, l.model = $model
     WITH m MATCH (m)<-[:REVISION_OF]-(r)
     OPTIONAL MATCH (r)-[:HAS_FINDING]->(f)
     DETACH DELETE f, r, m`,
    { portfolio: key.portfolio, model: key.model },
  );
  await clearLeftovers(graph, key);
}
