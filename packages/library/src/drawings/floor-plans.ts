import { SheafError, type ModelKey } from "@sheaf/core";
import { findRevision, sourcesOf } from "@sheaf/graph";
import { floorPlansKey, readStoredFloorPlans, requestFloorPlans } from "@sheaf/ingest";
import type { FloorPlan } from "@sheaf/model";
import type { Services } from "../connection/services.ts";

/** Gives the spaces' outlines by storey. Returns undefined until a worker has drawn them, and sees to it that one will. */
export async function getFloorPlans(
  services: Services,
  key: ModelKey,
): Promise<{ revision: number; storeys: FloorPlan[] } | undefined> {
  const revision = await findRevision(services.graph, key);
  const { file } = sourcesOf(revision);
  const storeys = await readStoredFloorPlans(services.files, file);
  if (storeys) return { revision: revision.number, storeys };
  const job = await services.queue.find(floorPlansKey(file));
  if (job?.error) {
    throw new SheafError(
      job.error.code,
      `The floor plans could not be drawn. ${job.error.message} Retry its job. \`sheaf retry ${job.id}\` does that.`,
    );
  }
  // Someone is waiting for these.
  await requestFloorPlans(services, key, file, "high");
  return undefined;
}
