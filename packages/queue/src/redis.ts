import { SheafError } from "@sheaf/core";
import { Redis } from "ioredis";

/** Gives a Redis client's error a code. The address is shown without its password. */
export function explainRedis(error: unknown, url: string): SheafError {
  if (error instanceof SheafError) return error;
  const { message, code } = error as NodeJS.ErrnoException;
  const where = `Redis at ${url.replace(/\/\/.*@/, "//")}`;
  if (/WRONGPASS|NOAUTH|invalid password/i.test(message)) {
    return new SheafError(
      "WRONG_PASSWORD",
      `${where} refuses the password. Check REDIS_URL, which is written redis://:password@host:6379.`,
    );
  }
  return new SheafError(
    "SERVER_UNREACHABLE",
    `${where} cannot be reached (${message || code}). Check that it runs, and REDIS_URL.`,
    { cause: error },
  );
}

/** A producer's commands fail at once while Redis is away; a consumer's wait for it. Both reconnect by themselves. */
export async function connectRedis(url: string, role: "producer" | "consumer"): Promise<Redis> {
  const waiting =
    role === "consumer"
      ? { maxRetriesPerRequest: null }
      : { maxRetriesPerRequest: 1, enableOfflineQueue: false, commandTimeout: 15_000 };
  let redis: Redis;
  try {
    redis = new Redis(url, {
      ...waiting,
      connectTimeout: 4_000,
      disconnectTimeout: 100,
      retryStrategy: (tries) => Math.min(tries * 100, 1_000),
    });
  } catch {
    throw new SheafError(
      "BAD_SETTING",
      "REDIS_URL is not a URL. Write it like redis://:password@host:6379, with signs in the password percent-encoded.",
    );
  }
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      // The listener stays: later errors reach whoever sent the command.
      redis.once("ready", resolve).on("error", reject);
      timer = setTimeout(() => reject(new Error("it does not answer")), 6_000);
    });
    return redis;
  } catch (error) {
    redis.disconnect();
    throw explainRedis(error, url);
  } finally {
    clearTimeout(timer);
  }
}
