import type { ModelKey } from "@sheaf/core";
import type { Graph } from "./graph.ts";
import { stepLabel } from "./steps.ts";

// A group may have millions of memberships, which are too many for the transaction that deletes the group.
const DELETE_MEMBERSHIPS = `
  MATCH (g:IfcGroup {revision: $id}) USING INDEX g:IfcGroup(revision)
  MATCH (g)<-[e:MEMBER_OF]-()
  CALL (e) { DELETE e } IN TRANSACTIONS OF 20000 ROWS`;

const DELETE_NODES = `${stepLabel("clear-nodes")}
  MATCH (n:IfcObjectDefinition {revision: $id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
  WHERE n.stepId IS NOT NULL
  CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2000 ROWS`;

export interface DraftRecord extends ModelKey {
  id: string;
  job: string;
  ageInHours: number;
}

export function listDrafts(graph: Graph, job?: string): Promise<DraftRecord[]> {
  return graph.read(
    `MATCH (d:Draft) WHERE $job IS NULL OR d.job = $job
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
    `MATCH (l:Leftover) WHERE $model IS NULL OR (l.portfolio = $portfolio AND l.model = $model)
     RETURN l.id AS id, EXISTS { (:Revision {id: l.id})<-[:CURRENT]-() } AS isCurrent`,
    { portfolio: key?.portfolio ?? null, model: key?.model ?? null },
  );
  for (const { id, isCurrent } of leftovers) {
    // A worker discards its draft when the reply to its publishing is lost, though the publishing may have succeeded.
    if (!isCurrent) {
      await graph.write(DELETE_MEMBERSHIPS, { id });
      await graph.write(DELETE_NODES, { id });
      await graph.write(
        `MATCH (r:Revision {id: $id}) REMOVE r.measureNames, r.measureUnits, r.measureObjects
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
