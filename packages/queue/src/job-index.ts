import { createHash } from "node:crypto";
import type { JobStatus, Outcome } from "@sheaf/core";
import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Payload } from "./job-kinds.ts";
import { ALL_STATES } from "./job-states.ts";

/** A job's id, and its place among all requests. */
export interface IndexEntry {
  id: string;
  order: number;
}

export interface Selection {
  portfolio?: string;
  /** BullMQ's states. All unless given. */
  states?: string[];
  /** Of completed jobs, only those that ended so. */
  completedAs?: JobStatus;
}

// KEYS[1] is the index. ARGV: the queue's key prefix, the list's range, how many are wanted, completedAs, and the states.
const SELECT = `
  local prefix, from, to, wanted, completedAs = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4]), ARGV[5]
  if #ARGV == 5 then
    return {redis.call('ZLEXCOUNT', KEYS[1], from, to), redis.call('ZREVRANGEBYLEX', KEYS[1], to, from, 'LIMIT', 0, wanted)}
  end
  local inState = {}
  for place = 6, #ARGV do
    local isList = ARGV[place] == 'wait' or ARGV[place] == 'active'
    for _, id in ipairs(redis.call(isList and 'LRANGE' or 'ZRANGE', prefix .. ARGV[place], 0, -1)) do inState[id] = true end
  end
  if next(inState) == nil then return {0, {}} end
  local function endedAs(id)
    local outcomes = redis.call('HGET', prefix .. id, 'returnvalue') or ''
    if string.find(outcomes, '"status":"imported"', 1, true) then return 'imported' end
    return string.find(outcomes, '"status":', 1, true) and 'unchanged' or 'done'
  end
  local count, found = 0, {}
  for _, member in ipairs(redis.call('ZREVRANGEBYLEX', KEYS[1], to, from)) do
    local id = string.match(member, '[^ ]+$')
    if inState[id] and (completedAs == '' or endedAs(id) == completedAs) then
      count = count + 1
      if wanted < 0 or count <= wanted then found[count] = member end
    end
  end
  return {count, found}`;

// KEYS[1] is the index. ARGV: the queue's key prefix, then ranges. Gives id, payload and end of each job that still exists.
const READ_RANGES = `
  local found = {}
  for place = 2, #ARGV, 2 do
    for _, member in ipairs(redis.call('ZRANGEBYLEX', KEYS[1], ARGV[place], ARGV[place + 1])) do
      local id = string.match(member, '[^ ]+$')
      local job = redis.call('HMGET', ARGV[1] .. id, 'data', 'finishedOn')
      if job[1] then found[#found + 1] = {id, job[1], job[2] or ''} end
    end
  end
  return found`;

const BATCH = 1_000;
/** An entry is written just before its job, so a young one without a job is no stale one. */
const YOUNG_MICROSECONDS = 60e6;

const listOf = (...parts: string[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
const orderText = (order: number): string => String(order).padStart(17, "0");

function parseMember(member: string): IndexEntry {
  const [, order, id = ""] = member.split(" ");
  return { id, order: Number(order) };
}

/**
 * One kind's jobs in the order sent, which BullMQ does not keep. It is one sorted set whose members are `list order id`,
 * so a list is a range. A job is in three lists: of all, of its portfolio, and of its model.
 */
export class JobIndex {
  private readonly key: string;
  private readonly jobPrefix: string;

  constructor(
    private readonly redis: Redis,
    private readonly queue: Queue<Payload, Outcome[] | null>,
  ) {
    this.key = queue.toKey("sheaf-index");
    this.jobPrefix = queue.toKey("");
  }

  async add(id: string, payload: Payload): Promise<void> {
    await this.redis.zadd(this.key, ...this.membersOf(id, payload).flatMap((member) => [0, member]));
  }

  async remove(id: string, payload: Payload): Promise<void> {
    await this.redis.zrem(this.key, this.membersOf(id, payload));
  }

  /** Adds the jobs that a release without this index has queued. */
  async addAll(): Promise<void> {
    const ids = await this.queue.getRanges(ALL_STATES, 0, -1);
    for (let start = 0; start < ids.length; start += BATCH) {
      const adding = ids.slice(start, start + BATCH).map(async (id) => {
        const job = await this.queue.getJob(id);
        if (!job) return;
        // Floor plans of format 1 have no order.
        if (!job.data.order) await job.updateData(Object.assign(job.data, { order: job.timestamp * 1000 }) as never);
        await this.add(id, job.data);
      });
      await Promise.all(adding);
    }
  }

  /** The newest `wanted` of the jobs that fit, and how many fit. No job is loaded. */
  async select(
    { portfolio, states = [], completedAs }: Selection,
    wanted: number,
  ): Promise<{ count: number; entries: IndexEntry[] }> {
    const list = portfolio === undefined ? listOf() : listOf(portfolio);
    const given = [
      this.jobPrefix,
      `[${list} `,
      `(${list}!`,
      Number.isFinite(wanted) ? wanted : -1,
      completedAs ?? "",
      ...states,
    ];
    const [count, members] = (await this.redis.eval(SELECT, 1, this.key, ...given)) as [number, string[]];
    return { count, entries: members.map(parseMember) };
  }

  /** The jobs of these models that were sent before `order`. */
  async earlier(
    portfolio: string,
    models: string[],
    order: number,
  ): Promise<{ id: string; payload: Payload; hasEnded: boolean }[]> {
    const ranges = models.flatMap((model) => [
      `[${listOf(portfolio, model)} `,
      `(${listOf(portfolio, model)} ${orderText(order)}`,
    ]);
    const found = (await this.redis.eval(READ_RANGES, 1, this.key, this.jobPrefix, ...ranges)) as [
      string,
      string,
      string,
    ][];
    return found.map(([id, data, finishedOn]) => ({
      id,
      payload: JSON.parse(data) as Payload,
      hasEnded: finishedOn !== "",
    }));
  }

  /** Drops the entries of the jobs that were just `dropped`, and of any other that is gone. */
  async sweep(dropped: Set<string>): Promise<void> {
    const [seconds] = await this.redis.time();
    const youngFrom = Number(seconds) * 1e6 - YOUNG_MICROSECONDS;
    const existing = new Set(await this.queue.getRanges(ALL_STATES, 0, -1));
    for await (const scanned of this.redis.zscanStream(this.key, { count: BATCH }) as AsyncIterable<string[]>) {
      // Members alternate with their scores.
      const stale = scanned.filter((member, place) => {
        const { id, order } = parseMember(member);
        return place % 2 === 0 && !existing.has(id) && (dropped.has(id) || order < youngFrom);
      });
      if (stale.length > 0) await this.redis.zrem(this.key, stale);
    }
  }

  private membersOf(id: string, { portfolio = "", model = "", order }: Payload): string[] {
    return [listOf(), listOf(portfolio), listOf(portfolio, model)].map((list) => `${list} ${orderText(order)} ${id}`);
  }
}
