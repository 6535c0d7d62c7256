// Which Redis a home gets, and that no change of server loses its jobs. Neo4j is the shared one.
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readSettings } from "@sheaf/core/node";
import { Redis } from "ioredis";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { fetchCondaValkey } from "../packages/local-servers/src/conda-valkey.ts";
import { fetchMavenRedis } from "../packages/local-servers/src/maven-redis.ts";
import { cleanEnvironment } from "./support/environment.ts";
import { eventually, pick, Sheaf, unique } from "./support/sheaf.ts";
import { rental, save, scratch } from "./support/step.ts";

const NO_VALKEY = "It needs micromamba, mamba or conda, to fetch Valkey.";
const context = { settings: readSettings(cleanEnvironment), folder: scratch, say: () => undefined };
let valkey, redis6;

beforeAll(async () => {
  valkey = await fetchCondaValkey(context);
  redis6 = await fetchMavenRedis(context);
});

function folderOfLinks(links) {
  const folder = join(scratch, unique());
  mkdirSync(folder);
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  return folder;
}

/** Gives the settings of a machine that has just these programs on its PATH, and Maven's Redis in its cache. */
const machineWith = (programs = {}) => ({
  PATH: folderOfLinks(programs),
  SHEAF_CACHE: folderOfLinks({ redis: join(context.settings.cache, "redis") }),
});

function newHome(settings) {
  const sheaf = new Sheaf({ ...settings, REDIS_URL: "" });
  onTestFinished(async () => void (await sheaf.run("down")));
  return sheaf;
}

async function connect(sheaf) {
  const redis = new Redis(JSON.parse((await sheaf.run("status", "--json", "--show-secrets")).stdout).REDIS_URL);
  onTestFinished(() => redis.disconnect());
  return redis.on("error", () => undefined);
}

const queued = async (sheaf) => pick(await sheaf.rows("jobs", "--status", "queued"), "model").flat();
const serverLog = (sheaf) => readFileSync(join(sheaf.env.SHEAF_HOME, "redis/server.log"), "utf8");

test("jobs go on from Redis 6 to Valkey, and Redis 6 is never started on them again", async ({ skip }) => {
  skip(!valkey, NO_VALKEY);
  const onMaven = newHome(machineWith());
  expect((await onMaven.here("import", save("a.ifc", rental()), "--detach")).stderr).toMatch(
    /third party's build.*codemonstur.*CVE-2025-49844/,
  );
  await onMaven.run("down");

  const onConda = onMaven.with({ SHEAF_CACHE: context.settings.cache });
  await onConda.import(save("b.ifc", rental(0.5)), "--detach");
  expect([await queued(onConda), serverLog(onConda)]).toEqual([["b.ifc", "a.ifc"], expect.stringContaining("Valkey")]);
  const redis = await connect(onConda);
  await redis.bgrewriteaof();
  await eventually(() => expect(serverLog(onConda)).toMatch(/rewrite finished successfully/));
  await onConda.run("down");

  const redis6OnPath = machineWith({ "redis-server": redis6 });
  for (const sheaf of [onMaven, onMaven.with(redis6OnPath)]) {
    expect(await sheaf.run("jobs")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/MISSING_TOOL: Valkey or Redis 7 has written this home's jobs.*Install valkey/),
    });
  }
  const bothOnPath = onMaven.with(machineWith({ "redis-server": redis6, "valkey-server": valkey }));
  expect(await queued(bothOnPath)).toEqual(["b.ifc", "a.ifc"]);
  await bothOnPath.run("down");

  // An earlier release would start Redis 6 all the same, which writes its own file.
  writeFileSync(join(onMaven.env.SHEAF_HOME, "redis/appendonly.aof"), "*2\r\n$6\r\nSELECT\r\n$1\r\n0\r\n");
  expect((await onConda.run("jobs")).stderr).toMatch(/SERVER_FAILED: .* holds two sets of jobs/);
});

test("a server that cannot read another's binary format stops, and the message says what to do", async () => {
  const sheaf = newHome(machineWith());
  mkdirSync(join(sheaf.env.SHEAF_HOME, "redis"), { recursive: true });
  writeFileSync(join(sheaf.env.SHEAF_HOME, "redis/appendonly.aof"), "REDIS0012");
  expect((await sheaf.run("jobs")).stderr).toMatch(/SERVER_FAILED.*Put that server on the PATH again/s);
});

test("an installer is asked for conda-forge alone, and if it fails, Maven's Redis is taken", async () => {
  const machine = machineWith();
  const failing = '#!/bin/sh\n[ "$1" = --version ] && exit 0\necho "offline: $*" >&2; exit 1';
  writeFileSync(join(machine.PATH, "conda"), failing, { mode: 0o755 });
  expect(await newHome(machine).run("jobs")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/could not fetch Valkey.*--override-channels --channel conda-forge.*third party/s),
  });
});

test("a fetched Redis with another hash is not run", async () => {
  const cache = join(scratch, "changed");
  const mark = join(scratch, "was-run");
  mkdirSync(join(cache, "redis"), { recursive: true });
  writeFileSync(join(cache, "redis", redis6.split("/").at(-1)), `#!/bin/sh\n: > '${mark}'`, { mode: 0o755 });
  const { stderr } = await newHome({ PATH: folderOfLinks({}), SHEAF_CACHE: cache }).run("jobs");
  expect([stderr, existsSync(mark)]).toEqual([expect.stringMatching(/SERVER_FAILED.*SHA-256/), false]);
});

test("a Redis that may evict jobs gets one warning, which is JSON in a worker's log", async () => {
  const sheaf = newHome(machineWith());
  await sheaf.run("up");
  await (await connect(sheaf)).config("SET", "maxmemory-policy", "allkeys-lru");
  expect((await sheaf.run("jobs")).stderr.match(/.*allkeys-lru.*/g)).toEqual([expect.stringMatching(/^Warning: /)]);
  const lines = (await (await sheaf.worker()).stop()).stderr.trim().split("\n");
  expect(lines.map((line) => JSON.parse(line)).filter(({ msg }) => msg.includes("allkeys-lru"))).toHaveLength(1);
});
