import { readModelState, sourcesOf, type RecoveredModel } from "@sheaf/graph";
import { JOB_KINDS } from "@sheaf/queue";
import type { JobServices } from "../services.ts";
import { importModel } from "./import-model.ts";

/** Imports a backed-up model's current file and sheet, as the job that first made that revision. A model that exists stays as it is. */
export async function recoverModel(
  services: JobServices,
  recovered: RecoveredModel,
  signal: AbortSignal,
): Promise<void> {
  const { portfolio, model, building, current } = recovered;
  if ((await readModelState(services.graph, recovered)).current) return;
  const request = {
    portfolio,
    model,
    building,
    ...sourcesOf(current),
    restores: current.number,
    snapshot: current.snapshot,
  };
  await importModel(services, {
    id: current.job,
    data: { ...request, version: JOB_KINDS.import.version, order: await services.queue.nextOrder(), priority: "low" },
    recovered,
    isRepeat: false,
    isLastAttempt: true,
    checkCancelled: () => Promise.resolve(signal.throwIfAborted()),
    signal,
    report: () => undefined,
  });
}
