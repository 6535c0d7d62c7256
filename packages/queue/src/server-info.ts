import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";

/** The fields of Redis's reply to INFO. */
export type ServerInfo = Partial<Record<string, string>>;

/** Waits until the server has loaded its data. Returns undefined if INFO is closed to this user, or renamed. */
export async function readServerInfo(redis: Redis): Promise<ServerInfo | undefined> {
  for (;;) {
    const reply = await redis.info().catch((error: Error) => {
      if (!/NOPERM|unknown command/i.test(error.message)) throw error;
    });
    if (reply === undefined) return undefined;
    const info = Object.fromEntries(reply.split("\r\n").map((line) => line.split(":"))) as ServerInfo;
    if (info.loading !== "1") return info;
    await sleep(100);
  }
}

export function warningsAboutServer({ redis_version: version = "", maxmemory_policy: policy }: ServerInfo): string[] {
  const warnings: string[] = [];
  if (policy !== undefined && policy !== "noeviction") {
    warnings.push(
      `Redis has the maxmemory-policy ${policy}, so it may drop jobs when its memory is full. Set it to noeviction.`,
    );
  }
  if (version !== "" && version.localeCompare("6.2", "en", { numeric: true }) < 0)
    warnings.push(`Redis is at version ${version}, and Sheaf needs 6.2 or later. Upgrade it, or jobs may fail.`);
  return warnings;
}
