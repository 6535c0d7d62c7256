import { randomUUID } from "node:crypto";
import { SheafError, type ErrorReport, type JobStatus, type Outcome, type Source } from "@sheaf/model";
import { Queue, type JobType } from "bullmq";
import type { Redis } from "ioredis";
import { JobFailure, viewOf, type ImportRequest, type JobView, type PlanRequest, type QueuedImport } from "./job.ts";
import { connectRedis, explainRedis } from "./redis.ts";
import { planKey } from "./stored-json.ts";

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
};
const ALL_STATES: JobType[] = ["wait", "delayed", "active", "failed", "completed"];

// Redis's own clock orders uploads from any machine, and still does after Redis has lost its data.
const NEXT_ORDER = `
  local now = redis.call('TIME')
  local order = string.format('%.0f', math.max(now[1] * 1e6 + now[2], (redis.call('GET', KEYS[1]) or 0) + 1))
  redis.call('SET', KEYS[1], order)
  return order`;

/** The producer's side of the queues. */
export class JobQueue {
  private readonly imports: Queue<QueuedImport, Outcome[]>;
  private readonly plans: Queue<PlanRequest>;
  private readonly untold = new Map<string, number>();

  private constructor(
    private readonly redis: Redis,
    readonly url: string,
    readonly settings: QueueSettings,
  ) {
    const keep = { age: Math.ceil(settings.keepHours * 3600), count: 100_000 };
    const options = { connection: redis, prefix: settings.queuePrefix };
    const retries = { attempts: ATTEMPTS, backoff: { type: "capped" } };
    this.imports = new Queue("imports", {
      ...options,
      defaultJobOptions: { ...retries, removeOnComplete: keep, removeOnFail: keep },
    });
    this.plans = new Queue("plans", {
      ...options,
      defaultJobOptions: { ...retries, removeOnComplete: true, removeOnFail: { age: 3600 } },
    });
    // A lost connection also fails the command that needed it.
    for (const queue of [this.imports, this.plans]) queue.on("error", () => undefined);
  }

  static async connect(url: string, settings: QueueSettings): Promise<JobQueue> {
    return new JobQueue(await connectRedis(url, "producer"), url, settings);
  }

  /** Refuses new work while the queue is at its bound. */
  async checkRoom(): Promise<void> {
    const { wait = 0, delayed = 0 } = await this.ask(() => this.imports.getJobCounts("wait", "delayed"));
    if (wait + delayed < this.settings.maxQueuedJobs) return;
    throw new SheafError(
      "QUEUE_FULL",
      `${wait + delayed} jobs are waiting, which is the bound. Try again later, start more workers, or raise SHEAF_MAX_QUEUED_JOBS.`,
    );
  }

  /** Gives the job's id once Redis has the job. Its files must be in the store. */
  add(request: ImportRequest): Promise<string> {
    return this.ask(async () => {
      const order = Number(await this.redis.eval(NEXT_ORDER, 1, this.key("order")));
      const jobId = randomUUID();
      await this.imports.add("import", { version: 1, order, ...request }, { jobId });
      return jobId;
    });
  }

  /** Asks for a file's floor plans, unless that is under way. Gives the reason where it has failed lately. */
  requestPlans(file: Source): Promise<ErrorReport | undefined> {
    return this.ask(async () => {
      const jobId = planKey(file);
      const earlier = await this.plans.getJob(jobId);
      if (!earlier) await this.plans.add("plan", { version: 1, file }, { jobId });
      return earlier?.finishedOn ? JobFailure.parse(earlier.failedReason).error : undefined;
    });
  }

  find(id: string): Promise<JobView | undefined> {
    return this.ask(async () => {
      // The queue's other keys are no jobs. The state goes first, so that a finished job is read with its result.
      const state = /^[\da-f-]{36}$/.test(id) ? await this.imports.getJobState(id) : "unknown";
      const job = state === "unknown" ? undefined : await this.imports.getJob(id);
      return job && viewOf(job, state);
    });
  }

  async get(id: string): Promise<JobView> {
    const job = await this.find(id);
    if (job) return job;
    throw new SheafError(
      "NOT_FOUND",
      `There is no job ${id.slice(0, 60)}. Finished jobs are kept for ${this.settings.keepHours} hours; \`sheaf jobs\` lists them.`,
    );
  }

  /** Newest first. */
  list(status?: JobStatus): Promise<JobView[]> {
    return this.ask(async () => {
      const found = new Map<string, [number, JobView]>();
      for (const state of status ? STATES[status] : ALL_STATES) {
        for (const job of await this.imports.getJobs([state])) {
          if (job.id) found.set(job.id, [job.data.order, viewOf(job, state)]);
        }
      }
      return [...found.values()]
        .sort(([a], [b]) => b - a)
        .map(([, job]) => job)
        .filter((job) => !status || job.status === status);
    });
  }

  /** Queues a failed job again. It keeps its place in the order of uploads, so it never undoes a later one. */
  async retry(id: string): Promise<void> {
    const { status } = await this.get(id);
    if (status !== "failed")
      throw new SheafError("REFUSED", `Job ${id} is ${status}, and only a failed job can be retried.`);
    await this.ask(async () => (await this.imports.getJob(id))?.retry("failed", { resetAttemptsMade: true }));
  }

  counts(): Promise<Record<string, number>> {
    return this.ask(() => this.imports.getJobCounts(...ALL_STATES));
  }

  /** Drops the finished jobs that are past their time. Gives how many, and the hashes of the files that the others may need. */
  prune(): Promise<{ dropped: number; needed: Set<string> }> {
    return this.ask(async () => {
      const age = this.settings.keepHours * 3_600_000;
      const dropped =
        (await this.imports.clean(age, 0, "completed")).length + (await this.imports.clean(age, 0, "failed")).length;
      // One call reads all states at once, so no job slips between them.
      const jobs = await this.imports.getJobs(["wait", "delayed", "active", "failed"]);
      return {
        dropped,
        needed: new Set(jobs.flatMap(({ data }) => [data.file?.sha256 ?? [], data.sheet?.sha256 ?? []].flat())),
      };
    });
  }

  /** True for one caller in each period, among all processes. */
  async claimTurn(name: string, seconds: number): Promise<boolean> {
    return (await this.ask(() => this.redis.set(this.key(`turn:${name}`), "1", "EX", seconds, "NX"))) === "OK";
  }

  /** Adds to counters that all workers share, so that one scrape of the API covers them all. */
  tally(amounts: [name: string, amount: number][]): void {
    // Redis writes every change to disk, so they are gathered for a moment.
    if (this.untold.size === 0) setTimeout(() => void this.sendTallies(), 100).unref();
    for (const [name, amount] of amounts) this.untold.set(name, (this.untold.get(name) ?? 0) + amount);
  }

  async tallies(): Promise<Record<string, string>> {
    await this.sendTallies();
    return this.ask(() => this.redis.hgetall(this.key("tallies")));
  }

  async close(): Promise<void> {
    await this.sendTallies();
    await Promise.allSettled([this.imports.close(), this.plans.close()]);
    this.redis.disconnect();
  }

  /** A lost count is not worth a failed job. */
  private async sendTallies(): Promise<void> {
    const commands = [...this.untold].map(([name, amount]) => ["hincrbyfloat", this.key("tallies"), name, amount]);
    this.untold.clear();
    if (commands.length > 0)
      await this.redis
        .pipeline(commands)
        .exec()
        .catch(() => undefined);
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
