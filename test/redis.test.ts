// What Sheaf assumes of Redis and of BullMQ.
import { readSettings } from "@sheaf/core/node";
import { JobQueue } from "@sheaf/queue";
import { Queue, UnrecoverableError, Worker } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { checkBullmqVersion } from "../packages/queue/src/bullmq-internals.ts";
import { warningsAboutServer } from "../packages/queue/src/server-info.ts";
import { eventually, pick, Sheaf, unique } from "./support/sheaf.ts";
import { rental, save } from "./support/step.ts";

function connect(sheaf) {
  const redis = new Redis(sheaf.env.REDIS_URL, { maxRetriesPerRequest: null });
  onTestFinished(() => redis.disconnect());
  return redis;
}

/** Gives the same installation, as a Redis user whom `rule` restricts. */
async function asUser(sheaf, rule) {
  const name = unique("user");
  await connect(sheaf).call("ACL", "SETUSER", name, "on", ">secret", "~*", "+@all", rule);
  return sheaf.with({ REDIS_URL: sheaf.env.REDIS_URL.replace(/\/\/.*@/, `//${name}:secret@`) });
}

test("a user who lacks INFO imports on a Redis that was used before, and a worker's log stays JSON", async () => {
  const owner = new Sheaf();
  await owner.import(save("first.ifc", rental()), "--detach");
  const sheaf = await asUser(owner, "-@dangerous");
  expect(await sheaf.import(save("second.ifc", rental(0.5)))).toMatchObject([{ status: "imported" }]);
  const { status, stderr } = await (await sheaf.worker()).stop();
  const lines = stderr.trim().split("\n");
  expect([status, lines.filter((line) => !line.startsWith("{"))]).toEqual([0, []]);
});

test.each(["-@scripting", "-bzpopmin"])("a worker whose user has %s says so, and obeys SIGTERM", async (rule) => {
  const owner = new Sheaf();
  await owner.run("jobs");
  const worker = await (await asUser(owner, rule)).worker();
  await eventually(() => expect(worker.stderr()).toContain("NOPERM"));
  expect(await worker.stop()).toMatchObject({ status: 0, stderr: expect.stringContaining("worker stopped") });
});

test.each([
  ["6.0.16", [expect.stringContaining("version 6.0.16, and Sheaf needs 6.2")]],
  ["6.2.0", []],
  ["10.0.1", []],
])("Redis %s gets a warning only if it is too old", (version, warnings) => {
  expect(warningsAboutServer({ redis_version: version, maxmemory_policy: "noeviction" })).toEqual(warnings);
});

test("a BullMQ whose keys nobody has checked is refused", () => {
  expect(() => checkBullmqVersion("7.0.0")).toThrow(/BullMQ 7.0.0.*bullmq-internals.ts/);
});

test("Sheaf's scripts and BullMQ agree on the state of every job", async () => {
  const sheaf = new Sheaf();
  const queue = await JobQueue.connect(sheaf.env.REDIS_URL, readSettings(sheaf.env));
  const options = { connection: connect(sheaf), prefix: sheaf.env.SHEAF_QUEUE_PREFIX };
  const bullmq = new Queue("imports", options);
  const worker = new Worker("imports", null, options);
  onTestFinished(async () => void (await Promise.all([worker.close(true), bullmq.close(), queue.close()])));
  const ids = {};
  for (const model of ["completed", "failed", "delayed", "active", "waiting"])
    ids[model] = await queue.add("import", { portfolio: "p", model });
  const take = () => worker.getNextJob("token", { block: false });
  await (await take()).moveToCompleted([{ status: "imported" }], "token", false);
  await (await take()).moveToFailed(new UnrecoverableError("bad"), "token", false);
  await (await take()).moveToDelayed(Date.now() + 3_600_000, "token");
  await take();

  const modelsWith = async (status) => pick((await queue.list({ status })).jobs, "model").flat();
  expect(await Promise.all(["imported", "unchanged", "failed", "running", "queued"].map(modelsWith))).toEqual([
    ["completed"],
    [],
    ["failed"],
    ["active"],
    ["waiting", "delayed"],
  ]);
  for (const [model, hasEnded] of Object.entries({ completed: true, active: false }))
    expect(await queue.importsBefore({ portfolio: "p", model })).toMatchObject([{ payload: { model }, hasEnded }]);

  for (const id of Object.values(ids)) await queue.cancel("import", id, "No longer wanted.");
  const states = () => Promise.all(Object.values(ids).map((id) => bullmq.getJobState(id)));
  expect(await states()).toEqual(["completed", "failed", "failed", "active", "failed"]);
  await queue.retry(ids.delayed);
  expect(await states()).toEqual(["completed", "failed", "prioritized", "active", "failed"]);
});
