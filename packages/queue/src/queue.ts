import { randomUUID } from "node:crypto";
import { once } from "node:events";
import {
  nameAndArchives,
  SheafError,
  type ErrorReport,
  type JobStatus,
  type ModelKey,
  type Outcome,
  type Priority,
} from "@sheaf/core";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { checkBullmqVersion, clearCancellation, markCancelled, readCancellation } from "./bullmq-internals.ts";
import { Counters } from "./counters.ts";
import { JobIndex, type IndexEntry } from "./job-index.ts";
import { JOB_KIND_NAMES, JOB_KINDS, type JobKind, type JobRequests, type Payload } from "./job-kinds.ts";
import { JobOrder } from "./job-order.ts";
import { ALL_STATES, STATES } from "./job-states.ts";
import { viewOf, type JobView } from "./job-view.ts";
import { connectRedis, explainRedis, isDemoted, pendingDemotion } from "./redis.ts";
import { warningsAboutServer } from "./server-info.ts";

export interface QueueSettings {
  queuePrefix: string;
  maxQueuedJobs: number;
  keepHours: number;
  lockSeconds: number;
}

/** With consume.ts's back-off, this many attempts span about five minutes. */
const ATTEMPTS = 12;
const JOBS_LOADED_AT_ONCE = 200;
const MAX_FINISHED_JOBS = 100_000;
const RECONNECT_MILLISECONDS = 2_000;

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
  portfolio?: string;
  limit?: number;
  offset?: number;
}

/** The producer's side of the queues. */
export class JobQueue {
  readonly counters: Counters;
  private readonly queues = {} as Record<JobKind, Queue<Payload, Outcome[] | null>>;
  private readonly indexes = {} as Record<JobKind, JobIndex>;
  private readonly orders = {} as Record<JobKind, JobOrder>;

  private constructor(
    private readonly redis: Redis,
    readonly url: string,
    readonly settings: QueueSettings,
    /** Each warning says how this Redis could lose or refuse jobs. */
    readonly warnings: string[],
  ) {
    // Finished jobs stay until `prune`, which drops them from the index too.
    const defaultJobOptions = { attempts: ATTEMPTS, backoff: { type: "capped" } };
    for (const kind of JOB_KIND_NAMES) {
      this.queues[kind] = new Queue(JOB_KINDS[kind].queueName, {
        connection: redis,
        prefix: settings.queuePrefix,
        defaultJobOptions,
        // BullMQ's check needs INFO, which a user may lack. server-info.ts does its work.
        skipVersionCheck: true,
      });
      // A lost connection also fails the command that needed it.
      this.queues[kind].on("error", () => undefined);
      this.indexes[kind] = new JobIndex(redis, this.queues[kind]);
      this.orders[kind] = new JobOrder(this.queues[kind], this.indexes[kind]);
    }
    this.counters = new Counters(redis, this.key("tallies"));
  }

  static async connect(url: string, settings: QueueSettings): Promise<JobQueue> {
    checkBullmqVersion();
    const { redis, info } = await connectRedis(url, "producer");
    const queue = new JobQueue(redis, url, settings, info ? warningsAboutServer(info) : []);
    try {
      await queue.callRedis(() => queue.migrate());
      return queue;
    } catch (error) {
      await queue.close();
      throw error;
    }
  }

  /** Format 2 added the index. Several processes may do this at once. */
  private async migrate(): Promise<void> {
    if (await this.redis.exists(this.key("format"))) return;
    for (const index of Object.values(this.indexes)) await index.addAll();
    await this.redis.set(this.key("format"), 2);
  }

  /** Gives the next sequence number. All requests, from any process, share one sequence. */
  nextOrder(): Promise<number> {
    return this.callRedis(async () => Number(await this.redis.eval(NEXT_ORDER, 1, this.key("order"))));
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
   * stays if it is under way, and is replaced if it has ended. A high priority then promotes it.
   */
  async add<Kind extends JobKind>(
    kind: Kind,
    request: JobRequests[Kind],
    { id, priority = "normal" }: { id?: string; priority?: Priority } = {},
  ): Promise<string> {
    const jobId = id ?? randomUUID();
    const payload = { ...request, version: JOB_KINDS[kind].version, order: await this.nextOrder(), priority };
    await this.callRedis(async () => {
      const earlier = id === undefined ? undefined : await this.queues[kind].getJob(id);
      if (earlier && !earlier.finishedOn) {
        if (priority === "high") await this.orders[kind].promote(jobId, priority);
        return;
      }
      if (earlier) await Promise.all([earlier.remove(), this.indexes[kind].remove(jobId, earlier.data)]);
      const rank = await this.orders[kind].makeRoomFor(payload, priority);
      await this.indexes[kind].add(jobId, payload);
      await this.queues[kind].add(kind, payload, { jobId, priority: rank });
      // Another process may have added the same id just before.
      if (id !== undefined && (await this.queues[kind].getJob(id))?.data.order !== payload.order)
        await this.indexes[kind].remove(id, payload);
    });
    return jobId;
  }

  /** Moves a waiting job ahead of all others of its priority. */
  promote(kind: JobKind, id: string): Promise<void> {
    return this.callRedis(() => this.orders[kind].promote(id));
  }

  promoteOldest(kind: JobKind): Promise<void> {
    return this.callRedis(() => this.orders[kind].promoteOldest());
  }

  /** Notes that a worker has taken a job. */
  endWaiting(kind: JobKind, id: string, payload: Payload): Promise<void> {
    return this.callRedis(() => this.indexes[kind].endWaiting(id, payload));
  }

  /** Gives the imports of a model, and of an archive that it may be part of, that were sent before `order`. */
  async importsBefore(
    { portfolio, model }: ModelKey,
    order = Number.MAX_SAFE_INTEGER,
  ): Promise<{ id: string; payload: Payload<"import">; hasEnded: boolean }[]> {
    const jobs = await this.callRedis(() => this.indexes.import.sentBefore(portfolio, nameAndArchives(model), order));
    return jobs.map((job) => ({ ...job, payload: job.payload as Payload<"import"> }));
  }

  find(id: string): Promise<JobView | undefined> {
    return this.callRedis(async () => {
      // A queue's other keys, such as `meta`, are not jobs.
      if (!/^[\da-f]{8}[\w-]{28,200}$/.test(id)) return undefined;
      for (const kind of JOB_KIND_NAMES) {
        const job = await this.load(kind, id);
        if (job) return job;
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

  /** Gives one page of jobs, newest first, and how many there are in all. Only that page is loaded. */
  list({ status, kind, portfolio, limit = Infinity, offset = 0 }: JobFilter = {}): Promise<{
    jobs: JobView[];
    count: number;
  }> {
    return this.callRedis(async () => {
      const entries: (IndexEntry & { kind: JobKind })[] = [];
      let count = 0;
      for (const listedKind of kind ? [kind] : JOB_KIND_NAMES) {
        const onlyFailed = !kind && JOB_KINDS[listedKind].isFollowUp;
        if (onlyFailed && status && status !== "failed") continue;
        const states = onlyFailed ? STATES.failed : status && STATES[status];
        const completedAs = states?.includes("completed") ? status : undefined;
        const found = await this.indexes[listedKind].select(
          { portfolio: portfolio?.normalize(), states, completedAs },
          offset + limit,
        );
        count += found.count;
        for (const entry of found.entries) entries.push({ ...entry, kind: listedKind });
      }
      const page = entries.sort((a, b) => b.order - a.order).slice(offset, offset + limit);
      const jobs: JobView[] = [];
      for (let start = 0; start < page.length; start += JOBS_LOADED_AT_ONCE) {
        const loaded = await Promise.all(
          page.slice(start, start + JOBS_LOADED_AT_ONCE).map((entry) => this.load(entry.kind, entry.id)),
        );
        jobs.push(...loaded.flatMap((job) => (job && (!status || job.status === status) ? job : [])));
      }
      return { jobs, count: count - (page.length - jobs.length) };
    });
  }

  /** Queues a failed job again. It keeps its sequence number, so it never undoes a later upload. */
  async retry(id: string): Promise<void> {
    const { kind, status } = await this.get(id);
    const refusal = (now: string): SheafError =>
      new SheafError("REFUSED", `Job ${id} is ${now}, and only a failed job can be retried.`);
    if (status !== "failed") throw refusal(status);
    await this.callRedis(async () => {
      await clearCancellation(this.redis, this.queues[kind], id);
      try {
        await (await this.queues[kind].getJob(id))?.retry("failed", { resetAttemptsMade: true });
      } catch (error) {
        // BullMQ's own refusals have a number as their code.
        throw typeof (error as { code?: unknown }).code === "number" ? refusal("being retried already") : error;
      }
    });
  }

  cancel(kind: JobKind, id: string, why: string): Promise<void> {
    return this.callRedis(async () => {
      await markCancelled(this.redis, this.queues[kind], id, why);
      const job = await this.queues[kind].getJob(id);
      if (job) await this.indexes[kind].endWaiting(id, job.data);
    });
  }

  /** Returns why a job is cancelled, or undefined if it is not. */
  cancellation(kind: JobKind, id: string): Promise<ErrorReport | undefined> {
    return this.callRedis(() => readCancellation(this.redis, this.queues[kind], id));
  }

  /** Counts the jobs in each of BullMQ's states. Those that wait with a priority count under `wait`. */
  async counts(kind: JobKind): Promise<Record<string, number>> {
    const { prioritized = 0, ...counts } = await this.callRedis(() => this.queues[kind].getJobCounts(...ALL_STATES));
    return { ...counts, wait: (counts.wait ?? 0) + prioritized };
  }

  /** Throws unless Redis takes writes. A replica would answer a PING. */
  async ping(): Promise<void> {
    await this.callRedis(() => this.redis.del(this.key("ping")));
  }

  /** Drops the finished jobs that are past their time or their number. Gives how many, and the jobs that may yet run. */
  prune(before: Date): Promise<{ dropped: number; open: { payload: Payload; job: JobView }[] }> {
    return this.callRedis(async () => {
      const age = Math.max(0, Date.now() - before.getTime());
      const open: { payload: Payload; job: JobView }[] = [];
      let dropped = 0;
      for (const kind of JOB_KIND_NAMES) {
        const queue = this.queues[kind];
        const gone = new Set<string>();
        for (const state of ["completed", "failed"] as const) {
          const old = await queue.clean(age, 0, state);
          const surplus = (await queue.getJobCountByTypes(state)) - MAX_FINISHED_JOBS;
          const ids = old.concat(surplus > 0 ? await queue.clean(0, surplus, state) : []);
          for (const id of ids) gone.add(id);
          // Completed follow-up jobs are not counted, since `sheaf jobs` does not list them.
          if (state === "failed" || !JOB_KINDS[kind].isFollowUp) dropped += ids.length;
        }
        await this.indexes[kind].sweep(gone);
        // One call reads all states at once, so no job slips between them.
        for (const job of await queue.getJobs([...STATES.queued, "active", "failed"])) {
          open.push({ payload: job.data, job: viewOf(kind, job, job.finishedOn ? "failed" : "wait") });
        }
      }
      return { dropped, open };
    });
  }

  /** Returns true for one caller in each period, among all processes. */
  async claimTurn(name: string, seconds: number): Promise<boolean> {
    return (await this.callRedis(() => this.redis.set(this.key(`turn:${name}`), "1", "EX", seconds, "NX"))) === "OK";
  }

  async close(): Promise<void> {
    await this.counters.send();
    await Promise.allSettled(Object.values(this.queues).map((queue) => queue.close()));
    this.redis.disconnect();
  }

  private async load(kind: JobKind, id: string): Promise<JobView | undefined> {
    // The state is read first, so that a finished job is read with its result.
    const state = await this.queues[kind].getJobState(id);
    const job = state === "unknown" ? undefined : await this.queues[kind].getJob(id);
    return job && viewOf(kind, job, state);
  }

  private key(name: string): string {
    return `${this.settings.queuePrefix}:${name}`;
  }

  /** Gives errors their codes. A call that meets a demoted primary, or the reconnecting after that, is sent once more. */
  private async callRedis<T>(command: () => Promise<T>): Promise<T> {
    try {
      return await command().catch(async (error: Error) => {
        if (!isDemoted(error) && !pendingDemotion(this.redis, RECONNECT_MILLISECONDS)) throw error;
        await once(this.redis, "ready", { signal: AbortSignal.timeout(RECONNECT_MILLISECONDS) }).catch(() => undefined);
        return command();
      });
    } catch (error) {
      throw explainRedis(pendingDemotion(this.redis, RECONNECT_MILLISECONDS) ?? error, this.url);
    }
  }
}
