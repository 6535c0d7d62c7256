import { isTransient, withAllRights } from "@sheaf/core";
import {
  clearLeftovers,
  discardDrafts,
  forgetRemoval,
  forgetRemovedFiles,
  listPortfoliosWithPendingFacts,
  listDrafts,
  listRemovals,
  propertyNameWarnings,
  referencedFiles,
  tidyBuildings,
} from "@sheaf/graph";
import { isFinished, sourcesOfJob, type Payload } from "@sheaf/queue";
import { syncFacts } from "../facts/apply-facts.ts";
import { markFailures } from "./import-job.ts";
import type { JobServices } from "../services.ts";

export interface Pruned {
  jobs: number;
  files: number;
  /** Another graph has used the file store too, so its files were left alone. */
  storeIsShared: boolean;
}

/** A draft whose job this queue does not know may be another queue's, so it gets time to finish. */
const UNKNOWN_DRAFT_HOURS = 24;

/** Clears what failed jobs left in the graph, and drops old finished jobs and the old files that nothing refers to. */
export async function prune(
  { graph, queue, files }: Pick<JobServices, "graph" | "queue" | "files">,
  now = new Date(),
): Promise<Pruned> {
  for (const draft of await listDrafts(graph)) {
    const job = await queue.find(draft.job);
    if (job ? isFinished(job) : draft.ageInHours > UNKNOWN_DRAFT_HOURS) await discardDrafts(graph, [draft]);
  }
  await clearLeftovers(graph);
  const before = new Date(now.getTime() - queue.settings.keepHours * 3_600_000);
  // Jobs are read before revisions: a file that passes from the one to the other meanwhile is then still seen.
  const { dropped, open } = await queue.prune(before);
  for (const { payload, job } of open) {
    // A job whose workers kept dying, or could not reach Neo4j, has not marked its model itself.
    if (job.kind !== "import" || !job.error || !isTransient(job.error)) continue;
    const asSender = { graph: graph.actingFor(withAllRights(job.actor)) };
    await markFailures(asSender, { id: job.id, data: payload as Payload<"import"> }, job.outcomes);
  }
  for (const removal of await listRemovals(graph, before)) {
    if ((await queue.importsBefore(removal, removal.order)).length === 0) await forgetRemoval(graph, removal);
  }
  await forgetRemovedFiles(graph, before);
  // A job that was cancelled, or a process that was killed, may have left models without their facts.
  for (const portfolio of await listPortfoliosWithPendingFacts(graph)) await syncFacts(graph, portfolio);
  await tidyBuildings(graph, new Date(Date.now() - 3_600_000));
  const needed = open.flatMap(({ payload }) => sourcesOfJob(payload).map(({ sha256 }) => sha256));
  const { removed, isShared } = await files.prune(new Set([...needed, ...(await referencedFiles(graph))]), before);
  return { jobs: dropped, files: removed, storeIsShared: isShared };
}

const PRUNE_SECONDS = 3600;

/** Prunes, unless some process has done so within the hour. */
export async function pruneWhenDue(services: JobServices): Promise<void> {
  try {
    if (!(await services.queue.claimTurn("prune", PRUNE_SECONDS))) return;
    services.log.info(await prune(services), "pruned");
    for (const { code, message } of await propertyNameWarnings(services.graph)) services.log.warn({ code }, message);
  } catch (error) {
    services.log.warn({ error: String(error) }, "pruning failed");
    services.trace(error);
  }
}
