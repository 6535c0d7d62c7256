import type { ModelKey } from "@sheaf/core";
import { deleteModel, findRevision, readModelState, recordRemoval, type Relinking } from "@sheaf/graph";
import { changeInBuilding, REMOVED_MEANWHILE, tryToClear } from "@sheaf/ingest";
import type { Services } from "../connection/services.ts";

/** Throws NOT_FOUND unless the model exists, or a file for it is on its way. */
export async function requireModelOrUpload({ graph, queue }: Services, key: ModelKey): Promise<void> {
  // The jobs are read first: one that ends meanwhile has then made the model.
  const jobs = await queue.importsBefore(key);
  if (!jobs.some(({ payload, hasEnded }) => payload.file && !hasEnded)) await findRevision(graph, key);
}

/** The other models of its building lose their links to it in the same step. Returns false if any has changed meanwhile. */
async function tryToDelete(services: Services, key: ModelKey): Promise<boolean> {
  const state = await readModelState(services.graph, key);
  const { stamp, building } = state;
  if (stamp === null) return true;
  const commit = (relinking?: Relinking): Promise<boolean> => deleteModel(services.graph, key, stamp, relinking);
  if (building === null) return commit();
  const atOnce = { ...services, readers: services.requestReaders };
  return (await changeInBuilding(atOnce, { key, state, next: undefined }, commit)).result;
}

/** Deletes a model with all its revisions. Uploads that were sent earlier are cancelled, running ones too. */
export async function remove(services: Services, key: ModelKey): Promise<void> {
  const { graph, queue } = services;
  await requireModelOrUpload(services, key);
  const order = await queue.nextOrder();
  for (const { id, payload, hasEnded } of await queue.importsBefore(key, order)) {
    // An archive's job goes on for its other models.
    if (!hasEnded && payload.model === key.model) await queue.cancel("import", id, REMOVED_MEANWHILE);
  }
  await recordRemoval(graph, key, order);
  while (!(await tryToDelete(services, key)));
  await tryToClear(services, key);
}
