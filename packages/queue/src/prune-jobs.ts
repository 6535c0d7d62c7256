import { JOB_KINDS, type Payload } from "./job-kinds.ts";
import { STATES } from "./job-states.ts";
import { viewOf, type JobView } from "./job-view.ts";
import type { KindQueue } from "./kind-queue.ts";

const MAX_FINISHED_JOBS = 100_000;

export interface PrunedJobs {
  dropped: number;
  /** The jobs that may yet run. */
  open: { payload: Payload; job: JobView }[];
}

/** Drops the finished jobs that are past their time or their number. */
export async function pruneJobs(queues: KindQueue[], before: Date): Promise<PrunedJobs> {
  const age = Math.max(0, Date.now() - before.getTime());
  const pruned: PrunedJobs = { dropped: 0, open: [] };
  for (const { kind, queue, index } of queues) {
    const gone = new Set<string>();
    for (const state of ["completed", "failed"] as const) {
      const old = await queue.clean(age, 0, state);
      const surplus = (await queue.getJobCountByTypes(state)) - MAX_FINISHED_JOBS;
      const ids = old.concat(surplus > 0 ? await queue.clean(0, surplus, state) : []);
      for (const id of ids) gone.add(id);
      // Completed follow-up jobs are not counted, since `sheaf jobs` does not list them.
      if (state === "failed" || !JOB_KINDS[kind].isFollowUp) pruned.dropped += ids.length;
    }
    await index.sweep(gone);
    // One call reads all states at once, so no job slips between them.
    for (const job of await queue.getJobs([...STATES.queued, "active", "failed"]))
      pruned.open.push({ payload: job.data, job: viewOf(kind, job, job.finishedOn ? "failed" : "wait") });
  }
  return pruned;
}
