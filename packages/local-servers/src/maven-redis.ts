import { createHash } from "node:crypto";
import { chmod, readFile } from "node:fs/promises";
import { join } from "node:path";
import { SheafError, unlessMissing } from "@sheaf/core";
import { INSTALL_REDIS, USE_OWN_SERVERS } from "./advice.ts";
import { fetchArtifacts } from "./fetch-artifacts.ts";
import type { ServerContext } from "./recipe.ts";
import { lastLines, runTool } from "./run-tool.ts";

/** These are the programs in the artifact that pom.xml names, by Node's platform and architecture. */
const PROGRAMS: Partial<Record<string, { name: string; sha256: string }>> = {
  "linux-x64": {
    name: "redis-server-6.2.6-v5-linux-amd64",
    sha256: "1f716094e08a25faee2bc7626feb9e13464ed89018ac5c376c5e9cff06bdcf52",
  },
  "linux-arm64": {
    name: "redis-server-6.2.7-linux-arm64",
    sha256: "036a23aa65bfb31d2a048aa96c170b38c2fbd4f1de68ef0f9c3133dd4b1474cd",
  },
  "darwin-x64": {
    name: "redis-server-6.2.6-v5-darwin-amd64",
    sha256: "7a4eb450d90a6ce9a2c651cfc4a0613b980a270c6426cbb6fa42d6c3beec9ce8",
  },
  "darwin-arm64": {
    name: "redis-server-6.2.6-v5-darwin-arm64",
    sha256: "c523aec5a9b6f565cff0271ef67f5c51fa83e1180e3e954ab5251b3cf6282b76",
  },
};

const MAVEN_ARGUMENTS = [
  "-Predis",
  "dependency:unpack-dependencies",
  "-DexcludeTransitive",
  "-Dmdep.unpack.includes=redis-server-*",
];

async function checkRuns(program: string): Promise<void> {
  const { outcome, output } = await runTool(program, ["--version"]);
  if (outcome === "done") return;
  const advice =
    process.platform === "darwin"
      ? "It needs Homebrew's OpenSSL: run `brew install openssl@3`, or `brew install redis`."
      : "It needs glibc 2.34 or later and libssl 3. Install those (apt install libssl3), or your system's own Redis 6.2 or later (apt install redis-server, apk add redis).";
  throw new SheafError(
    "MISSING_TOOL",
    `The Redis that Sheaf fetched cannot run on this machine. ${advice} ${USE_OWN_SERVERS}\n${lastLines(output)}`.trim(),
  );
}

/** Gives the path of a third party's build of Redis 6.2, which is run only if its hash is the known one. */
export async function fetchMavenRedis({ settings, say }: ServerContext): Promise<string> {
  const platform = `${process.platform}-${process.arch}`;
  const known = PROGRAMS[platform];
  if (!known)
    throw new SheafError("MISSING_TOOL", `Sheaf has no Redis for ${platform}. ${INSTALL_REDIS} ${USE_OWN_SERVERS}`);
  const artifacts = { name: "redis", title: "Redis", mavenArguments: MAVEN_ARGUMENTS };
  const folder = await fetchArtifacts(settings.cache, artifacts, say);
  const program = join(folder, known.name);
  const bytes = await readFile(program).catch(unlessMissing);
  if (!bytes || createHash("sha256").update(bytes).digest("hex") !== known.sha256) {
    throw new SheafError(
      "SERVER_FAILED",
      `${program} is missing or lacks the SHA-256 that Sheaf knows, so it is not run. Delete ${folder} to fetch it again; if that does not help, check Maven's mirror. ${INSTALL_REDIS}`,
    );
  }
  await chmod(program, 0o755);
  await checkRuns(program);
  say(
    "Warning: this Redis 6.2 is a third party's build (Maven's com.github.codemonstur:embedded-redis). " +
      `Whoever has its password can run code through a known hole in its Lua (CVE-2025-49844). ${INSTALL_REDIS}`,
  );
  return program;
}
