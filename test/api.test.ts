import Ajv from "ajv/dist/2020.js";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { createParser } from "eventsource-parser";
import { beforeAll, expect, test } from "vitest";
import { InProcess } from "./support/in-process.ts";
import { eventually, pick, Sheaf } from "./support/sheaf.ts";
import { assign, hall, rental, space } from "./support/step.ts";

const TOKEN = "a-token-for-these-tests";
// These tests read the log of `sheaf serve`, so they start the command.
const sheaf = new Sheaf({ SHEAF_TOKEN: TOKEN, SHEAF_MAX_UPLOAD_BYTES: "2000000" });
const authorization = `Bearer ${TOKEN}`;
let server;
beforeAll(async () => {
  server = await sheaf.serve();
  await server.upload("tower", rental());
  return () => server.stop();
});

/** fetch will not send a Host header of the caller's choosing, nor leave a body half sent. */
const raw = (path, headers, method = "GET") =>
  request(server.url + path, { method, headers }).on("error", () => undefined);
const statusOf = async (sent) => (await once(sent, "response"))[0].resume().statusCode;
const failureOf = async (response) => [response.status, (await response.json()).error.code];

test.each(["application/json", "application/x-www-form-urlencoded", "text/plain", "not a type"])(
  "an upload of type %s is stored as it is",
  async (type) => {
    const model = `floors/${type} ü`;
    const response = await server.call(server.modelPath(model), {
      method: "PUT",
      body: rental(),
      headers: { authorization, "content-type": type },
    });
    expect(response.status).toBe(202);
    expect(await server.finished((await response.json()).id)).toMatchObject({ status: "imported", model, error: null });
    const download = await server.call(`${server.modelPath(model)}/file`);
    expect([await download.text(), download.headers.get("content-disposition")]).toEqual([
      rental(),
      expect.stringMatching(/^attachment; filename="[\w. -]+"; filename\*=UTF-8''\S+%C3%BC$/),
    ]);
  },
);

test("a query gives the command's rows, in pages that say when there is more", async () => {
  const all = await server.query("members", { model: "tower" });
  expect(all).toEqual(await sheaf.query("members", "--model", "tower"));
  const pages = [];
  for (let path = `/api/queries/members?portfolio=${sheaf.portfolio}&model=tower&limit=4`; path;) {
    const response = await server.call(path);
    expect(response.headers.get("x-total-count")).toBe("9");
    pages.push(await response.json());
    path = /<(.*)>; rel="next"/.exec(response.headers.get("link"))?.[1];
  }
  expect([pages.length, pages.flat()]).toEqual([3, all]);
  const missed = await server.call(`/api/queries/members?portfolio=${sheaf.portfolio}&group=Tenänt%0AA&format=csv`);
  expect([missed.headers.get("content-type"), JSON.parse(missed.headers.get("sheaf-warnings"))]).toEqual([
    "text/csv; charset=utf-8",
    [expect.stringContaining('"Tenänt\nA". Did you mean "Tenant A"')],
  ]);
});

test.each([
  ["/api/queries/rolup", 404, "NOT_FOUND"],
  ["/api/queries/rollup?grup=x", 400, "BAD_USAGE"],
  ["/api/queries/rollup?group=a&group=b", 400, "BAD_USAGE"],
  ["/api/queries/tenant-statement", 400, "BAD_USAGE"],
  ["/api/jobs/meta", 404, "NOT_FOUND"],
  ["/api/portfolios/none/models/%E0%A4", 400, "BAD_USAGE"],
  ["/api/portfolios/none/models/none/diff", 404, "NOT_FOUND"],
  ["/api/cypher", 404, "NOT_FOUND"],
])("GET %s is %i %s", async (path, status, code) => {
  expect(await failureOf(await server.call(path))).toEqual([status, code]);
});

test("a failed job has its code, is listed, and can be retried; progress comes as events", async () => {
  const job = await server.upload("cut", rental().slice(0, 700));
  expect(job).toMatchObject({ status: "failed", error: { code: "TRUNCATED" } });
  expect(pick(await server.json("/api/jobs?status=failed"), "id")).toEqual([[job.id]]);
  expect(await server.send(`/api/jobs/${job.id}/retry`, undefined, "POST")).toMatchObject({
    status: "failed",
    attempts: 2,
  });
  const { id } = await server.json(server.modelPath("cut"), { method: "PUT", body: hall(3000, 1) });
  const events = [];
  const parser = createParser({ onEvent: ({ data }) => events.push(JSON.parse(data).status) });
  parser.feed(await (await server.call(`/api/jobs/${id}/events`)).text());
  expect([events[0], events.at(-1)]).toEqual([expect.stringMatching(/queued|running/), "imported"]);
  const metrics = await (await server.call("/metrics")).text();
  for (const line of [
    /^sheaf_queue_jobs\{state="failed"\} 1$/m,
    /^sheaf_import_failures_total\{code="TRUNCATED"\} 2$/m,
    /^sheaf_stage_seconds_total\{stage="writing"\} \d/m,
  ])
    expect(metrics).toMatch(line);
  expect(
    server
      .stderr()
      .split("\n")
      .filter((line) => line.includes(id))
      .map((line) => JSON.parse(line).msg)
      .sort(),
  ).toEqual(["import done", "import queued", "import started"]);
});

test("a sheet is set and removed without the model; revisions are compared and restored; a model is removed", async () => {
  const path = server.modelPath("let");
  const areaOfA = async () => (await server.query("rollup", { model: "let", group: "Tenant A" }))[0]?.total;
  await server.upload("let", rental());
  await server.send(`${path}/shares`, "zone,member,share\nTenant A,Corridor,10%");
  expect([await areaOfA(), (await server.json(`${path}/diff`))[0]]).toMatchObject([
    52,
    { change: "factor changed", after: 0.1 },
  ]);
  await server.send(`${path}/shares`, undefined, "DELETE");
  expect(await areaOfA()).toBe(62);
  await server.send(`${path}/restore?revision=2`, undefined, "POST");
  expect([await areaOfA(), (await server.json(`${path}/revisions`)).length]).toEqual([52, 4]);
  expect((await server.call(path, { method: "DELETE" })).status).toBe(204);
  expect(pick(await server.json(`/api/models?portfolio=${sheaf.portfolio}`), "model")).not.toContainEqual(["let"]);
});

test("a broken or oversized upload leaves no file and no job", async () => {
  const store = join(sheaf.env.SHEAF_HOME, "files");
  const state = async () => [
    readdirSync(store, { recursive: true }).filter((name) => !name.includes("-plans-") && name.length > 2),
    (await server.json("/api/jobs")).length,
  ];
  await eventually(() => expect(readdirSync(join(store, "incoming"))).toEqual([]));
  const before = await state();
  const broken = raw(server.modelPath("broken"), { authorization, "content-length": 5000 }, "PUT");
  broken.write("ISO-10303-21;");
  await eventually(() => expect(readdirSync(join(store, "incoming"))).toHaveLength(1));
  broken.destroy();
  const unannounced = raw(server.modelPath("large"), { authorization }, "PUT");
  unannounced.write(Buffer.alloc(3e6));
  expect(await statusOf(unannounced.end())).toBe(413);
  expect(
    await failureOf(await server.call(server.modelPath("large"), { method: "PUT", body: Buffer.alloc(3e6) })),
  ).toEqual([413, "LIMIT_EXCEEDED"]);
  await eventually(async () => expect(await state()).toEqual(before));
});

test.each([
  ["/api/models", {}, 401],
  ["/%61pi/models", {}, 401],
  ["/api/none", {}, 401],
  ["/metrics", { authorization: `${authorization}x` }, 401],
  ["/healthz", {}, 200],
  ["/api/models", { authorization, host: "rebound.example" }, 403],
  ["/api/models", { authorization, origin: "http://elsewhere.example" }, 403],
  ["/api/models", { authorization, origin: "null" }, 403],
  ["/api/models", { authorization, "sec-fetch-site": "cross-site" }, 403],
  ["/api/models", { authorization, host: "localhost:1", origin: "http://localhost:1" }, 200],
])("GET %s with %j is %i, and the token is never logged", async (path, headers, status) => {
  expect(await statusOf(raw(`${path}?portfolio=${TOKEN}`, headers).end())).toBe(status);
  expect(server.stderr()).not.toContain(TOKEN);
});

test("the description has every query with its parameters", async () => {
  const { paths } = await server.json("/api/openapi.json");
  expect(paths["/api/queries/tenant-statement"].get.parameters).toContainEqual(
    expect.objectContaining({ name: "within", required: true }),
  );
  expect(Object.keys(paths["/api/portfolios/{portfolio}/models/{model}"].put.responses)).toContain("202");
});

test("every operation has an id of its own and describes its answer, and real answers fit", async () => {
  const { paths, components } = await server.json("/api/openapi.json");
  const operations = Object.values(paths).flatMap((methods) => Object.values(methods));
  expect(new Set(operations.map(({ operationId }) => operationId).filter(Boolean)).size).toBe(operations.length);
  const isDescribed = ([status, { content }]) =>
    status === "204" || (status.startsWith("2") && Object.values(content ?? {})[0]?.schema);
  expect(operations.filter(({ responses }) => !Object.entries(responses).some(isDescribed))).toEqual([]);

  const [{ id }] = await server.json("/api/jobs");
  const values = {
    id,
    portfolio: sheaf.portfolio,
    model: "tower",
    within: "Lettable",
    object: "Corridor",
    text: "o",
    by: "storey",
    stepId: 10,
    from: 1,
    revision: 1,
  };
  const ajv = new Ajv({ strict: false, validateFormats: false });
  for (const [path, { get }] of Object.entries(paths)) {
    if (!get?.responses[200].content["application/json"]) continue;
    const given = (get.parameters ?? [])
      .filter((one) => one.in === "query" && one.name in values)
      .map(({ name }) => [name, values[name]]);
    const response = await server.call(
      `${path.replace(/\{(\w+)\}/g, (_, name) => values[name])}?${new URLSearchParams(given)}`,
    );
    expect(response.ok, path).toBe(true);
    const { schema } = get.responses[response.status].content["application/json"];
    expect(ajv.validate({ ...schema, components }, await response.json()) || ajv.errorsText(), path).toBe(true);
  }
});

test("any address but loopback needs a token", async () => {
  expect(await new Sheaf().run("serve", "--host", "0.0.0.0")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("SHEAF_TOKEN"),
  });
});

test("a full queue and too many requests are each a clear 429", async () => {
  const small = await new InProcess({ SHEAF_MAX_QUEUED_JOBS: "1", SHEAF_REQUESTS_PER_MINUTE: "2" }).serve({
    withWorker: false,
  });
  const put = () => small.call(small.modelPath("a"), { method: "PUT", body: rental() });
  expect([(await put()).status, await failureOf(await put()), await failureOf(await put())]).toEqual([
    202,
    [429, "QUEUE_FULL"],
    [429, "TOO_MANY_REQUESTS"],
  ]);
  await small.stop();
});

test("behind a proxy, headers stay under 4 kB, and the page's own requests pass on any port", async () => {
  const own = new InProcess({ SHEAF_ALLOWED_HOSTS: "sheaf.example" });
  const proxied = await own.serve();
  const rooms = Array.from({ length: 40 }, (_, n) =>
    space(100 + 4 * n, `Переговорная комната отдела продаж № ${n}`, n % 2 ? 5 : undefined),
  );
  const assignments = rooms.slice(0, 25).map((_, n) => assign(400 + n, [100 + 4 * n], 40, 0.5));
  await proxied.upload("Здание", rental(0.6, [rooms, assignments]));
  const ask = async (path, headers = {}) =>
    (await once(request(proxied.url + path, { headers }).end(), "response"))[0].resume();

  const path = `/api/queries/tenant-statement?portfolio=${own.portfolio}&within=Lettable`;
  const { rawHeaders, headers } = await ask(`${path}&limit=1&format=csv`);
  expect(rawHeaders.join(": ").length).toBeLessThan(4000);
  const codes = ["ROOMS_UNALLOCATED", "NO_BASIS_FOR_BILL", "ROOMS_UNDER_ALLOCATED"];
  expect(JSON.parse(headers["sheaf-warnings"])).toEqual(codes.map((code) => expect.stringContaining(`… [${code}]`)));
  const { warnings } = await proxied.json(`${path}&format=answer`);
  expect(warnings).toEqual(codes.map((code) => ({ code, message: expect.stringMatching(/and \d+ more\.$/) })));

  for (const [origin, site, status] of [
    ["https://sheaf.example:8443", "same-origin", 200],
    ["http://localhost:8080", "same-origin", 200],
    ["http://localhost:8080", "same-site", 403],
    ["http://rebound.example:8080", "same-origin", 403],
  ]) {
    expect((await ask("/api/models", { origin, "sec-fetch-site": site })).statusCode, `${origin} ${site}`).toBe(status);
  }
  await proxied.stop();
});
