// Machines other than the one that Sheaf was written on.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readSettings } from "@sheaf/core/node";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { fetchMavenRedis } from "../packages/local-servers/src/maven-redis.ts";
import { cleanEnvironment } from "./support/environment.ts";
import { BIN, Sheaf, withOwnServers } from "./support/sheaf.ts";
import { save, scratch } from "./support/step.ts";

/** Node's options that make it report another value of one of its own properties. */
const pretending = (owner, property, value) => [
  "--import",
  pathToFileURL(save(`${value}.mjs`, `Object.defineProperty(${owner}, "${property}", { value: "${value}" });`)).href,
];

test.each([
  ["18.20.4", 1],
  ["20.18.3", 1],
  ["20.19.0", 0],
  ["21.7.3", 1],
  ["22.0.0", 1],
  ["22.11.0", 1],
  ["22.12.0", 1],
  ["22.13.1", 1],
  ["22.14.0", 0],
  ["24.0.0", 0],
])("the check of Node %s exits %i", async (version, status) => {
  const words = [...pretending("process.versions", "node", version), "scripts/check-node.js"];
  expect(await new Sheaf().spawn(process.execPath, words).done).toMatchObject({
    status,
    stderr: status ? expect.stringContaining(`cannot be built on Node.js ${version}`) : "",
  });
});

test.each([
  ["linux", /needs glibc 2.34 or later and libssl 3/],
  ["darwin", /brew install openssl@3/],
  ["win32", /inside WSL/],
])("on %s, where the fetched Redis cannot run, the message says what to install", async (platform, advice) => {
  // The programs are the real ones, and that for the other processor does not run here.
  const settings = readSettings(cleanEnvironment);
  await fetchMavenRedis({ settings, folder: scratch, say: () => undefined });
  const cache = join(scratch, platform);
  mkdirSync(cache);
  symlinkSync(join(settings.cache, "redis"), join(cache, "redis"));
  const sheaf = withOwnServers({ PATH: "", SHEAF_CACHE: cache, NEO4J_URI: new Sheaf().env.NEO4J_URI });
  const { status, stderr } = await sheaf.spawn(process.execPath, [
    ...pretending("process", "platform", platform),
    ...pretending("process", "arch", process.arch === "x64" ? "arm64" : "x64"),
    BIN,
    "up",
  ]).done;
  expect([status, stderr]).toEqual([1, expect.stringMatching(advice)]);
  expect(stderr).toContain("MISSING_TOOL");
});

test("an install without the lockfile gets the tested version of each library, and of each part of the AWS SDK", () => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const locked = Object.keys(parse(readFileSync("pnpm-lock.yaml", "utf8")).packages);
  const declared = Object.entries({ ...dependencies, ...devDependencies }).map((pair) => pair.join("@"));
  expect(declared.filter((library) => !locked.includes(library))).toEqual([]);
  expect(locked.filter((library) => /^@(aws|smithy)/.test(library) && !declared.includes(library))).toEqual([]);
});
