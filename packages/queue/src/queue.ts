import { randomUUID } from "node:crypto";
import { SheafError, type JobStatus, type Outcome } from "@sheaf/core";
import { Queue, type JobType } from "bullmq";
import type { Redis } from "ioredis";
import { Counters } from "./counters.ts";
import { JOB_KIND_NAMES, JOB_KINDS, sourcesOfJob, type JobKind, type JobRequests, type Payload } from "./job-kinds.ts";
import { viewOf, type JobView } from "./job-view.ts";
import { connectRedis, explainRedis } from "./redis.ts";

export interface QueueSettings {
  queuePrefix: string;
  maxQueuedJobs: number;
  keepHours: number;
  lockSeconds: number;
}

/** With consume.ts's back-off, these span about five minutes. */
const ATTEMPTS = 12;
const STATES: Record<JobStatus, JobType[]> = {
  running: ["active"],
  queued: ["wait", "delayed"],
  failed: ["failed"],
  imported: ["completed"],
  unchanged: ["completed"],
  done: ["completed"],
};
const ALL_STATES: JobType[] = ["wait", "delayed", "active", "failed", "completed"];

// Redis's own clock orders uploads from any machine, and still does after Redis has lost its data.
const NEXT_ORDER = `
  local now = redis.call('TIME')
  local order = string.format('%.0f', math.max(now[1] * 1e6 + now[2], (redis.call('GET', KEYS[1]) or 0) + 1))
  redis.call('SET', KEYS[1], order)
  return order`;

export interface JobFilter {
  status?: JobStatus;
  /** Without it, follow-up jobs are listed only if they have failed. */
  kind?: JobKind;
}

/** The producer's side of the queues. */
export class JobQueue {
  readonly counters: Counters;
  private readonly queues: Record<JobKind, Queue<Payload, Outcome[] | null>>;

  private constructor(
    private readonly redis: Redis,
    readonly url: string,
    readonly settings: QueueSettings,
  ) {
    const keep = { age: Math.ceil(settings.keepHours * 3600), count: 100_000 };
    const defaultJobOptions = {
      attempts: ATTEMPTS,
      backoff: { type: "capped" },
      removeOnComplete: keep,
      removeOnFail: keep,
    };
    const entries = JOB_KIND_NAMES.map((kind) => {
      const queue = new Queue(JOB_KINDS[kind].queueName, {
        connection: redis,
        prefix: settings.queuePrefix,
        defaultJobOptions,
      });
      // A lost connection also fails the command that needed it.
      queue.on("error", () => undefined);
      return [kind, queue];
    });
    this.queues = Object.fromEntries(entries) as JobQueue["queues"];
    this.counters = new Counters(redis, this.key("tallies"));
  }

  static async connect(url: string, settings: QueueSettings): Promise<JobQueue> {
    return new JobQueue(await connectRedis(url, "producer"), url, settings);
  }

  /** Refuses new imports while the queue is at its bound. */
  async checkRoom(): Promise<void> {
    const { wait = 0, delayed = 0 } = await this.counts("import");
    if (wait + delayed < this.settings.maxQueuedJobs) return;
    throw new SheafError(
      "QUEUE_FULL",
      `${wait + delayed} jobs are waiting, which is the bound. Try again later, start more workers, or raise SHEAF_MAX_QUEUED_JOBS.`,
    );
  }

  /**
   * Gives the job's id once Redis has the job. Its files must be in the store. Where a job has that id already, it
   * stays if it is under way, and is replaced if it has ended.
   */
  add<Kind extends JobKind>(kind: Kind, request: JobRequests[Kind], id?: string): Promise<string> {
    return this.ask(async () => {
      const queue = this.queues[kind];
      if (id && (await queue.getJob(id))?.finishedOn) await queue.remove(id);
      const order = Number(await this.redis.eval(NEXT_ORDER, 1, this.key("order")));
      const jobId = id ?? randomUUID();
      await queue.add(kind, { ...request, version: JOB_KINDS[kind].version, order }, { jobId });
      return jobId;
    });
  }

  find(id: string): Promise<JobView | undefined> {
    return this.ask(async () => {
      // A queue's other keys, such as `meta`, are no jobs.
      if (!/^[\da-f]{8}[\w-]{28,200}$/.test(id)) return undefined;
      for (const kind of JOB_KIND_NAMES) {
        // The state is read first, so that a finished job is read with its result.
        const state = await this.queues[kind].getJobState(id);
        const job = state === "unknown" ? undefined : await this.queues[kind].getJob(id);
        if (job) return viewOf(kind, job, state);
      }
      return undefined;
    });
  }

  async get(id: string): Promise<JobView> {
    const job = await this.find(id);
    if (job) return job;
    throw new SheafError(
      "NOT_FOUND",
      `There is no job ${id.slice(0, 120)}. Finished jobs are kept for ${this.settings.keepHours} hours; \`sheaf jobs\` lists them.`,
    );
  }

  /** Newest first. */
  list({ status, kind }: JobFilter = {}): Promise<JobView[]> {
    return this.ask(async () => {
      const found = new Map<string, { order: number; job: JobView }>();
      for (const each of kind ? [kind] : JOB_KIND_NAMES) {
        const isListed = (state: JobType): boolean =>
          state === "failed" || each === kind || !JOB_KINDS[each].isFollowUp;
        for (const state of (status ? STATES[status] : ALL_STATES).filter(isListed)) {
          for (const job of await this.queues[each].getJobs([state])) {
            if (job.id)
              found.set(job.id, { order: job.data.order || job.timestamp * 1000, job: viewOf(each, job, state) });
          }
        }
      }
      return [...found.values()]
        .sort((a, b) => b.order - a.order)
        .map(({ job }) => job)
        .filter((job) => !status || job.status === status);
    });
  }

  /** Queues a failed job again. It keeps its place in the order of uploads, so it never undoes a later one. */
  async retry(id: string): Promise<void> {
    const { kind, status } = await this.get(id);
    if (status !== "failed")
      throw new SheafError("REFUSED", `Job ${id} is ${status}, and only a failed job can be retried.`);
    await this.ask(async () => (await this.queues[kind].getJob(id))?.retry("failed", { resetAttemptsMade: true }));
  }

  /** By BullMQ's state. */
  counts(kind: JobKind): Promise<Record<string, number>> {
    return this.ask(() => this.queues[kind].getJobCounts(...ALL_STATES));
  }

  /** Throws unless Redis answers. */
  async ping(): Promise<void> {
    await this.ask(() => this.redis.ping());
  }

  /** Drops the finished jobs that are past their time. Gives how many, and the hashes of the files that the others may need. */
  prune(): Promise<{ dropped: number; needed: Set<string> }> {
    return this.ask(async () => {
      const age = this.settings.keepHours * 3_600_000;
      const needed = new Set<string>();
      let dropped = 0;
      for (const kind of JOB_KIND_NAMES) {
        const queue = this.queues[kind];
        const completed = await queue.clean(age, 0, "completed");
        const failed = await queue.clean(age, 0, "failed");
        // The count is of the jobs that users saw listed.
        dropped += failed.length + (JOB_KINDS[kind].isFollowUp ? 0 : completed.length);
        // One call reads all states at once, so no job slips between them.
        for (const { data } of await queue.getJobs(["wait", "delayed", "active", "failed"])) {
          for (const { sha256 } of sourcesOfJob(data)) needed.add(sha256);
        }
      }
      return { dropped, needed };
    });
  }

  /** True for one caller in each period, among all processes. */
  async claimTurn(name: string, seconds: number): Promise<boolean> {
    return (await this.ask(() => this.redis.set(this.key(`turn:${name}`), "1", "EX", seconds, "NX"))) === "OK";
  }

  async close(): Promise<void> {
    await this.counters.send();
    await Promise.allSettled(Object.values(this.queues).map((queue) => queue.close()));
    this.redis.disconnect();
  }

  private key(name: string): string {
    return `${this.settings.queuePrefix}:${name}`;
  }

  private async ask<T>(command: () => Promise<T>): Promise<T> {
    try {
      return await command();
    } catch (error) {
      throw explainRedis(error, this.url);
    }
  }
}
