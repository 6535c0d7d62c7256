import { setTimeout as sleep } from "node:timers/promises";
import { asSheafError, isPassing, SheafError, type Progress } from "@sheaf/model";
import { UnrecoverableError, WaitingError, Worker, type Job } from "bullmq";
import { JobFailure, viewOf, type JobView } from "./job.ts";
import type { JobQueue } from "./queue.ts";
import { connectRedis } from "./redis.ts";

export interface Running<Payload> {
  id: string;
  data: Payload;
  /** Whether an earlier attempt may have left something behind. */
  isRepeat: boolean;
  /** Fires when the job is to be handed back. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

export interface Handler<Payload> {
  concurrency: number;
  /** A JobFailure or SheafError with a passing code is retried; any other fails the job at once. */
  run(job: Running<Payload>): Promise<unknown>;
  /** For imports: called once the queue has recorded that a job is done, or has failed for good. */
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

async function attempt<Payload extends { version: number }>(
  handler: Handler<Payload>,
  job: Job<Payload>,
  token: string | undefined,
  signal: AbortSignal,
): Promise<unknown> {
  let reported = 0;
  // Redis writes each report to disk, so they are spaced out.
  const report = (progress: Progress): void => {
    if (Date.now() - reported < PROGRESS_MILLISECONDS) return;
    reported = Date.now();
    job.updateProgress(progress).catch(() => undefined);
  };
  try {
    if (job.data.version !== 1)
      throw new SheafError("NEWER_FORMAT", "A later Sheaf queued this job. Upgrade the workers, then retry it.");
    return await handler.run({ id: job.id ?? "", data: job.data, isRepeat: job.attemptsStarted > 1, signal, report });
  } catch (error) {
    if (signal.aborted) {
      await job.moveToWait(token);
      throw new WaitingError();
    }
    const failure = error instanceof JobFailure ? error : new JobFailure(asSheafError(error));
    throw isPassing(failure.report) ? failure : new UnrecoverableError(failure.message);
  }
}

/** Works through one of the queues until it is stopped. */
export async function consume<Payload extends { version: number }>(
  queue: JobQueue,
  name: "imports" | "plans",
  handler: Handler<Payload>,
): Promise<Consumer> {
  const connection = await connectRedis(queue.url, "consumer");
  const lockDuration = Math.ceil(queue.settings.lockSeconds * 1000);
  const worker = new Worker<Payload>(
    name,
    (job, token, signal) => attempt(handler, job, token, signal ?? new AbortController().signal),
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
  const finished = (job: unknown, state: string): void =>
    handler.onFinished?.(viewOf(job as Parameters<typeof viewOf>[0], state));
  worker.on("completed", (job) => finished(job, "completed"));
  worker.on("failed", (job) => job?.finishedOn && finished(job, "failed"));
  return {
    isAlive: () => worker.isRunning() && !worker.closing && connection.status === "ready",
    async stop(graceSeconds) {
      const timers = new AbortController();
      const closing = worker.close().then(() => true);
      const closesWithin = (seconds: number): Promise<boolean> =>
        Promise.race([closing, sleep(seconds * 1000, false, timers).catch(() => false)]);
      if (!(await closesWithin(graceSeconds))) {
        worker.cancelAllJobs();
        // With a server away even this can hang. The job's lock then lapses, which hands it back as well.
        await closesWithin(HAND_BACK_SECONDS);
      }
      timers.abort();
      connection.disconnect();
    },
  };
}
