import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chooseRedis } from "./choose-redis.ts";
import type { Recipe } from "./recipe.ts";

export const redisRecipe: Recipe = {
  title: "Redis",
  readyLine: /ready to accept connections/i,
  async prepare(launch) {
    const program = await chooseRedis(launch);
    const lines = [
      "# Sheaf writes this file at every start.",
      "bind 127.0.0.1",
      `port ${launch.port}`,
      `requirepass ${launch.password}`,
      // A job is on disk before its upload is answered, and is never evicted.
      "appendonly yes",
      "appendfsync always",
      'save ""',
      // Each server has its own binary format, which older ones and the other family refuse. All read plain commands.
      "aof-use-rdb-preamble no",
      "maxmemory-policy noeviction",
    ];
    const file = join(launch.folder, "redis.conf");
    await writeFile(file, lines.join("\n") + "\n", { mode: 0o600 });
    return [program, file];
  },
  adviceFor(log, folder) {
    if (!/RDB format version|Wrong signature|Unknown command/i.test(log)) return undefined;
    return `Another kind or version of server has written the jobs, and they are unchanged. Put that server on the PATH again. Or give up the jobs by moving ${folder} away; the models stay.`;
  },
};
