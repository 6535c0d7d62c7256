import { chmod, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import { USE_OWN_SERVERS } from "./advice.ts";
import { fetchArtifacts } from "./fetch-artifacts.ts";
import type { Launch, Recipe } from "./recipe.ts";
import { lastLines, runTool } from "./run-tool.ts";

async function findRedis({ settings, say }: Launch): Promise<string> {
  for (const program of ["redis-server", "valkey-server"]) {
    if ((await runTool(program, ["--version"])).outcome === "done") return program;
  }
  const mavenArguments = [
    "-Predis",
    "dependency:unpack-dependencies",
    "-DexcludeTransitive",
    "-Dmdep.unpack.includes=redis-server-*",
  ];
  const folder = await fetchArtifacts(settings.cache, { name: "redis", title: "Redis", mavenArguments }, say);
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const name = (await readdir(folder)).find((file) => file.startsWith("redis-server-") && file.includes(platform));
  if (!name) {
    throw new SheafError(
      "MISSING_TOOL",
      `Sheaf has no Redis for ${platform}. Install redis-server. ${USE_OWN_SERVERS}`,
    );
  }
  const program = join(folder, name);
  await chmod(program, 0o755);
  const { outcome, output } = await runTool(program, ["--version"]);
  if (outcome === "done") return program;
  const advice =
    process.platform === "darwin"
      ? "It needs Homebrew's OpenSSL: run `brew install openssl@3`, or `brew install redis`."
      : "It needs glibc 2.34 or later and libssl 3. Install those (apt install libssl3), or your system's own Redis 6.2 or later (apt install redis-server, apk add redis).";
  throw new SheafError(
    "MISSING_TOOL",
    `The Redis that Sheaf fetched cannot run on this machine. ${advice} ${USE_OWN_SERVERS}\n${lastLines(output)}`.trim(),
  );
}

export const redisRecipe: Recipe = {
  title: "Redis",
  readyLine: /ready to accept connections/i,
  async prepare(launch) {
    const program = await findRedis(launch);
    const lines = [
      "# Sheaf writes this file at every start.",
      "bind 127.0.0.1",
      `port ${launch.port}`,
      `requirepass ${launch.password}`,
      // A job is on disk before its upload is answered, and is never evicted.
      "appendonly yes",
      "appendfsync always",
      'save ""',
      "maxmemory-policy noeviction",
    ];
    const file = join(launch.folder, "redis.conf");
    await writeFile(file, lines.join("\n") + "\n", { mode: 0o600 });
    return [program, file];
  },
};
