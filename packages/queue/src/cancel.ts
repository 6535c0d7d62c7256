import type { ErrorReport } from "@sheaf/core";
import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { JobFailure } from "./job-failure.ts";

/** A field of a job's hash in Redis. It holds why the job is cancelled. */
const CANCELLED_FIELD = "sheafCancelled";

// BullMQ can fail only a job that a worker holds. KEYS: the job, wait, delayed, failed. ARGV: its id, the reason, now.
const CANCEL = `
  if redis.call('EXISTS', KEYS[1]) == 0 or redis.call('HEXISTS', KEYS[1], 'finishedOn') == 1 then return end
  redis.call('HSET', KEYS[1], '${CANCELLED_FIELD}', ARGV[2])
  if redis.call('LREM', KEYS[2], 0, ARGV[1]) + redis.call('ZREM', KEYS[3], ARGV[1]) == 0 then return end
  redis.call('HSET', KEYS[1], 'failedReason', ARGV[2], 'finishedOn', ARGV[3])
  redis.call('ZADD', KEYS[4], ARGV[3], ARGV[1])`;

type Keys = Pick<Queue, "toKey">;

/** A waiting job fails at once with CANCELLED. A running one is marked, and its worker ends it. */
export async function markCancelled(redis: Redis, queue: Keys, id: string, message: string): Promise<void> {
  const keys = [id, "wait", "delayed", "failed"].map((name) => queue.toKey(name));
  await redis.eval(
    CANCEL,
    keys.length,
    ...keys,
    id,
    new JobFailure({ code: "CANCELLED", message }).message,
    Date.now(),
  );
}

export async function readCancellation(redis: Redis, queue: Keys, id: string): Promise<ErrorReport | undefined> {
  const reason = await redis.hget(queue.toKey(id), CANCELLED_FIELD);
  return reason === null ? undefined : JobFailure.parse(reason).error;
}

export async function clearCancellation(redis: Redis, queue: Keys, id: string): Promise<void> {
  await redis.hdel(queue.toKey(id), CANCELLED_FIELD);
}
