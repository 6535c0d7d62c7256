// A removed model leaves a record with its revisions, so that `changes` can tell of it, and for a while `restore` can undo a mirror.
import type { ModelKey } from "@sheaf/core";
import type { RoomTotals } from "@sheaf/model";
import type { Graph } from "../connection/graph.ts";
import { REVISION_FIELDS, type StoredRevision } from "../reading/revisions.ts";

/** Leaves of the revision `r` only what `changes` needs. Its files can then be pruned. */
export const STRIP_REVISION =
  "SET r = r {.number, .importedAt, .area, .rooms} REMOVE r:Revision SET r:SheafRemovedRevision";

export interface RemovedModel {
  id: string;
  building: string | null;
  formerNames: string[];
  removedAt: string;
  leases: string | null;
  /** Its revisions, the oldest first. The list is empty once it can no longer be restored. */
  revisions: StoredRevision[];
}

/** Finds the model of this name that was removed last; of several, the last that can still be restored. */
export async function findRemovedModel(
  graph: Graph,
  { portfolio, model }: ModelKey,
): Promise<RemovedModel | undefined> {
  const [found] = await graph.read<RemovedModel>(
    `MATCH (gone:SheafRemovedModel {name: $model, portfolio: $portfolio})
     WITH gone, COLLECT { MATCH (gone)<-[:REVISION_OF]-(r:Revision) RETURN ${REVISION_FIELDS} ORDER BY r.number } AS revisions
     RETURN gone.id AS id, gone.building AS building, coalesce(gone.formerNames, []) AS formerNames, gone.removedAt AS removedAt,
       gone.leases AS leases, revisions
     ORDER BY revisions = [], removedAt DESC LIMIT 1`,
    { portfolio, model },
  );
  return found;
}

/** The part of the publishing statement in which the model `m` takes over the revisions of the removed model `$revives`. */
export const REVIVE = `
  CALL (m, old) {
    MATCH (gone:SheafRemovedModel {name: $model, id: $revives})<-[link:REVISION_OF]-(earlier:Revision) WHERE old IS NULL
    CREATE (earlier)-[:REVISION_OF]->(m)
    DELETE link
    SET m.formerNames = gone.formerNames, gone.isRestorable = null, gone.leases = null
  }`;

/** Ends the time in which the models that were removed before `before` can be restored. */
export async function forgetRemovedFiles(graph: Graph, before: Date): Promise<void> {
  await graph.write(
    `MATCH (gone:SheafRemovedModel) WHERE gone.isRestorable AND gone.removedAt < $before REMOVE gone.isRestorable, gone.leases
     WITH gone MATCH (gone)<-[:REVISION_OF]-(r:Revision)
     FOREACH (finding IN [(r)-[:HAS_FINDING]->(f) | f] | DETACH DELETE finding)
     ${STRIP_REVISION}`,
    { before: before.toISOString() },
  );
}

/** Gives a revision of an earlier reader the totals that its snapshot holds. */
export async function setRoomTotals(graph: Graph, id: string, { area, rooms }: RoomTotals): Promise<void> {
  await graph.write("MATCH (r:Revision {id: $id}) SET r.area = $area, r.rooms = toInteger($rooms)", {
    id,
    area,
    rooms,
  });
}
