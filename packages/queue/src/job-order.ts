import { nameAndArchives, PRIORITIES, type Outcome, type Priority } from "@sheaf/core";
import type { Queue } from "bullmq";
import type { JobIndex } from "./job-index.ts";
import type { Payload } from "./job-kinds.ts";

/** BullMQ takes the job with the lowest rank first, which it calls a priority. Ranks run from 1 to 2^21 - 1. */
const RANKS_PER_PRIORITY = 600_000;

const firstRankOf = (priority: Priority): number => 1 + PRIORITIES.indexOf(priority) * RANKS_PER_PRIORITY;

/** Decides in which order one kind's jobs are taken. */
export class JobOrder {
  constructor(
    private readonly queue: Queue<Payload, Outcome[] | null>,
    private readonly index: JobIndex,
  ) {}

  /** Gives a new job its rank. That rises with the number of its portfolio's waiting jobs, so that portfolios take turns. */
  async makeRoomFor(payload: Payload, priority: Priority): Promise<number> {
    const waiting = await this.index.countWaiting(priority, payload.portfolio);
    const rank = firstRankOf(priority) + Math.min(waiting, RANKS_PER_PRIORITY - 1);
    await this.promoteEarlier(payload, rank);
    return rank;
  }

  /** Moves a job ahead of all others of a priority, which is its own unless one is given. */
  async promote(id: string, priority?: Priority): Promise<void> {
    const job = await this.queue.getJob(id);
    const wanted = priority ?? job?.data.priority;
    if (!job || !wanted || job.finishedOn || job.priority <= firstRankOf(wanted)) return;
    await this.promoteEarlier(job.data, firstRankOf(wanted));
    await job.changePriority({ priority: firstRankOf(wanted) });
  }

  /** Under steady load, new jobs would overtake these two for ever. */
  async promoteOldest(): Promise<void> {
    for (const [from, to] of [
      ["low", "high"],
      ["normal", "normal"],
    ] as const) {
      const id = await this.index.oldestWaiting(from);
      if (id) await this.promote(id, to);
    }
  }

  /** A job never overtakes an earlier one of its model. It takes that one along. */
  private async promoteEarlier({ portfolio, model, order }: Payload, rank: number): Promise<void> {
    if (portfolio === undefined || model === undefined) return;
    const earlier = await this.index.sentBefore(portfolio, nameAndArchives(model), order);
    for (const { id } of earlier
      .filter(({ hasEnded }) => !hasEnded)
      .sort((a, b) => a.payload.order - b.payload.order)) {
      const job = await this.queue.getJob(id);
      if (job && job.priority > rank) await job.changePriority({ priority: rank });
    }
  }
}
