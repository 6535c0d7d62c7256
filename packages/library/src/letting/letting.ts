import type { ModelKey } from "@sheaf/core";
import { findRevision, readModelState } from "@sheaf/graph";
import { changedMeanwhile, firstKeyOf } from "@sheaf/ingest";
import type { EditedLetting, LettingEdits } from "@sheaf/leasing";
import type { Services } from "../connection/services.ts";
import type { lettingTask } from "./letting-tasks.ts";
import { saveEditedSheet } from "./save-edited-sheet.ts";
import type { Submission } from "../jobs/submission.ts";
import { runInReader } from "../reader/run-in-reader.ts";

/** Edits on the plan, and the revision that they start from. */
export interface LettingRequest extends LettingEdits {
  revision: number;
}

async function edit(
  services: Services,
  key: ModelKey,
  { revision, ...edits }: LettingRequest,
): ReturnType<typeof lettingTask> {
  const { graph, files, limits } = services;
  const stored = await findRevision(graph, key, revision);
  const firstKey = firstKeyOf(key, await readModelState(graph, key));
  return files.withFile(stored.snapshot, (snapshotPath) =>
    runInReader(services, "letting", { snapshotPath, edits, key: firstKey, limits }),
  );
}

/** Shows how the edits would let the building. Nothing is stored. */
export async function previewLetting(
  services: Services,
  key: ModelKey,
  request: LettingRequest,
): Promise<EditedLetting["letting"]> {
  return (await edit(services, key, request)).letting;
}

/** Makes the edited share sheet the model's, unless the model has another revision by the time that the job runs. */
export async function saveLetting(services: Services, key: ModelKey, request: LettingRequest): Promise<Submission> {
  const { number } = await findRevision(services.graph, key);
  if (number !== request.revision) throw changedMeanwhile(request.revision, number);
  const { csv, renamings } = await edit(services, key, request);
  return saveEditedSheet(
    services,
    key,
    csv,
    request.revision,
    renamings.length > 0 ? JSON.stringify(renamings) : undefined,
  );
}
