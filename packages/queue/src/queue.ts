import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { systemUser } from "@sheaf/core/node";
import {
  hasPortfolio,
  requirePortfolio,
  withAllRights,
  type Caller,
  nameAndArchives,
  SheafError,
  type ErrorReport,
  type ModelKey,
  type Priority,
} from "@sheaf/core";
import type { Redis } from "ioredis";
import { checkBullmqVersion, clearCancellation, markCancelled, readCancellation } from "./bullmq-internals.ts";
import { Counters } from "./counters.ts";
import { JOB_KIND_NAMES, JOB_KINDS, type JobKind, type JobRequests, type Payload } from "./job-kinds.ts";
import { ALL_STATES } from "./job-states.ts";
import type { JobView } from "./job-view.ts";
import { KindQueue } from "./kind-queue.ts";
import { listJobs, type JobFilter } from "./list-jobs.ts";
import { pruneJobs, type PrunedJobs } from "./prune-jobs.ts";
import { connectRedis, explainRedis, isDemoted, pendingDemotion } from "./redis.ts";
import { warningsAboutServer } from "./server-info.ts";

export interface QueueSettings {
  queuePrefix: string;
  maxQueuedJobs: number;
  keepHours: number;
  lockSeconds: number;
}

const RECONNECT_MILLISECONDS = 2_000;

// Redis's own clock orders uploads from any machine, and still does after Redis has lost its data.
const NEXT_ORDER = `
  local now = redis.call('TIME')
  local order = string.format('%.0f', math.max(now[1] * 1e6 + now[2], (redis.call('GET', KEYS[1]) or 0) + 1))
  redis.call('SET', KEYS[1], order)
  return order`;

/** The producer's side of the queues. */
export class JobQueue {
  readonly counters: Counters;
  /** New jobs name this caller, and only the jobs of its portfolios are found. */
  readonly caller: Caller = withAllRights(systemUser());
  private readonly kinds = {} as Record<JobKind, KindQueue>;

  private constructor(
    private readonly redis: Redis,
    readonly url: string,
    readonly settings: QueueSettings,
    /** Each warning says how this Redis could lose or refuse jobs. */
    readonly warnings: string[],
  ) {
    for (const kind of JOB_KIND_NAMES) this.kinds[kind] = new KindQueue(kind, redis, settings.queuePrefix);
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

  /** Gives the same connection, for another caller. */
  actingFor(caller: Caller): JobQueue {
    return Object.assign(Object.create(this) as JobQueue, { caller });
  }

  /** Format 2 added the index. Several processes may do this at once. */
  private async migrate(): Promise<void> {
    if (await this.redis.exists(this.key("format"))) return;
    for (const { index } of Object.values(this.kinds)) await index.addAll();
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
    requirePortfolio(this.caller, request.portfolio ?? "");
    const jobId = id ?? randomUUID();
    const { actor } = this.caller;
    const payload = { ...request, version: JOB_KINDS[kind].version, order: await this.nextOrder(), priority, actor };
    const { queue, index, order } = this.kinds[kind];
    await this.callRedis(async () => {
      const earlier = id === undefined ? undefined : await queue.getJob(id);
      if (earlier && !earlier.finishedOn) {
        if (priority === "high") await order.promote(jobId, priority);
        return;
      }
      if (earlier) await Promise.all([earlier.remove(), index.remove(jobId, earlier.data)]);
      const rank = await order.makeRoomFor(payload, priority);
      await index.add(jobId, payload);
      await queue.add(kind, payload, { jobId, priority: rank });
      // Another process may have added the same id just before.
      if (id !== undefined && (await queue.getJob(id))?.data.order !== payload.order) await index.remove(id, payload);
    });
    return jobId;
  }

  /** Moves a waiting job ahead of all others of its priority. */
  promote(kind: JobKind, id: string): Promise<void> {
    return this.callRedis(() => this.kinds[kind].order.promote(id));
  }

  promoteOldest(kind: JobKind): Promise<void> {
    return this.callRedis(() => this.kinds[kind].order.promoteOldest());
  }

  /** Notes that a worker has taken a job. */
  endWaiting(kind: JobKind, id: string, payload: Payload): Promise<void> {
    return this.callRedis(() => this.kinds[kind].index.endWaiting(id, payload));
  }

  /** Gives the imports of a model, and of an archive that it may be part of, that were sent before `order`. */
  async importsBefore(
    { portfolio, model }: ModelKey,
    order = Number.MAX_SAFE_INTEGER,
  ): Promise<{ id: string; payload: Payload<"import">; hasEnded: boolean }[]> {
    const jobs = await this.callRedis(() =>
      this.kinds.import.index.sentBefore(portfolio, nameAndArchives(model), order),
    );
    return jobs.map((job) => ({ ...job, payload: job.payload as Payload<"import"> }));
  }

  find(id: string): Promise<JobView | undefined> {
    return this.callRedis(async () => {
      // A queue's other keys, such as `meta`, are not jobs.
      if (!/^[\da-f]{8}[\w-]{28,200}$/.test(id)) return undefined;
      for (const kind of JOB_KIND_NAMES) {
        const job = await this.kinds[kind].load(id);
        if (job) return hasPortfolio(this.caller, job.portfolio) ? job : undefined;
      }
      return undefined;
    });
  }

  async get(id: string): Promise<JobView> {
    const job = await this.find(id);
    if (job) return job;
    throw new SheafError(
      "NOT_FOUND",
      `There is no job ${id.slice(0, 120)}. Finished jobs are kept for ${this.settings.keepHours} hours. \`sheaf jobs\` lists them.`,
    );
  }

  /** Gives one page of jobs, newest first, and how many there are in all. Only that page is loaded. */
  list({ portfolio, ...filter }: JobFilter = {}): Promise<{ jobs: JobView[]; count: number }> {
    if (portfolio !== undefined) requirePortfolio(this.caller, portfolio);
    const portfolios = portfolio === undefined ? this.caller.portfolios : [portfolio.normalize()];
    return this.callRedis(() => listJobs(Object.values(this.kinds), portfolios, filter));
  }

  /** Queues a failed job again, in the caller's name. It keeps its sequence number, so it never undoes a later upload. */
  async retry(id: string): Promise<void> {
    const { kind, status } = await this.get(id);
    const refusal = (now: string): SheafError =>
      new SheafError("REFUSED", `Job ${id} is ${now}, and only a failed job can be retried.`);
    if (status !== "failed") throw refusal(status);
    await this.callRedis(async () => {
      await clearCancellation(this.redis, this.kinds[kind].queue, id);
      const job = await this.kinds[kind].queue.getJob(id);
      try {
        const retried = { actor: this.caller.actor, retries: (job?.data.retries ?? 0) + 1 };
        if (job?.finishedOn) await job.updateData(Object.assign(job.data, retried) as never);
        await job?.retry("failed", { resetAttemptsMade: true });
      } catch (error) {
        // BullMQ's own refusals have a number as their code.
        throw typeof (error as { code?: unknown }).code === "number" ? refusal("being retried already") : error;
      }
    });
  }

  cancel(kind: JobKind, id: string, why: string): Promise<void> {
    return this.callRedis(async () => {
      await markCancelled(this.redis, this.kinds[kind].queue, id, why);
      const job = await this.kinds[kind].queue.getJob(id);
      if (job) await this.kinds[kind].index.endWaiting(id, job.data);
    });
  }

  /** Returns why a job is cancelled, or undefined if it is not. */
  cancellation(kind: JobKind, id: string): Promise<ErrorReport | undefined> {
    return this.callRedis(() => readCancellation(this.redis, this.kinds[kind].queue, id));
  }

  /** Counts the jobs in each of BullMQ's states. Those that wait with a priority count under `wait`. */
  async counts(kind: JobKind): Promise<Record<string, number>> {
    const { prioritized = 0, ...counts } = await this.callRedis(() =>
      this.kinds[kind].queue.getJobCounts(...ALL_STATES),
    );
    return { ...counts, wait: (counts.wait ?? 0) + prioritized };
  }

  /** Throws unless Redis takes writes. A replica would answer a PING. */
  async ping(): Promise<void> {
    await this.callRedis(() => this.redis.del(this.key("ping")));
  }

  prune(before: Date): Promise<PrunedJobs> {
    return this.callRedis(() => pruneJobs(Object.values(this.kinds), before));
  }

  /** Returns true for one caller in each period, among all processes. */
  async claimTurn(name: string, seconds: number): Promise<boolean> {
    return (await this.callRedis(() => this.redis.set(this.key(`turn:${name}`), "1", "EX", seconds, "NX"))) === "OK";
  }

  async close(): Promise<void> {
    await this.counters.send();
    await Promise.allSettled(Object.values(this.kinds).map(({ queue }) => queue.close()));
    this.redis.disconnect();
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
