import { asSheafError, type ModelKey } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { stepLabel } from "../connection/steps.ts";

// A group may have millions of memberships, which are too many for the transaction that deletes the group.
const DELETE_MEMBERSHIPS = `
  MATCH (g:IfcGroup {revision: $id}) USING INDEX g:IfcGroup(revision)
  MATCH (g)<-[e:MEMBER_OF]-()
  WITH e LIMIT $limit DELETE e RETURN count(*) AS deleted`;

const DELETE_NODES = `${stepLabel("clear-nodes")}
  MATCH (n:IfcObjectDefinition {revision: $id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
  WHERE n.stepId IS NOT NULL
  WITH n LIMIT $limit DETACH DELETE n RETURN count(*) AS deleted`;

/** Another program may use the labels Draft and Leftover too. Sheaf's have a UUID, a portfolio and a model. */
const isOurs = (node: string): string =>
  `${node}.id =~ '[0-9a-f-]{36}' AND ${node}.portfolio IS :: STRING NOT NULL AND ${node}.model IS :: STRING NOT NULL`;

/** Each batch is a statement of its own, because a server's time limit would end one that held them all. */
async function deleteInBatches(graph: Graph, cypher: string, id: string, batchSize: number): Promise<void> {
  let limit = batchSize;
  for (;;) {
    try {
      const [batch] = await graph.write<{ deleted: number }>(cypher, { id, limit: BigInt(limit) });
      if ((batch?.deleted ?? 0) < limit) return;
    } catch (error) {
      if (asSheafError(error).code !== "QUERY_TIMEOUT" || limit === 1) throw error;
      limit = Math.ceil(limit / 4);
    }
  }
}

export interface DraftRecord extends ModelKey {
  id: string;
  job: string;
  ageInHours: number;
}

export function listDrafts(graph: Graph, job?: string): Promise<DraftRecord[]> {
  return graph.read(
    `MATCH (d:Draft) WHERE ${isOurs("d")} AND ($job IS NULL OR d.job = $job)
     RETURN d.id AS id, d.job AS job, d.portfolio AS portfolio, d.model AS model, (timestamp() - d.begun) / 3.6e6 AS ageInHours`,
    { job: job ?? null },
  );
}

/** Makes drafts unpublishable, and marks their nodes for clearing. A worker that is still writing one fails at its next batch. */
export async function discardDrafts(graph: Graph, drafts: (ModelKey & { id: string })[]): Promise<void> {
  for (const { id, portfolio, model } of drafts) {
    await graph.write(
      `OPTIONAL MATCH (d:Draft {id: $id}) DELETE d
       MERGE (l:Leftover {id: $id}) SET l.portfolio = $portfolio, l.model = $model`,
      { id, portfolio, model },
    );
  }
}

/** Deletes the nodes of superseded revisions and discarded drafts, of one model or of all. Safe to cut off and repeat. */
export async function clearLeftovers(graph: Graph, key?: ModelKey): Promise<void> {
  const leftovers = await graph.write<{ id: string; isCurrent: boolean }>(
    `MATCH (l:Leftover) WHERE ${isOurs("l")} AND size(keys(l)) = 3 AND ($model IS NULL OR (l.portfolio = $portfolio AND l.model = $model))
     RETURN l.id AS id, EXISTS { (:Revision {id: l.id})<-[:CURRENT]-() } AS isCurrent`,
    { portfolio: key?.portfolio ?? null, model: key?.model ?? null },
  );
  for (const { id, isCurrent } of leftovers) {
    // A worker discards its draft when the reply to its publishing is lost, though the publishing may have succeeded.
    if (!isCurrent) {
      await deleteInBatches(graph, DELETE_MEMBERSHIPS, id, 20_000);
      await deleteInBatches(graph, DELETE_NODES, id, 2_000);
      await graph.write(
        `MATCH (r:Revision {id: $id}) REMOVE r.measureNames, r.measureUnits, r.measureObjects, r.searchText
         WITH r MATCH (r)-[:HAS_FINDING]->(f) DETACH DELETE f`,
        { id },
      );
    }
    await graph.write(
      "MATCH (l:Leftover {id: $id}) WHERE $isCurrent = EXISTS { (:Revision {id: $id})<-[:CURRENT]-() } DELETE l",
      { id, isCurrent },
    );
  }
}
