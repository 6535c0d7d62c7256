import { createHash } from "node:crypto";
import type { Outcome, Priority } from "@sheaf/core";
import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { readJobsInRanges, selectMembers, type IndexRange, type StateFilter } from "./bullmq-internals.ts";
import type { Payload } from "./job-kinds.ts";
import { ALL_STATES } from "./job-states.ts";

/** A job's id, and its sequence number among all requests. */
export interface IndexEntry {
  id: string;
  order: number;
}

const BATCH_SIZE = 1_000;
/** An entry is written just before its job, so an entry this young is kept even if it has no job. */
const YOUNG_MICROSECONDS = 60e6;

const listOf = (...parts: string[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
const orderText = (order: number): string => String(order).padStart(17, "0");

const memberOf = (list: string, id: string, order: number): string => `${list} ${orderText(order)} ${id}`;
// An exclamation mark is the character after the space.
const rangeOf = (list: string): IndexRange => [`[${list} `, `(${list}!`];
/** No portfolio's name is empty, so these lists differ from all others. */
const waitingList = (priority: Priority, portfolio = ""): string => listOf("", priority, portfolio);

function parseMember(member: string): IndexEntry {
  const [, order, id = ""] = member.split(" ");
  return { id, order: Number(order) };
}

/**
 * One kind's jobs in the order sent, which BullMQ does not keep. It is one sorted set whose members are `list order id`,
 * so a list is a range. A job is in three lists: of all, of its portfolio, and of its model. Until a worker first takes it, it
 * is in two more: of all that wait with its priority, and of its portfolio's among those.
 */
export class JobIndex {
  private readonly key: string;

  constructor(
    private readonly redis: Redis,
    private readonly queue: Queue<Payload, Outcome[] | null>,
  ) {
    this.key = queue.toKey("sheaf-index");
  }

  async add(id: string, payload: Payload): Promise<void> {
    await this.redis.zadd(this.key, ...this.membersOf(id, payload).flatMap((member) => [0, member]));
  }

  async remove(id: string, payload: Payload): Promise<void> {
    await this.redis.zrem(this.key, this.membersOf(id, payload));
  }

  /** Takes a job out of the lists of those that wait. */
  async endWaiting(id: string, payload: Payload): Promise<void> {
    if (payload.priority) await this.redis.zrem(this.key, this.waitingMembersOf(id, payload));
  }

  countWaiting(priority: Priority, portfolio: string | undefined): Promise<number> {
    return this.redis.zlexcount(this.key, ...rangeOf(waitingList(priority, portfolio)));
  }

  async oldestWaiting(priority: Priority): Promise<string | undefined> {
    const [member] = await this.redis.zrangebylex(this.key, ...rangeOf(waitingList(priority)), "LIMIT", 0, 1);
    return member && parseMember(member).id;
  }

  /** Adds the jobs that a release without this index has queued. */
  async addAll(): Promise<void> {
    const ids = await this.queue.getRanges(ALL_STATES, 0, -1);
    for (let start = 0; start < ids.length; start += BATCH_SIZE) {
      const adding = ids.slice(start, start + BATCH_SIZE).map(async (id) => {
        const job = await this.queue.getJob(id);
        if (!job) return;
        // Floor plans of format 1 have no order.
        if (!job.data.order) await job.updateData(Object.assign(job.data, { order: job.timestamp * 1000 }) as never);
        await this.add(id, job.data);
      });
      await Promise.all(adding);
    }
  }

  /** Counts the jobs that fit, and gives the newest `limit` of them. No job is loaded. */
  async select(
    { portfolio, ...filter }: StateFilter & { portfolio?: string },
    limit: number,
  ): Promise<{ count: number; entries: IndexEntry[] }> {
    const list = portfolio === undefined ? listOf() : listOf(portfolio);
    const range = rangeOf(list);
    const { count, members } = await selectMembers(this.redis, this.queue, this.key, { ...filter, range, limit });
    return { count, entries: members.map(parseMember) };
  }

  /** Gives the jobs of these models that were sent before `order`. */
  sentBefore(
    portfolio: string,
    models: string[],
    order: number,
  ): Promise<{ id: string; payload: Payload; hasEnded: boolean }[]> {
    const ranges = models.map((model): IndexRange => {
      const list = listOf(portfolio, model);
      return [`[${list} `, `(${list} ${orderText(order)}`];
    });
    return readJobsInRanges(this.redis, this.queue, this.key, ranges);
  }

  /** Drops the entries of the jobs that were just `dropped`, and of any other that is gone. */
  async sweep(dropped: Set<string>): Promise<void> {
    const [seconds] = await this.redis.time();
    const youngFrom = Number(seconds) * 1e6 - YOUNG_MICROSECONDS;
    const existing = new Set(await this.queue.getRanges(ALL_STATES, 0, -1));
    for await (const scanned of this.redis.zscanStream(this.key, { count: BATCH_SIZE }) as AsyncIterable<string[]>) {
      // Members alternate with their scores.
      const stale = scanned.filter((member, index) => {
        const { id, order } = parseMember(member);
        return index % 2 === 0 && !existing.has(id) && (dropped.has(id) || order < youngFrom);
      });
      if (stale.length > 0) await this.redis.zrem(this.key, stale);
    }
  }

  private membersOf(id: string, payload: Payload): string[] {
    const { portfolio = "", model = "", order } = payload;
    const lists = [listOf(), listOf(portfolio), listOf(portfolio, model)];
    return [...lists.map((list) => memberOf(list, id, order)), ...this.waitingMembersOf(id, payload)];
  }

  private waitingMembersOf(id: string, { portfolio, priority, order }: Payload): string[] {
    const lists = priority ? [waitingList(priority), waitingList(priority, portfolio)] : [];
    return lists.map((list) => memberOf(list, id, order));
  }
}
