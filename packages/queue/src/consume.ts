import { setTimeout as sleep } from "node:timers/promises";
import { asSheafError, isTransient, SheafError, type Outcome, type Progress } from "@sheaf/core";
import { DelayedError, UnrecoverableError, WaitingError, type Job } from "bullmq";
import { JobFailure } from "./job-failure.ts";
import { JOB_KINDS, type JobKind, type Payload } from "./job-kinds.ts";
import { viewOf, type JobView, type StoredJob } from "./job-view.ts";
import { PacedWorker } from "./paced-worker.ts";
import type { JobQueue } from "./queue.ts";
import { connectRedis } from "./redis.ts";

export interface RunningJob<Kind extends JobKind> {
  id: string;
  data: Payload<Kind>;
  /** Whether an earlier attempt may have left something behind. */
  isRepeat: boolean;
  /** On the last attempt, even a transient failure is final. */
  isLastAttempt: boolean;
  /** Throws CANCELLED if the job has been cancelled. */
  checkCancelled: () => Promise<void>;
  /** Fires when the job is cancelled, or is to be handed back. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

export interface Handler<Kind extends JobKind> {
  concurrency: number;
  /** A JobFailure or SheafError with a transient code is retried; any other fails the job at once. */
  run(job: RunningJob<Kind>): Promise<Outcome[]>;
  /** Whether the job must let an earlier one end first. It then waits without holding a worker. */
  mustWait?(payload: Payload<Kind>): Promise<boolean>;
  /** Called once the queue has recorded that a job is done, or has failed for good. */
  onFinished?: (job: JobView) => void;
  onError(error: Error): void;
}

export interface Consumer {
  /** Whether the consumer is connected to Redis and takes jobs. */
  isAlive(): boolean;
  /** Takes no more jobs. Those running get `graceSeconds` to finish, and then go back to the queue. */
  stop(graceSeconds: number): Promise<void>;
}

const PROGRESS_MILLISECONDS = 200;
const WAIT_MILLISECONDS = 500;
const CANCEL_POLL_MILLISECONDS = 1_000;
const HAND_BACK_SECONDS = 15;
const JOBS_PER_PROMOTION = 10;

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
  queue: JobQueue,
  kind: Kind,
  handler: Handler<Kind>,
  job: Job<Payload<Kind>>,
  { token, handBack }: { token: string | undefined; handBack: AbortSignal },
): Promise<Outcome[]> {
  const { id = "", data } = job;
  const { report, stop } = progressReporter(job);
  const cancel = new AbortController();
  async function checkCancelled(): Promise<void> {
    const why = await queue.cancellation(kind, id);
    if (why) cancel.abort(new SheafError(why.code, why.message));
    cancel.signal.throwIfAborted();
  }
  const timer = setInterval(() => void checkCancelled().catch(() => undefined), CANCEL_POLL_MILLISECONDS);
  try {
    await queue.endWaiting(kind, id, data);
    if (data.version > JOB_KINDS[kind].version)
      throw new SheafError("NEWER_FORMAT", "A later Sheaf queued this job. Upgrade the workers, then retry it.");
    if (await handler.mustWait?.(data)) {
      await checkCancelled();
      await job.updateData({ ...data, waits: (data.waits ?? 0) + 1 });
      await job.moveToDelayed(Date.now() + WAIT_MILLISECONDS, token);
      throw new DelayedError();
    }
    const isRepeat = job.attemptsStarted - (data.waits ?? 0) > 1;
    const isLastAttempt = job.attemptsMade + 1 >= (job.opts.attempts ?? 1);
    const signal = AbortSignal.any([handBack, cancel.signal]);
    return await handler.run({ id, data, isRepeat, isLastAttempt, checkCancelled, signal, report });
  } catch (error) {
    if (error instanceof DelayedError) throw error;
    await checkCancelled().catch(() => undefined);
    if (cancel.signal.aborted) {
      const outcomes = error instanceof JobFailure ? error.outcomes : [];
      const why = asSheafError(cancel.signal.reason).toJSON();
      throw new UnrecoverableError(
        new JobFailure(
          why,
          outcomes.map((outcome) => (outcome.error ? { ...outcome, error: why } : outcome)),
        ).message,
      );
    }
    if (handBack.aborted) {
      await job.moveToWait(token);
      throw new WaitingError();
    }
    const failure = error instanceof JobFailure ? error : new JobFailure(asSheafError(error));
    throw isTransient(failure.report) ? failure : new UnrecoverableError(failure.message);
  } finally {
    clearInterval(timer);
    stop();
  }
}

/** Works through the jobs of one kind until it is stopped. */
export async function consume<Kind extends JobKind>(
  queue: JobQueue,
  kind: Kind,
  handler: Handler<Kind>,
): Promise<Consumer> {
  const { redis: connection } = await connectRedis(queue.url, "consumer");
  const lockDuration = Math.ceil(queue.settings.lockSeconds * 1000);
  const worker = new PacedWorker<Payload<Kind>>(
    JOB_KINDS[kind].queueName,
    (job, token, signal) =>
      attempt(queue, kind, handler, job, { token, handBack: signal ?? new AbortController().signal }),
    {
      connection,
      prefix: queue.settings.queuePrefix,
      concurrency: handler.concurrency,
      skipVersionCheck: true,
      lockDuration,
      stalledInterval: Math.ceil(lockDuration / 3),
      // A file that crashes its reader fails at once. A worker that dies is seldom the job's fault.
      maxStalledCount: 20,
      runRetryDelay: 1_000,
      settings: { backoffStrategy: (attempts) => Math.min(250 * 2 ** attempts, 60_000) * (0.75 + Math.random() / 2) },
    },
  );
  worker.on("error", (error) => handler.onError(error));
  let finishedJobs = 0;
  function finished(job: unknown, state: string): void {
    // If this fails, the next one makes up for it.
    if (++finishedJobs % JOBS_PER_PROMOTION === 0) queue.promoteOldest(kind).catch(() => undefined);
    handler.onFinished?.(viewOf(kind, job as StoredJob, state));
  }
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
