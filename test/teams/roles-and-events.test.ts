// A token would close the graph of all tests, so these servers are started for one caller. teams.check.ts has real tokens.
import { userInfo } from "node:os";
import { restoreRevision, TokenChecker } from "@sheaf/library";
import fastify from "fastify";
import { beforeAll, expect, test } from "vitest";
import { addAccessControl } from "../../services/api/src/access.ts";
import { sendError } from "../../services/api/src/errors.ts";
import { InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { rental } from "../support/step.ts";

const ours = new InProcess();
const clients = {};

beforeAll(async () => {
  for (const role of ["read", "write"]) {
    const caller = { actor: `our ${role}`, role, portfolios: [ours.portfolio] };
    clients[role] = await ours.serve({ caller, withWorker: role === "write" });
  }
});

test("each change has one, with its actor, and they outlive the model and its name", async () => {
  const { write } = clients;
  const after = (await write.json("/api/events?order=newest&limit=1"))[0]?.id ?? 0;
  const path = write.modelPath("annex");
  const job = await write.upload("annex", rental(0.5));
  await write.upload("annex", rental(0.5));
  const failed = await write.upload("annex", "ISO-10303-21;");
  await write.send(`/api/jobs/${failed.id}/retry`, undefined, "POST");
  await write.send(`${path}/shares?fileName=let.csv`, "zone,member\nCafé,Corridor");
  await ours.runJobs(restoreRevision, ours.key("annex"), 1);
  expect([job.actor, ...pick(await write.json(`${path}/revisions`), "actor", "restores")]).toEqual([
    "our write",
    ["our write", null],
    ["our write", null],
    [userInfo().username, 1],
  ]);
  await write.call(`${path}/rename?name=wing`, { method: "POST" });
  await ours.setFacts("building,region\nwing,North");
  await write.call(write.modelPath("wing"), { method: "DELETE" });
  const events = await write.json(`/api/events?after=${after}`);
  expect(pick(events, "action", "model", "revision")).toEqual([
    ["imported", "annex", 1],
    ["failed", "annex", null],
    ["failed", "annex", null],
    ["shares", "annex", 2],
    ["restored", "annex", 3],
    ["renamed", "wing", 3],
    ["facts", null, null],
    ["removed", "wing", 3],
  ]);
  expect(events.at(-1)).toMatchObject({ actor: "our write", portfolio: ours.portfolio });
  expect(await write.json("/api/events?model=wing")).toEqual(events.filter(({ model }) => model));

  const headers = { accept: "text/event-stream", "last-event-id": events.at(-2).id };
  const reader = (await write.call("/api/events?after=0", { headers })).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe(
    `id: ${events.at(-1).id}\ndata: ${JSON.stringify(events.at(-1))}\n\n`,
  );
  await reader.cancel();
});

test("each operation that changes something refuses a reader, and those of admins refuse a writer", async () => {
  const { paths } = await clients.read.json("/api/openapi.json");
  const allowed = { read: [], write: [] };
  for (const [path, methods] of Object.entries(paths)) {
    const url = path.replace("{portfolio}", ours.portfolio).replace(/\{\w+\}/g, "nothing");
    for (const [method, { operationId }] of Object.entries(methods)) {
      if (method === "get" && !["/metrics", "/api/tokens"].includes(path)) continue;
      for (const role of ["read", "write"])
        if ((await clients[role].call(url, { method: method.toUpperCase() })).status !== 403)
          allowed[role].push(operationId);
    }
  }
  expect(allowed.read.sort()).toEqual([
    "checkFile",
    "getCharge",
    "getChargeMatrix",
    "getChargePages",
    "previewLetting",
  ]);
  expect(allowed.write).toContain("removeModel");
  const ofAdmins = ["getMetrics", "listTokens", "createToken", "revokeToken", "prune", "refreshModels"];
  expect(allowed.write.filter((id) => [...ofAdmins, "importExamples"].includes(id))).toEqual([]);
});

test("a route that says nothing about access is refused, even to an admin", async () => {
  const app = fastify().setErrorHandler(sendError);
  await ours.use(async (services) => addAccessControl(app, services, await TokenChecker.open(services)));
  app.get("/new", () => "data");
  const response = await app.inject({ url: "/new" });
  expect([response.statusCode, response.json().error.code]).toEqual([403, "FORBIDDEN"]);
});

test("another portfolio's models, jobs and events do not exist, and naming it is refused", async () => {
  const theirs = ours.with({});
  theirs.command.portfolio = `${ours.portfolio}-theirs`;
  const { job } = await theirs.put("their tower", rental());
  const { read } = clients;
  for (const path of ["models", "jobs", "events", "portfolios", `portfolios/${ours.portfolio}/models/their%20tower`])
    expect(await (await read.call(`/api/${path}`)).text(), path).not.toContain(theirs.portfolio);
  const paths = [`jobs/${job}`, `models?portfolio=${theirs.portfolio}`, `portfolios/${theirs.portfolio}/facts`];
  expect(await Promise.all(paths.map(async (path) => (await read.call(`/api/${path}`)).status))).toEqual([
    404, 403, 403,
  ]);
});
