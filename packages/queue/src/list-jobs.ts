import { inChunks, type JobStatus } from "@sheaf/core";
import type { IndexEntry } from "./job-index.ts";
import { JOB_KINDS, type JobKind } from "./job-kinds.ts";
import { STATES } from "./job-states.ts";
import type { JobView } from "./job-view.ts";
import type { KindQueue } from "./kind-queue.ts";

const JOBS_LOADED_AT_ONCE = 200;

export interface JobFilter {
  status?: JobStatus;
  /** Without it, follow-up jobs are listed only if they have failed. */
  kind?: JobKind;
  portfolio?: string;
  limit?: number;
  offset?: number;
}

/** Gives one page of some portfolios' jobs, or of all, newest first, and how many there are. Only that page is loaded. */
export async function listJobs(
  queues: KindQueue[],
  portfolios: string[] | null,
  { status, kind, limit = Infinity, offset = 0 }: Omit<JobFilter, "portfolio">,
): Promise<{ jobs: JobView[]; count: number }> {
  const entries: (IndexEntry & { queue: KindQueue })[] = [];
  let count = 0;
  for (const queue of queues.filter((one) => !kind || one.kind === kind)) {
    const onlyFailed = !kind && JOB_KINDS[queue.kind].isFollowUp;
    if (onlyFailed && status && status !== "failed") continue;
    const states = onlyFailed ? STATES.failed : status && STATES[status];
    const completedAs = states?.includes("completed") ? status : undefined;
    for (const portfolio of portfolios ?? [undefined]) {
      const found = await queue.index.select({ portfolio, states, completedAs }, offset + limit);
      count += found.count;
      for (const entry of found.entries) entries.push({ ...entry, queue });
    }
  }
  const page = entries.sort((a, b) => b.order - a.order).slice(offset, offset + limit);
  const jobs: JobView[] = [];
  for (const some of inChunks(page, JOBS_LOADED_AT_ONCE)) {
    const loaded = await Promise.all(some.map(({ queue, id }) => queue.load(id)));
    jobs.push(...loaded.flatMap((job) => (job && (!status || job.status === status) ? job : [])));
  }
  return { jobs, count: count - (page.length - jobs.length) };
}
