// One model's jobs take effect in the order sent.
import { cancelJob, retryJobs } from "@sheaf/library";
import { expect, onTestFinished, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { relay } from "../support/relay.ts";
import { eventually, pick } from "../support/sheaf.ts";
import { rental, save, zip } from "../support/step.ts";

const RENAMED = rental().replace("'Corridor'", "'Hallway'");
const SHEET = "zone,member,share\nTenant A,Hallway,10%";
const put = async (server, path, body) => (await server.json(path, { method: "PUT", body })).id;

async function setUp() {
  const sheaf = new InProcess();
  const [server, link] = await Promise.all([sheaf.serve({ withWorker: false }), relay(sheaf.env.NEO4J_URI)]);
  const startWorker = async () => {
    const relayed = sheaf.with({ NEO4J_URI: link.url });
    onTestFinished(() => relayed.close());
    await relayed.worker();
  };
  return { sheaf, server, link, startWorker, path: server.modelPath("m") };
}

test.each([
  ["a model's first file", false],
  ["a new revision", true],
])("a sheet that is sent just after %s is checked against that file", async (_, exists) => {
  const { sheaf, server, link, startWorker, path } = await setUp();
  if (exists) await sheaf.put("m", rental());
  const held = link.hold("publish");
  const file = await put(server, path, RENAMED);
  const sheet = await put(server, `${path}/shares`, SHEET);
  await startWorker();
  const { release } = await held;
  await eventually(async () =>
    expect((await sheaf.job(sheet)).progress.detail).toContain("Waiting for an earlier job"),
  );
  release();
  expect([await server.finished(file), await server.finished(sheet)]).toMatchObject([
    { status: "imported" },
    { status: "imported", attempts: 1 },
  ]);
  expect((await sheaf.totals("m"))["Tenant A"]).toBe(52);
});

test("a removal outranks the uploads that wait, even when they are retried, and no later one", async () => {
  const sheaf = new InProcess();
  await sheaf.import(save("m.ifc", rental()));
  const [{ job }] = await sheaf.import(save("m.ifc", rental(0.5)), { detach: true });
  await sheaf.import(save("new.ifc", rental()), { detach: true });
  await sheaf.import(save("site.zip", await zip({ "a.ifc": rental(), "b.ifc": rental() })), { detach: true });
  for (const model of ["m.ifc", "new.ifc", "site.zip/a.ifc"]) await sheaf.remove(model);
  expect(await sheaf.runJobs(retryJobs, [job])).toMatchObject([
    { status: "failed", error: { code: "CANCELLED", message: expect.stringMatching(/^The model was removed/) } },
  ]);
  const worker = await sheaf.worker();
  await eventually(async () =>
    expect(new Set(pick(await sheaf.jobs(), "status").flat())).toEqual(new Set(["failed", "imported"])),
  );
  await worker.stop();
  expect(pick(await sheaf.models(), "model")).toEqual([["site.zip/b.ifc"]]);
  expect(await sheaf.import(save("m.ifc", rental(0.5)))).toMatchObject([{ status: "imported", revision: 1 }]);
});

test.each([
  ["remove", "write-nodes", []],
  ["remove", "publish", []],
  ["cancel", "write-edges", [[1, null]]],
  ["cancel", "publish", [[1, null]]],
])("%s stops a job that has come to %s", async (command, step, models) => {
  const { sheaf, server, link, startWorker, path } = await setUp();
  await sheaf.put("m", rental());
  const held = link.hold(step);
  const id = await put(server, path, rental(0.5));
  await startWorker();
  const { release } = await held;
  // The job cannot end while it is held, so the cancellation is told not to wait for that.
  await (command === "remove" ? sheaf.remove("m") : sheaf.use(cancelJob, id, 0));
  release();
  expect(await server.finished(id)).toMatchObject({ status: "failed", error: { code: "CANCELLED" } });
  expect(pick(await sheaf.models(), "revision", "uploadError")).toEqual(models);
});

test("a waiting job is cancelled with no worker, is left out of retry --all, and can be retried by its id", async () => {
  const sheaf = new InProcess();
  const [{ job }] = await sheaf.import(save("m.ifc", rental()), { detach: true });
  expect(await sheaf.command.run("cancel", "0".repeat(36), job)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`job ${job}`),
    stderr: expect.stringContaining("NOT_FOUND"),
  });
  expect((await sheaf.command.run("cancel", job)).status).toBe(0);
  expect((await sheaf.command.run("retry", "--all")).stderr).toContain("no failed jobs");
  expect(await sheaf.command.run("retry", job)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^imported/),
  });
  expect(await sheaf.command.run("cancel", job)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/REFUSED.*has published revision 1/),
  });
});

test("of many retries of one job at once, one is taken and the others are refused", async () => {
  const { sheaf, server } = await setUp();
  const [{ job }] = await sheaf.import(save("cut.ifc", "ISO-10303-21;"));
  const calls = Array.from({ length: 12 }, () => [
    server.call(`/api/jobs/${job}/retry`, { method: "POST" }),
    server.call("/api/jobs"),
  ]);
  const statuses = (await Promise.all(calls.flat())).map(({ status }) => status);
  expect(statuses.sort()).toEqual([...Array(12).fill(200), 202, ...Array(11).fill(409)]);
});
