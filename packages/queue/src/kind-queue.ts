import type { Outcome } from "@sheaf/core";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { JobIndex } from "./job-index.ts";
import { JOB_KINDS, type JobKind, type Payload } from "./job-kinds.ts";
import { JobOrder } from "./job-order.ts";
import { viewOf, type JobView } from "./job-view.ts";

/** With consume.ts's back-off, this many attempts span about five minutes. */
const ATTEMPTS = 12;

/** The jobs of one kind: BullMQ's queue, with Sheaf's index and order. */
export class KindQueue {
  readonly queue: Queue<Payload, Outcome[] | null>;
  readonly index: JobIndex;
  readonly order: JobOrder;

  constructor(
    readonly kind: JobKind,
    redis: Redis,
    prefix: string,
  ) {
    this.queue = new Queue(JOB_KINDS[kind].queueName, {
      connection: redis,
      prefix,
      // Finished jobs stay until they are pruned, which drops them from the index too.
      defaultJobOptions: { attempts: ATTEMPTS, backoff: { type: "capped" } },
      // BullMQ's check needs INFO, which a user may lack. server-info.ts does its work.
      skipVersionCheck: true,
    });
    // A lost connection also fails the command that needed it.
    this.queue.on("error", () => undefined);
    this.index = new JobIndex(redis, this.queue);
    this.order = new JobOrder(this.queue, this.index);
  }

  async load(id: string): Promise<JobView | undefined> {
    // The state is read first, so that a finished job is read with its result.
    const state = await this.queue.getJobState(id);
    const job = state === "unknown" ? undefined : await this.queue.getJob(id);
    return job && viewOf(this.kind, job, state);
  }
}
