// Each fault ends with the graph of a clean run, and with no node left over. These tests have servers of their own, to kill.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { prune, setFactSheet } from "@sheaf/library";
import { Redis } from "ioredis";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { InProcess } from "./support/in-process.ts";
import { relay } from "./support/relay.ts";
import { BIN, eventually, pick, startOwnServers } from "./support/sheaf.ts";
import { hall, rental, save, scratch } from "./support/step.ts";

/** With batches of 20 nodes, each of these files takes several. */
const OLD = save("old.ifc", hall(21, 1));
const NEW = save("new.ifc", hall(22, 2));
let stack, servers, clean;
const status = async () => JSON.parse((await stack.run("status", "--json")).stdout);

/** The graph that a file gives where nothing goes wrong. */
async function cleanGraphOf(file) {
  const sheaf = new InProcess({}, servers);
  await sheaf.import(file, { model: "m" });
  await sheaf.close();
  return sheaf.dump("m");
}

beforeAll(async () => {
  ({ owner: stack, settings: servers } = await startOwnServers());
  clean = await cleanGraphOf(NEW);
});

/** A model with an old revision, and a way to run workers whose traffic to Neo4j can be held. */
async function setUp(settings = {}) {
  const sheaf = new InProcess({ SHEAF_LOCK_SECONDS: "2", SHEAF_MAX_BATCH_NODES: "20", ...settings }, servers);
  onTestFinished(() => sheaf.close());
  await sheaf.import(OLD, { model: "m" });
  const link = await relay(servers.NEO4J_URI);
  /** Starts a worker as a process of its own, which a test can kill. */
  const start = async (on = sheaf) => {
    const worker = await on.command.worker();
    onTestFinished(() => worker.stop("SIGKILL"));
    return worker;
  };
  const queue = async (file = NEW, model = "m") => (await sheaf.import(file, { model, detach: true }))[0].job;
  const job = (id) => sheaf.job(id);
  const ends = (id, expected) => eventually(async () => expect((await job(id)).status).toBe(expected));
  async function endsClean(id) {
    await ends(id, "imported");
    await eventually(async () => expect(await sheaf.command.strays()).toBe(0));
    expect(await sheaf.dump("m")).toEqual(clean);
    expect(pick(await sheaf.models({ model: "m" }), "revision")).toEqual([[2]]);
  }
  return {
    sheaf,
    link,
    start,
    startRelayed: () => start(sheaf.with({ NEO4J_URI: link.url })),
    queue,
    job,
    ends,
    endsClean,
  };
}

const readersOf = (worker) => (worker.stderr().match(/(?<="readerPid":)\d+/g) ?? []).map(Number);

/** Stops the worker's waiting reader, so that its next job stays in the reading. */
async function freezeReader(worker) {
  const readers = await eventually(() => (expect(readersOf(worker)).not.toEqual([]), readersOf(worker)));
  for (const pid of readers) process.kill(pid, "SIGSTOP");
  return () => readers.forEach((pid) => process.kill(pid, "SIGKILL"));
}

/** The plans of the old revision would otherwise take the waiting reader. */
const plansAreDrawn = (sheaf) =>
  eventually(() =>
    expect(readdirSync(join(sheaf.env.SHEAF_HOME, "files"), { recursive: true }).join()).toContain("-plans-"),
  );

test("a worker killed while reading", async () => {
  const { sheaf, start, queue, ends, endsClean } = await setUp();
  const worker = await start();
  await plansAreDrawn(sheaf);
  const killReader = await freezeReader(worker);
  const id = await queue();
  await ends(id, "running");
  await worker.stop("SIGKILL");
  killReader();
  await sheaf.worker();
  await endsClean(id);
});

test.each([
  ["between batches", "write-nodes", 2, 21],
  ["just before publishing", "publish", 1, 21],
  ["while clearing the old revision", "clear-nodes", 1, 44],
])("a worker killed %s", async (_, step, count, totalMeanwhile) => {
  const { sheaf, link, startRelayed, queue, endsClean } = await setUp();
  const worker = await startRelayed();
  const held = link.hold(step, count);
  const id = await queue();
  await held;
  await worker.stop("SIGKILL");
  expect([await sheaf.totals("m"), (await sheaf.command.strays()) > 0]).toEqual([{ All: totalMeanwhile }, true]);
  await sheaf.worker();
  await endsClean(id);
});

test("a worker killed while it applies a fact sheet: answers say so, and the next worker finishes", async () => {
  const { sheaf, link, startRelayed, ends } = await setUp();
  const worker = await startRelayed();
  const held = link.hold("write-facts");
  const sheet = save("regions.csv", "building,region\nm,North");
  const id = await (await sheaf.use(setFactSheet, sheaf.portfolio, sheet)).submit();
  await held;
  await worker.stop("SIGKILL");
  const ask = () => sheaf.answer("portfolio-breakdown", { by: "region" });
  expect(pick((await ask()).warnings, "code")).toContainEqual(["FACTS_PENDING"]);
  await sheaf.worker();
  await ends(id, "done");
  const { rows, warnings } = await ask();
  expect([pick(rows, "value", "total"), warnings]).toEqual([[["North", 21]], []]);
});

test.each(["write-nodes", "write-edges", "publish"])(
  "a worker frozen at %s, which wakes after another has finished",
  async (step) => {
    const { sheaf, link, startRelayed, queue, endsClean } = await setUp();
    const frozen = await startRelayed();
    const held = link.hold(step);
    const id = await queue();
    const { release } = await held;
    frozen.child.kill("SIGSTOP");
    await sheaf.worker();
    await endsClean(id);
    release();
    frozen.child.kill("SIGCONT");
    // If it was frozen while it opened a connection, that has timed out meanwhile.
    await eventually(() => expect(frozen.stderr()).toMatch(/(INTERRUPTED|SERVER_UNREACHABLE).*import failed/));
    await endsClean(id);
  },
);

test.each(["write-nodes", "write-edges", "publish"])("a commit of %s whose reply is lost", async (step) => {
  const { link, startRelayed, queue, job, endsClean } = await setUp();
  await startRelayed();
  const held = link.hold(step);
  const id = await queue();
  await (await held).loseReply();
  await endsClean(id);
  expect((await job(id)).attempts).toBe(2);
});

async function killAndRestart(name, meanwhile = async () => undefined) {
  process.kill((await status()).servers.find((server) => server.name === name).pid, "SIGKILL");
  await eventually(async () =>
    expect((await status()).servers.find((server) => server.name === name).state).toBe("stopped"),
  );
  await meanwhile();
  expect((await stack.run("up")).status).toBe(0);
}

test("Neo4j killed and restarted during a write", async () => {
  const { link, startRelayed, queue, endsClean } = await setUp();
  const worker = await startRelayed();
  const held = link.hold("write-nodes", 2);
  const id = await queue();
  await held;
  await killAndRestart("neo4j", () => eventually(() => expect(worker.stderr()).toContain("SERVER_UNREACHABLE")));
  await endsClean(id);
});

test("Redis killed and restarted with jobs waiting", async () => {
  const { sheaf, link, queue, ends, endsClean } = await setUp();
  const ids = [await queue(), await queue(save("a.ifc", rental()), "a"), await queue(save("b.ifc", rental(0.5)), "b")];
  const held = link.hold("write-nodes");
  const worker = await sheaf.command.with({ NEO4J_URI: link.url }).worker("--concurrency", 1);
  const { release } = await held;
  await killAndRestart("redis", async () => release());
  for (const id of ids) await ends(id, "imported");
  await endsClean(ids[0]);
  expect((await worker.stop()).status).toBe(0);
});

test("of two revisions on two workers, the later upload wins although it finishes first", async () => {
  const { sheaf, link, queue, ends, endsClean } = await setUp({ SHEAF_LOCK_SECONDS: "60" });
  const held = link.hold("publish");
  const slow = await sheaf.command.with({ NEO4J_URI: link.url }).worker("--concurrency", 1);
  const earlier = await queue(save("between.ifc", hall(10, 3)));
  const { release } = await held;
  await sheaf.worker();
  const later = await queue();
  await ends(later, "imported");
  release();
  await ends(earlier, "unchanged");
  await endsClean(later);
  await slow.stop();
});

test.each([
  ["crashes", "READER_CRASHED", {}],
  ["runs past its deadline", "LIMIT_EXCEEDED", { SHEAF_MAX_READ_SECONDS: "8" }],
])("a reader that %s fails its job by name, and the worker goes on", async (_, code, settings) => {
  const { sheaf, start, queue, job, ends, endsClean } = await setUp();
  const worker = await start(sheaf.with(settings));
  await plansAreDrawn(sheaf);
  const killReader = await freezeReader(worker);
  const id = await queue();
  await ends(id, "running");
  // A running job may not have taken its reader yet. It then starts another in place of the dead one.
  const killed = new Set(readersOf(worker));
  function killNewReaders() {
    for (const pid of readersOf(worker)) if (!killed.has(pid)) process.kill(pid, "SIGKILL");
    for (const pid of readersOf(worker)) killed.add(pid);
  }
  if (code === "READER_CRASHED") {
    worker.child.stderr.on("data", killNewReaders);
    killReader();
  }
  await ends(id, "failed");
  worker.child.stderr.off("data", killNewReaders);
  expect((await job(id)).error.code).toBe(code);
  await endsClean(await queue());
});

test.each([
  ["finishes", "60", "imported"],
  ["hands back", "0.1", "queued"],
])("on SIGTERM a worker %s its job", async (_, SHEAF_GRACE_SECONDS, outcome) => {
  const { sheaf, link, start, queue, job, endsClean } = await setUp({ SHEAF_LOCK_SECONDS: "600" });
  const worker = await start(sheaf.with({ NEO4J_URI: link.url, SHEAF_GRACE_SECONDS }));
  const held = link.hold("write-nodes");
  const id = await queue();
  // Two batches are written at a time. With both held, the job still has reading to do when its grace ends.
  const batches = [await held, await link.hold("write-nodes")];
  const stopping = worker.stop("SIGTERM");
  setTimeout(() => batches.forEach(({ release }) => release()), 1000);
  expect([(await stopping).status, (await job(id)).status]).toEqual([0, outcome]);
  await sheaf.worker();
  await endsClean(id);
});

test("an import that stands still says at which stage, and goes on when it can", async () => {
  const { sheaf, link, endsClean } = await setUp();
  const held = link.hold("publish");
  const importing = sheaf.command
    .with({ NEO4J_URI: link.url, SHEAF_STALL_SECONDS: "1" })
    .start("import", NEW, "--model", "m", "--portfolio", sheaf.portfolio, "--json");
  const { release } = await held;
  await eventually(() =>
    expect(importing.stderr()).toContain(`${NEW}: no progress for 1 second, at the stage "publishing".`),
  );
  release();
  await endsClean(JSON.parse((await importing.done).stdout)[0].job);
});

test("an import whose worker Redis refuses says why, and goes on once it is allowed", async () => {
  const { sheaf, endsClean } = await setUp();
  const redis = new Redis(servers.REDIS_URL);
  onTestFinished(() => redis.disconnect());
  // BullMQ takes a job with that command.
  await redis.call("ACL", "SETUSER", "limited", "on", ">secret", "~*", "+@all", "-rpoplpush");
  const importing = sheaf.command
    .with({ REDIS_URL: servers.REDIS_URL.replace(/\/\/.*@/, "//limited:secret@"), SHEAF_STALL_SECONDS: "3" })
    .start("import", NEW, "--model", "m", "--portfolio", sheaf.portfolio, "--json");
  await eventually(() =>
    expect(importing.stderr()).toMatch(/at the stage "queued"\. The worker's last error.*command/),
  );
  await redis.call("ACL", "SETUSER", "limited", "+rpoplpush");
  await endsClean(JSON.parse((await importing.done).stdout)[0].job);
});

test("a full disk refuses the upload, keeps nothing of it, and the next upload works", async () => {
  const store = join(scratch, "small disk");
  mkdirSync(store);
  // A real small disk needs root. Anyone else gets a limit on the size of files, which fails the same writes.
  // That limit counts blocks of 512 or 1024 bytes, by the shell.
  const isMounted = spawnSync("mount", ["-t", "tmpfs", "-o", "size=3m", "tmpfs", store]).status === 0;
  if (isMounted) onTestFinished(() => void execFileSync("umount", ["-l", store]));
  const { sheaf, endsClean } = await setUp({ SHEAF_STORE: store });
  const limit = isMounted ? "" : "ulimit -f 3000;";
  const server = await sheaf.command.listening(
    sheaf.command.spawn("/bin/sh", ["-c", `${limit} exec "${process.execPath}" "${BIN}" serve --port 0`]),
  );
  const refused = await server.call(server.modelPath("m"), { method: "PUT", body: hall(20_000, 5) });
  expect([refused.status, (await refused.json()).error.code]).toEqual([507, "DISK_FULL"]);
  await eventually(() => expect(readdirSync(join(store, "incoming"))).toEqual([]));
  await endsClean((await server.upload("m", hall(22, 2))).id);
  await server.stop();
});

test("while revisions change, each answer is wholly old or wholly new", async () => {
  // These files are large, so that writing and clearing last long enough for questions to fall into them.
  const cleanLarge = await cleanGraphOf(save("large.ifc", hall(2200, 2)));
  const sheaf = new InProcess({}, servers);
  onTestFinished(() => sheaf.close());
  await sheaf.put("m", hall(2100, 1));
  const server = await sheaf.command.serve();
  const answers = new Set();
  let isChanging = true;
  const askers = [
    ["rollup", {}, "total", "counted"],
    ["rollup", { memberClass: "IfcSpace" }, "total", "counted"],
    ["portfolio", {}, "area", "spaces"],
  ].map(async ([name, given, ...columns]) => {
    while (isChanging) answers.add(JSON.stringify(pick(await server.query(name, given), ...columns)));
  });
  for (let turn = 0; turn < 7; turn++) await server.upload("m", turn % 2 ? hall(2100, 1) : hall(2200, 2));
  isChanging = false;
  await Promise.all(askers);
  expect(answers).toEqual(new Set(["[[2100,2100]]", "[[4400,2200]]"]));
  expect([await sheaf.dump("m"), await sheaf.command.strays()]).toEqual([cleanLarge, 0]);
  await server.stop();
});

test("a job that has published is imported, although its clearing fails, and pruning then clears", async () => {
  const { sheaf, link, startRelayed, queue, ends, endsClean } = await setUp();
  const worker = await startRelayed();
  const held = link.hold("clear-nodes");
  const id = await queue();
  await held;
  link.close();
  await ends(id, "imported");
  expect([(await sheaf.job(id)).attempts, (await sheaf.command.strays()) > 0]).toEqual([1, true]);
  await worker.stop("SIGKILL");
  await sheaf.use(prune);
  await endsClean(id);
});
