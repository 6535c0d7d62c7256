// Machines other than the one that Sheaf was written on.
import { chmodSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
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
  ["linux", /needs glibc 2.34 or later and libssl 3.*libssl.so.3/s],
  ["darwin", /brew install openssl@3/],
  ["win32", /inside WSL/],
])("on %s, where the fetched Redis cannot run, the message says what to install", async (platform, advice) => {
  const name = `cache/redis/redis-server-6-${platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  chmodSync(save(name, "#!/bin/sh\necho 'libssl.so.3: cannot open shared object file' >&2; exit 127"), 0o755);
  const sheaf = withOwnServers({ PATH: "", SHEAF_CACHE: `${scratch}/cache`, NEO4J_URI: new Sheaf().env.NEO4J_URI });
  const { status, stderr } = await sheaf.spawn(process.execPath, [
    ...pretending("process", "platform", platform),
    BIN,
    "up",
  ]).done;
  expect([status, stderr]).toEqual([1, expect.stringMatching(advice)]);
  expect(stderr).toContain("MISSING_TOOL");
});
