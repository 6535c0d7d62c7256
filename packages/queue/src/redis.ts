import { isIP } from "node:net";
import { asSheafError, SheafError, type ErrorCode } from "@sheaf/core";
import { Redis } from "ioredis";
import { readServerInfo, type ServerInfo } from "./server-info.ts";

/** Whether the error comes from a former primary, which keeps its connections after a failover and refuses writes. */
export const isDemoted = ({ message }: Error): boolean => /\b(READONLY|UNBLOCKED)\b/.test(message);

const CONNECTION_FAULT =
  /Stream isn't writeable|Connection is closed|Command timed out|max retries per request|\b(LOADING|MASTERDOWN)\b/i;

/** Gives an error in a call to Redis its code. The address is shown without its password. */
export function explainRedis(error: unknown, url: string, { isConnecting = false } = {}): SheafError {
  if (error instanceof SheafError) return error;
  const { name, message, code, syscall } = error as NodeJS.ErrnoException;
  const where = `Redis at ${url.replace(/\/\/.*@/, "//").replace(/\?.*/, "")}`;
  const coded = (as: ErrorCode, text: string): SheafError => new SheafError(as, text, { cause: error });
  if (/WRONGPASS|NOAUTH|invalid password/i.test(message))
    return coded(
      "WRONG_PASSWORD",
      `${where} refuses the password. Check REDIS_URL, which is written redis://:password@host:6379.`,
    );
  if (isDemoted(error as Error))
    return coded("SERVER_UNREACHABLE", `${where} is a read-only replica. Point REDIS_URL at the primary.`);
  if (/\bOOM\b/.test(message))
    return coded("SERVER_FAILED", `${where} is out of memory. Raise its maxmemory, or run \`sheaf prune\`.`);
  if (/\bMISCONF\b/.test(message))
    return coded("DISK_FULL", `${where} cannot write to its disk. Free some room there.`);
  if (/\bNOPERM\b/.test(message))
    return coded("BAD_SETTING", `${where} refuses a command to this user (${message}). Widen its ACL.`);
  if (isConnecting || syscall || CONNECTION_FAULT.test(message)) {
    const cause = message.includes("Stream isn't writeable") ? "the connection is lost" : message || code;
    return coded(
      "SERVER_UNREACHABLE",
      `${where} cannot be reached (${cause}). Check that it runs, that its disk has room, and REDIS_URL.`,
    );
  }
  return name === "ReplyError" ? coded("SERVER_FAILED", `${where} refuses a command: ${message}`) : asSheafError(error);
}

/** Without the server's name, a proxy that serves many names cannot choose its certificate or its Redis. */
function tlsOptions(url: string): { tls?: { servername?: string } } {
  if (!url.startsWith("rediss:")) return {};
  const { hostname } = new URL(url);
  return { tls: isIP(hostname.replace(/^\[|\]$/g, "")) ? {} : { servername: hostname } };
}

/** A producer's commands fail at once while Redis is away; a consumer's wait for it. Both reconnect by themselves. */
export async function connectRedis(
  url: string,
  role: "producer" | "consumer",
): Promise<{ redis: Redis; info: ServerInfo | undefined }> {
  const outageOptions =
    role === "consumer"
      ? { maxRetriesPerRequest: null }
      : { maxRetriesPerRequest: 1, enableOfflineQueue: false, commandTimeout: 15_000 };
  let redis: Redis;
  try {
    redis = new Redis(url, {
      ...outageOptions,
      ...tlsOptions(url),
      // A new connection finds the new primary.
      reconnectOnError(error) {
        if (isDemoted(error)) demotions.set(redis, { error, time: Date.now() });
        return isDemoted(error);
      },
      // ioredis's own check prints a plain line at each connection of a user who lacks INFO.
      enableReadyCheck: false,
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
    const info = await new Promise<ServerInfo | undefined>((resolve, reject) => {
      // The listener stays: later errors reach whoever sent the command.
      redis.once("ready", () => void readServerInfo(redis).then(resolve, reject)).on("error", reject);
      timer = setTimeout(() => reject(new Error("it does not answer")), 6_000);
    });
    // With the check, a connection that is made again waits until a restarted server has loaded its data.
    redis.options.enableReadyCheck = info !== undefined;
    return { redis, info };
  } catch (error) {
    redis.disconnect();
    throw explainRedis(error, url, { isConnecting: true });
  } finally {
    clearTimeout(timer);
  }
}

const demotions = new WeakMap<Redis, { error: Error; time: number }>();

/** Returns a demoted primary's error while the client is reconnecting because of it, for at most `milliseconds`. */
export function pendingDemotion(redis: Redis, milliseconds: number): Error | undefined {
  const { error, time = 0 } = demotions.get(redis) ?? {};
  // The status stays "ready" until the old connection has closed.
  const isUsable = redis.status === "ready" && redis.stream.writable;
  return !isUsable && Date.now() - time < milliseconds ? error : undefined;
}
