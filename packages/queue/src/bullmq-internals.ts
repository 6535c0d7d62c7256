// The only code that reads or writes BullMQ's own keys in Redis, which are no part of its public API.
//
// That API cannot do two things that Sheaf needs:
// - Fail a job that no worker holds. Removing the job instead would lose its record, and `sheaf retry` with it.
// - Filter and count jobs without loading each one. There may be 100,000.
//
// What the scripts assume, below a queue's prefix:
// - `wait` and `active` are lists of ids. `prioritized`, `delayed`, `failed` and `completed` are sorted sets of ids.
// - A job is a hash under its id, with the fields `data`, `returnvalue`, `failedReason` and `finishedOn`.
// - No job has a parent, and no queue is paused, since BullMQ keeps such jobs under other keys.
import { SheafError, type ErrorReport, type JobStatus } from "@sheaf/core";
import type { Queue } from "bullmq";
import bullmq from "bullmq/package.json" with { type: "json" };
import type { Redis } from "ioredis";
import { JobFailure } from "./job-failure.ts";

/** Raise this only once test/redis.test.ts passes on the new version. It holds the list above against real jobs. */
const CHECKED_VERSION = "6.7.12";

/** Refuses a BullMQ whose keys nobody has compared with the scripts, which could otherwise lose jobs without an error. */
export function checkBullmqVersion(version = bullmq.version): void {
  if (version === CHECKED_VERSION) return;
  throw new SheafError(
    "INTERNAL",
    `Sheaf was built with BullMQ ${version}, and knows the keys of ${CHECKED_VERSION} only. Install that version, or follow packages/queue/src/bullmq-internals.ts.`,
  );
}

type QueueKeys = Pick<Queue, "toKey">;

/** Sheaf adds this field to a job's hash. It holds why the job is cancelled. */
const CANCELLED_FIELD = "sheafCancelled";

const CANCEL = `
  local job, wait, prioritized, delayed, failed = unpack(KEYS)
  local id, reason, now = unpack(ARGV)
  if redis.call('EXISTS', job) == 0 or redis.call('HEXISTS', job, 'finishedOn') == 1 then return end
  redis.call('HSET', job, '${CANCELLED_FIELD}', reason)
  if redis.call('LREM', wait, 0, id) + redis.call('ZREM', prioritized, id) + redis.call('ZREM', delayed, id) == 0 then return end
  redis.call('HSET', job, 'failedReason', reason, 'finishedOn', now)
  redis.call('ZADD', failed, now, id)`;

/** A waiting job fails at once with CANCELLED. A running one is marked, and its worker ends it. */
export async function markCancelled(redis: Redis, queue: QueueKeys, id: string, message: string): Promise<void> {
  const keys = [id, "wait", "prioritized", "delayed", "failed"].map((name) => queue.toKey(name));
  const reason = new JobFailure({ code: "CANCELLED", message }).message;
  await redis.eval(CANCEL, keys.length, ...keys, id, reason, Date.now());
}

export async function readCancellation(redis: Redis, queue: QueueKeys, id: string): Promise<ErrorReport | undefined> {
  const reason = await redis.hget(queue.toKey(id), CANCELLED_FIELD);
  return reason === null ? undefined : JobFailure.parse(reason).error;
}

export async function clearCancellation(redis: Redis, queue: QueueKeys, id: string): Promise<void> {
  await redis.hdel(queue.toKey(id), CANCELLED_FIELD);
}

/** The bounds of a range in Sheaf's own index of jobs (job-index.ts), as ZRANGEBYLEX takes them. */
export type IndexRange = [from: string, to: string];

export interface StateFilter {
  /** These are BullMQ's states. Without any, jobs of all states fit. */
  states?: string[];
  /** A completed job fits only if it ended with this status. */
  completedAs?: JobStatus;
}

// The states follow the five named arguments. `statusOf` is `statusAfter` of job-view.ts, on the unparsed JSON.
const SELECT_MEMBERS = `
  local prefix, from, to, limit, completedAs = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4]), ARGV[5]
  if #ARGV == 5 then
    return {redis.call('ZLEXCOUNT', KEYS[1], from, to), redis.call('ZREVRANGEBYLEX', KEYS[1], to, from, 'LIMIT', 0, limit)}
  end
  local inState = {}
  for index = 6, #ARGV do
    local isList = ARGV[index] == 'wait' or ARGV[index] == 'active'
    for _, id in ipairs(redis.call(isList and 'LRANGE' or 'ZRANGE', prefix .. ARGV[index], 0, -1)) do inState[id] = true end
  end
  if next(inState) == nil then return {0, {}} end
  local function statusOf(id)
    local outcomes = redis.call('HGET', prefix .. id, 'returnvalue') or ''
    if string.find(outcomes, '"status":"imported"', 1, true) then return 'imported' end
    return string.find(outcomes, '"status":"unchanged"', 1, true) and 'unchanged' or 'done'
  end
  local count, found = 0, {}
  for _, member in ipairs(redis.call('ZREVRANGEBYLEX', KEYS[1], to, from)) do
    local id = string.match(member, '[^ ]+$')
    if inState[id] and (completedAs == '' or statusOf(id) == completedAs) then
      count = count + 1
      if limit < 0 or count <= limit then found[count] = member end
    end
  end
  return {count, found}`;

/** Counts the members of a range whose jobs fit the filter, and gives the last `limit` of them, newest first. */
export async function selectMembers(
  redis: Redis,
  queue: QueueKeys,
  indexKey: string,
  { range, limit, states = [], completedAs }: StateFilter & { range: IndexRange; limit: number },
): Promise<{ count: number; members: string[] }> {
  const values = [queue.toKey(""), ...range, Number.isFinite(limit) ? limit : -1, completedAs ?? "", ...states];
  const [count, members] = (await redis.eval(SELECT_MEMBERS, 1, indexKey, ...values)) as [number, string[]];
  return { count, members };
}

// The first argument is the queue's prefix, and the others are the ranges' bounds, in pairs.
const READ_JOBS = `
  local found = {}
  for index = 2, #ARGV, 2 do
    for _, member in ipairs(redis.call('ZRANGEBYLEX', KEYS[1], ARGV[index], ARGV[index + 1])) do
      local id = string.match(member, '[^ ]+$')
      local job = redis.call('HMGET', ARGV[1] .. id, 'data', 'finishedOn')
      if job[1] then found[#found + 1] = {id, job[1], job[2] or ''} end
    end
  end
  return found`;

/** Reads, in one atomic step, each job in the ranges that still exists. */
export async function readJobsInRanges<Payload>(
  redis: Redis,
  queue: QueueKeys,
  indexKey: string,
  ranges: IndexRange[],
): Promise<{ id: string; payload: Payload; hasEnded: boolean }[]> {
  const jobs = (await redis.eval(READ_JOBS, 1, indexKey, queue.toKey(""), ...ranges.flat())) as [
    string,
    string,
    string,
  ][];
  return jobs.map(([id, data, finishedOn]) => ({
    id,
    payload: JSON.parse(data) as Payload,
    hasEnded: finishedOn !== "",
  }));
}
