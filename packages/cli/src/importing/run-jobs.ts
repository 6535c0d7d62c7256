import { isFinished, type JobView } from "@sheaf/jobs";
import { asSheafError, SheafError, type ModelKey, type Outcome, type Progress } from "@sheaf/model";
import { pruneWhenDue, startWorker } from "@sheaf/worker";
import type { Services } from "../services.ts";

/** One thing to queue. */
export interface Submission extends ModelKey {
  /** How the user named it. */
  file: string;
  /** Stores what the job needs, queues it, and gives its id. */
  submit(): Promise<string>;
}

/** A row of `import --json`. */
export type Result = Omit<Outcome, "status"> & { file: string; status: Outcome["status"] | "queued"; job?: string };

export interface RunOptions {
  detach?: boolean;
  /** Once it fires, the jobs that are not done stay in the queue. */
  signal?: AbortSignal;
  onProgress?: (submission: Submission, progress: Progress | undefined) => void;
  onResults?: (results: Result[]) => void;
}

const POLL_MILLISECONDS = 300;
/** Jobs run about in order, so only the oldest are asked after. */
const MOST_POLLED = 32;
const OUTAGE_SECONDS = 120;

/** Queues jobs and, unless detached, runs a worker until they are done, by it or by any other. */
export async function runJobs(
  services: Services,
  submissions: Submission[],
  { detach, signal, onProgress, onResults }: RunOptions = {},
): Promise<Result[]> {
  const results = new Map<Submission, Result[]>();
  const pending = new Map<string, Submission>();
  const settled = new Set<string>();
  let wake = (): void => undefined;
  const finish = (submission: Submission, outcomes: Omit<Result, "file">[], job?: string): void => {
    const rows = outcomes.map((outcome) => ({ file: submission.file, ...outcome, job }));
    results.set(submission, rows);
    onProgress?.(submission, undefined);
    onResults?.(rows);
  };
  const keyOf = ({ portfolio, model }: Submission): ModelKey => ({ portfolio, model });

  async function submitAll(): Promise<void> {
    for (const submission of submissions) {
      try {
        if (signal?.aborted)
          throw new SheafError("INTERRUPTED", "Sheaf was stopped before this file was queued. Import it again.");
        onProgress?.(submission, { stage: "storing" });
        pending.set(await submission.submit(), submission);
        onProgress?.(submission, undefined);
      } catch (error) {
        finish(submission, [{ ...keyOf(submission), status: "failed", error: asSheafError(error).toJSON() }]);
      }
    }
  }

  function take(id: string, job: JobView | undefined): void {
    const submission = pending.get(id);
    if (!submission) return;
    if (job && !isFinished(job))
      return job.progress?.stage === "queued" ? undefined : onProgress?.(submission, job.progress ?? undefined);
    pending.delete(id);
    const lost = {
      code: "INTERRUPTED",
      message: "The job is no longer in Redis, which may have lost its data. Import the file again.",
    } as const;
    finish(submission, job?.outcomes ?? [{ ...keyOf(submission), status: "failed", error: lost }], id);
  }

  async function waitForAll(submitting: Promise<void>): Promise<void> {
    let [isSubmitting, lastPoll, lastAnswer] = [true, Date.now(), Date.now()];
    void submitting.then(() => ((isSubmitting = false), wake()));
    while ((isSubmitting || pending.size > 0) && !signal?.aborted) {
      if (settled.size === 0) {
        const timer = setTimeout(() => wake(), POLL_MILLISECONDS);
        await new Promise<void>((resolve) => (wake = resolve));
        clearTimeout(timer);
      }
      const isDue = Date.now() - lastPoll >= POLL_MILLISECONDS;
      const ids = [...settled, ...(isDue ? [...pending.keys()].slice(0, MOST_POLLED) : [])];
      settled.clear();
      if (isDue) lastPoll = Date.now();
      try {
        await Promise.all(ids.map(async (id) => take(id, await services.queue.find(id))));
        if (ids.length > 0 || pending.size === 0) lastAnswer = Date.now();
      } catch (error) {
        if (Date.now() - lastAnswer > OUTAGE_SECONDS * 1000) throw error;
      }
    }
  }

  const submitting = submitAll();
  if (!detach) {
    const worker = await startWorker(services, {
      concurrency: 2,
      isService: false,
      onSettled: (id) => (settled.add(id), wake()),
    });
    await waitForAll(submitting).finally(() => worker.stop(signal?.aborted ? services.settings.graceSeconds : 0));
    for (const id of [...pending.keys()].slice(0, MOST_POLLED))
      await services.queue.find(id).then(
        (job) => take(id, job),
        () => undefined,
      );
    if (!signal?.aborted) await pruneWhenDue(services);
  }
  await submitting;
  for (const [id, submission] of pending) finish(submission, [{ ...keyOf(submission), status: "queued" }], id);
  return submissions.flatMap((submission) => results.get(submission) ?? []);
}
