import { asSheafError, type ModelKey, type Outcome, type Priority, type Source } from "@sheaf/core";
import type { FloorPlan } from "@sheaf/model";
import type { RunningJob } from "@sheaf/queue";
import type { JobServices } from "../services.ts";
import { floorPlansKey, readStoredFloorPlans, writeFloorPlans } from "../stored-json.ts";

/** Asks for a file's floor plans, unless that is under way. One that has failed is tried anew. */
export function requestFloorPlans(
  { queue }: Pick<JobServices, "queue">,
  key: ModelKey,
  file: Source,
  priority?: Priority,
): Promise<string> {
  return queue.add("floor-plans", { ...key, file }, { id: floorPlansKey(file), priority });
}

/** Asks again for plans that failed because their file was missing, once that is back in the store. */
export async function redrawFailedFloorPlans(
  services: Pick<JobServices, "queue">,
  key: ModelKey,
  file: Source,
): Promise<void> {
  const job = await services.queue.find(floorPlansKey(file));
  if (job?.error) await requestFloorPlans(services, key, file);
}

/** Gives a file's floor plans: the stored ones, or else drawn now and stored. */
export async function drawFloorPlans(
  { files, readers, limits }: Pick<JobServices, "files" | "readers" | "limits">,
  file: Source,
  signal?: AbortSignal,
): Promise<FloorPlan[]> {
  const stored = await readStoredFloorPlans(files, file);
  if (stored) return stored;
  const plans = await files.withFile(file.sha256, (path) =>
    readers.call("floorPlans", { path, entry: file.entry, encoding: file.encoding, limits }, limits, signal),
  );
  await writeFloorPlans(files, file, plans);
  return plans;
}

export async function runFloorPlansJob(services: JobServices, job: RunningJob<"floor-plans">): Promise<Outcome[]> {
  try {
    await drawFloorPlans(services, job.data.file, job.signal);
    return [];
  } catch (error) {
    if (!job.signal.aborted) {
      services.log.warn({ jobId: job.id, error: asSheafError(error).toJSON() }, "floor plans failed");
      services.trace(error, { jobId: job.id });
    }
    throw error;
  }
}
