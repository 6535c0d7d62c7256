import {
  asSheafError,
  isTransient,
  SheafError,
  type ErrorReport,
  type JobStatus,
  type Outcome,
  type Progress,
} from "@sheaf/core";
import { pruneWhenDue, startWorker } from "@sheaf/ingest";
import { isFinished, type JobView } from "@sheaf/queue";
import type { Services } from "../connection/services.ts";
import { StallWatch } from "./stall-watch.ts";
import type { Submission } from "./submission.ts";

/** A row of `import --json`. */
export type JobResult = Omit<Outcome, "status"> & {
  file: string;
  status: Exclude<JobStatus, "running"> | "removed";
  job?: string;
  /** The name that the model had until this mirror found its file under another. */
  renamedFrom?: string;
};

export interface RunOptions {
  detach?: boolean;
  /** Once it fires, the jobs that are not done stay in the queue. */
  signal?: AbortSignal;
  onProgress?: (submission: Submission, progress: Progress | undefined) => void;
  /** This is called once for each outage of Redis, which the run sits out for a while, and of each standstill of its jobs. */
  onDelay?: (message: string) => void;
  /** The former names of the models that were renamed for these jobs, by their new ones. */
  formerNames?: Map<string, string>;
  onResults?: (results: JobResult[]) => void;
}

const SUBMITTED_AT_ONCE = 4;
/** More jobs run than there are readers: an unchanged file needs none, and one file is published while the next is read. */
const JOBS_AT_ONCE = 6;
const POLL_MILLISECONDS = 250;
/** Jobs run about in order, so only the oldest are asked after. */
const MAX_POLLED = 8;
const OUTAGE_SECONDS = 120;
const LOST: ErrorReport = {
  code: "INTERRUPTED",
  message: "The job is no longer in Redis, which may have lost its data. Import the file again.",
};

/** The jobs of one command, from their submission to their results. */
class Run {
  readonly results = new Map<Submission, JobResult[]>();
  /** The submissions whose jobs have not ended, by job id. */
  readonly pending = new Map<string, Submission>();
  readonly stalls: StallWatch;
  private isSubmitting = true;
  private wake = (): void => undefined;

  constructor(
    private readonly services: Services,
    private readonly options: RunOptions,
  ) {
    this.stalls = new StallWatch(services.settings.stallSeconds, (message) => options.onDelay?.(message));
  }

  async submit(submissions: Submission[]): Promise<void> {
    const remaining = submissions.values();
    await Promise.all(Array.from({ length: SUBMITTED_AT_ONCE }, () => this.submitFrom(remaining)));
    this.isSubmitting = false;
    if (this.pending.size === 0) this.wake();
  }

  private async submitFrom(remaining: Iterable<Submission>): Promise<void> {
    const { signal } = this.options;
    for (const submission of remaining) {
      try {
        if (signal?.aborted)
          throw new SheafError("INTERRUPTED", "Sheaf was stopped before this file was queued. Import it again.");
        this.report(submission, { stage: "storing" });
        this.pending.set(await submission.submit(), submission);
        this.report(submission, undefined);
      } catch (error) {
        this.services.trace(error);
        this.finish(submission, [{ status: "failed", error: asSheafError(error).toJSON() }]);
      }
    }
  }

  /** A job that waits in the queue has no progress. */
  private report(submission: Submission, progress: Progress | undefined): void {
    this.stalls.update(submission, progress);
    this.options.onProgress?.(submission, progress);
  }

  /** Takes news of a job, which is undefined if Redis does not know it. */
  take(id: string, job: JobView | undefined): void {
    const submission = this.pending.get(id);
    if (!submission) return;
    if (job && !isFinished(job))
      return this.report(submission, job.progress?.stage === "queued" ? undefined : (job.progress ?? undefined));
    this.pending.delete(id);
    if (!job) this.finish(submission, [{ status: "failed", error: LOST }], id);
    else this.finish(submission, job.outcomes.length === 0 ? [{ status: "done" }] : job.outcomes, id);
    if (this.pending.size === 0) this.wake();
  }

  /** This command's own worker reports at once. Polling covers progress, and the jobs that other workers take. */
  async wait(): Promise<void> {
    const isOpen = (): boolean => (this.isSubmitting || this.pending.size > 0) && !this.options.signal?.aborted;
    let outageSince: number | undefined;
    while (isOpen()) {
      const timer = setTimeout(() => this.wake(), POLL_MILLISECONDS);
      await new Promise<void>((resolve) => (this.wake = resolve));
      clearTimeout(timer);
      try {
        await this.poll();
        outageSince = undefined;
      } catch (error) {
        if (!isTransient(asSheafError(error))) throw error;
        if (outageSince === undefined)
          this.options.onDelay?.(`${asSheafError(error).message} Sheaf waits up to ${OUTAGE_SECONDS} seconds for it.`);
        outageSince ??= Date.now();
        if (Date.now() - outageSince > OUTAGE_SECONDS * 1000) throw error;
      }
    }
  }

  async poll(): Promise<void> {
    const ids = [...this.pending.keys()].slice(0, MAX_POLLED);
    await Promise.all(ids.map((id) => this.pollOne(id)));
    if (ids.length === MAX_POLLED && !this.pending.has(ids.at(-1) ?? "")) await this.poll();
  }

  /** This command brings a worker, so its next jobs go before a batch of the same priority that waits for others. */
  private async pollOne(id: string): Promise<void> {
    const { queue } = this.services;
    const job = await queue.find(id);
    if (job?.status === "queued") await queue.promote(job.kind, id);
    this.take(id, job);
  }

  finish(submission: Submission, outcomes: (Partial<JobResult> & Pick<JobResult, "status">)[], job?: string): void {
    const { file, portfolio, model } = submission;
    const rows = outcomes.map((outcome) => {
      const renamedFrom = this.options.formerNames?.get(outcome.model ?? model);
      return { file, portfolio, model, ...outcome, job, ...(renamedFrom !== undefined && { renamedFrom }) };
    });
    this.results.set(submission, rows);
    this.stalls.finish(submission);
    this.options.onProgress?.(submission, undefined);
    this.options.onResults?.(rows);
  }
}

/** Queues jobs and, unless detached, runs a worker until they are done, by it or by any other. */
export async function runJobs(
  services: Services,
  submissions: Submission[],
  options: RunOptions = {},
): Promise<JobResult[]> {
  const { detach, signal } = options;
  const run = new Run(services, options);
  const submitting = run.submit(submissions);
  try {
    if (!detach) {
      const worker = await startWorker(services, {
        concurrency: JOBS_AT_ONCE,
        kinds: [...new Set(submissions.map(({ kind = "import" }) => kind))],
        onFinished: (job) => run.take(job.id, job),
        onQueueError: (error) => run.stalls.noteQueueError(error),
      });
      await run.wait().finally(() => worker.stop(signal?.aborted ? services.settings.graceSeconds : 0));
      if (!signal?.aborted) await pruneWhenDue(services);
    }
    await submitting;
    for (const [id, submission] of run.pending) run.finish(submission, [{ status: "queued" }], id);
  } finally {
    run.stalls.stop();
  }
  return submissions.flatMap((submission) => run.results.get(submission) ?? []);
}
