import { setTimeout as sleep } from "node:timers/promises";
import { asSheafError, isTransient, SheafError, type Outcome, type Progress } from "@sheaf/core";
import { UnrecoverableError, WaitingError, Worker, type Job } from "bullmq";
import { JobFailure } from "./job-failure.ts";
import { JOB_KINDS, type JobKind, type Payload } from "./job-kinds.ts";
import { viewOf, type JobView, type StoredJob } from "./job-view.ts";
import type { JobQueue } from "./queue.ts";
import { connectRedis } from "./redis.ts";

export interface RunningJob<Kind extends JobKind> {
  id: string;
  data: Payload<Kind>;
  /** Whether an earlier attempt may have left something behind. */
  isRepeat: boolean;
  /** Fires when the job is to be handed back. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

export interface Handler<Kind extends JobKind> {
  concurrency: number;
  /** A JobFailure or SheafError with a transient code is retried; any other fails the job at once. */
  run(job: RunningJob<Kind>): Promise<Outcome[]>;
  /** Called once the queue has recorded that a job is done, or has failed for good. */
  onFinished?: (job: JobView) => void;
  onError(error: Error): void;
}

export interface Consumer {
  /** Whether it is connected to Redis and takes jobs. */
  isAlive(): boolean;
  /** Takes no more jobs. Those running get `graceSeconds` to finish, and then go back to the queue. */
  stop(graceSeconds: number): Promise<void>;
}

const PROGRESS_MILLISECONDS = 200;
const HAND_BACK_SECONDS = 15;

/** Redis writes each report to disk, so they are spaced out. The latest is never lost. */
function progressReporter(job: Pick<Job, "updateProgress">): {
  report: (progress: Progress) => void;
  stop: () => void;
} {
  let timer: NodeJS.Timeout | undefined;
  let unsent: Progress | undefined;
  function send(): void {
    timer = unsent && setTimeout(send, PROGRESS_MILLISECONDS);
    if (unsent) job.updateProgress(unsent).catch(() => undefined);
    unsent = undefined;
  }
  function report(progress: Progress): void {
    unsent = progress;
    if (!timer) send();
  }
  return { report, stop: () => clearTimeout(timer) };
}

async function attempt<Kind extends JobKind>(
  kind: Kind,
  handler: Handler<Kind>,
  job: Job<Payload<Kind>>,
  token: string | undefined,
  signal: AbortSignal,
): Promise<Outcome[]> {
  const { report, stop } = progressReporter(job);
  try {
    if (job.data.version > JOB_KINDS[kind].version)
      throw new SheafError("NEWER_FORMAT", "A later Sheaf queued this job. Upgrade the workers, then retry it.");
    return await handler.run({ id: job.id ?? "", data: job.data, isRepeat: job.attemptsStarted > 1, signal, report });
  } catch (error) {
    if (signal.aborted) {
      await job.moveToWait(token);
      throw new WaitingError();
    }
    const failure = error instanceof JobFailure ? error : new JobFailure(asSheafError(error));
    throw isTransient(failure.report) ? failure : new UnrecoverableError(failure.message);
  } finally {
    stop();
  }
}

/** Works through the jobs of one kind until it is stopped. */
export async function consume<Kind extends JobKind>(
  queue: JobQueue,
  kind: Kind,
  handler: Handler<Kind>,
): Promise<Consumer> {
  const connection = await connectRedis(queue.url, "consumer");
  const lockDuration = Math.ceil(queue.settings.lockSeconds * 1000);
  const worker = new Worker<Payload<Kind>>(
    JOB_KINDS[kind].queueName,
    (job, token, signal) => attempt(kind, handler, job, token, signal ?? new AbortController().signal),
    {
      connection,
      prefix: queue.settings.queuePrefix,
      concurrency: handler.concurrency,
      lockDuration,
      stalledInterval: Math.ceil(lockDuration / 3),
      // A file that crashes its reader fails at once. A worker that dies is seldom the job's fault.
      maxStalledCount: 20,
      runRetryDelay: 1_000,
      settings: { backoffStrategy: (attempts) => Math.min(250 * 2 ** attempts, 60_000) * (0.75 + Math.random() / 2) },
    },
  );
  worker.on("error", (error) => handler.onError(error));
  const finished = (job: unknown, state: string): void => handler.onFinished?.(viewOf(kind, job as StoredJob, state));
  worker.on("completed", (job) => finished(job, "completed"));
  worker.on("failed", (job) => {
    if (!job?.finishedOn) return;
    queue.counters.add(`failed-jobs ${kind}`);
    finished(job, "failed");
  });
  return {
    isAlive: () => worker.isRunning() && !worker.closing && connection.status === "ready",
    async stop(graceSeconds) {
      const timers = new AbortController();
      const closing = worker.close().then(() => true);
      const closesWithin = (seconds: number): Promise<boolean> =>
        Promise.race([closing, sleep(seconds * 1000, false, timers).catch(() => false)]);
      if (!(await closesWithin(graceSeconds))) {
        worker.cancelAllJobs();
        // With a server away even this can hang. The job's lock then expires, which hands it back as well.
        await closesWithin(HAND_BACK_SECONDS);
      }
      timers.abort();
      connection.disconnect();
    },
  };
}
