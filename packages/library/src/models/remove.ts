import type { ModelKey } from "@sheaf/core";
import {
  deleteModel,
  findRevision,
  listRevisions,
  readModelState,
  recordRemoval,
  reviewTwins,
  setRoomTotals,
  type Relinking,
} from "@sheaf/graph";
import { changeInBuilding, parseJson, REMOVED_MEANWHILE, syncFacts, tryToClear } from "@sheaf/ingest";
import { roomTotals, type Snapshot } from "@sheaf/model";
import type { Services } from "../connection/services.ts";

/** Throws NOT_FOUND unless the model exists, or a file for it is on its way. */
export async function requireModelOrUpload({ graph, queue }: Services, key: ModelKey): Promise<void> {
  // The jobs are read first: one that ends meanwhile has then made the model.
  const jobs = await queue.importsBefore(key);
  if (!jobs.some(({ payload, hasEnded }) => payload.file && !hasEnded)) await findRevision(graph, key);
}

/** An earlier reader stored no totals with a revision, and the snapshot that has them may go with the model. */
async function keepRoomTotals({ graph, files }: Services, key: ModelKey): Promise<void> {
  for (const { revision } of await listRevisions(graph, key)) {
    const bytes = revision.rooms === null ? await files.read(revision.snapshot) : undefined;
    if (bytes) await setRoomTotals(graph, revision.id, roomTotals(await parseJson<Snapshot>(bytes)));
  }
}

/** The other models of its building lose their links to it in the same step. Returns false if any has changed meanwhile. */
async function tryToDelete(services: Services, key: ModelKey, isRestorable: boolean): Promise<boolean> {
  const state = await readModelState(services.graph, key);
  const { stamp, building } = state;
  if (stamp === null) return true;
  const commit = (relinking?: Relinking): Promise<boolean> =>
    deleteModel(services.graph, key, { stamp, isRestorable, revision: state.current?.number }, relinking);
  if (building === null) return commit();
  const atOnce = { ...services, readers: services.requestReaders };
  const { result } = await changeInBuilding(atOnce, { key, state, next: undefined }, commit);
  await syncFacts(services.graph, key.portfolio, { names: [], buildings: [building] });
  return result;
}

/**
 * Deletes a model with all its revisions. Uploads that were sent earlier are cancelled, running ones too. Where it `isRestorable`,
 * its files stay for as long as finished jobs do.
 */
export async function remove(services: Services, key: ModelKey, { isRestorable = false } = {}): Promise<void> {
  const { graph, queue } = services;
  await requireModelOrUpload(services, key);
  const order = await queue.nextOrder();
  for (const { id, payload, hasEnded } of await queue.importsBefore(key, order)) {
    // An archive's job goes on for its other models.
    if (!hasEnded && payload.model === key.model) await queue.cancel("import", id, REMOVED_MEANWHILE);
  }
  await recordRemoval(graph, key, order);
  await keepRoomTotals(services, key);
  while (!(await tryToDelete(services, key, isRestorable)));
  await reviewTwins(graph, key);
  await tryToClear(services, key);
}
