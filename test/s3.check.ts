// A real S3 server, behind a proxy that notes each request and can delay or refuse it.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, utimesSync, writeFileSync } from "node:fs";
import { createServer, request as forward } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { FileStore } from "@sheaf/store";
import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { startS3 } from "./support/s3.ts";
import { eventually, pick, Sheaf, unique } from "./support/sheaf.ts";
import { rental, save } from "./support/step.ts";

let s3, proxy, settings;
let requests = [];
let intercept = async () => undefined;

beforeAll(async () => {
  s3 = await startS3();
  proxy = createServer(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers });
    const status = await intercept(request);
    if (status) return void response.writeHead(status).end();
    const onReply = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    request.pipe(
      forward(s3.settings.AWS_ENDPOINT_URL + url, { method, headers }, onReply).on("error", () => response.destroy()),
    );
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  settings = { ...s3.settings, AWS_ENDPOINT_URL: `http://127.0.0.1:${proxy.address().port}` };
  return () => proxy.close().closeAllConnections();
});
beforeEach(() => {
  requests = [];
  intercept = async () => undefined;
});

const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const methodsOn = (key) => requests.filter(({ url }) => url.split("?")[0].endsWith(key)).map(({ method }) => method);

test("a file is downloaded once, and an unchanged one is neither downloaded nor written again", async () => {
  const sheaf = new Sheaf(settings);
  const file = rental(0.31);
  await sheaf.import(save("once.ifc", file));
  expect(methodsOn(sha256(file)).filter((method) => method !== "HEAD")).toEqual(["PUT", "GET"]);
  requests = [];
  expect(await sheaf.import(save("once.ifc", file))).toMatchObject([{ status: "unchanged" }]);
  expect(methodsOn(sha256(file))).toEqual(["HEAD"]);
});

test("pruning spares other programs' keys, and an old file that was just sent again", async () => {
  const sheaf = new Sheaf({ ...settings, SHEAF_STORE: "s3://bucket/pruned" });
  const folder = join(s3.folder, "../pruned");
  const again = rental(0.32);
  const old = rental(0.33);
  const foreign = [`${"a".repeat(64)}.tar`, `${"b".repeat(64)}0`];
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of [...foreign.map((name) => [name, ""]), [sha256(again), again], [sha256(old), old]]) {
    writeFileSync(join(folder, name), content);
    utimesSync(join(folder, name), 1e9, 1e9);
  }
  // Its job is in another queue, so only its having been sent again keeps the file.
  await sheaf.with({ SHEAF_QUEUE_PREFIX: unique() }).import(save("again.ifc", again), "--detach");
  expect((await sheaf.run("prune")).stdout).toContain("1 unreferenced file");
  expect([...foreign, sha256(again), sha256(old)].map((name) => existsSync(join(folder, name)))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test("a client waits for a slow store, and one that has left has no job", async () => {
  // The server ends a silent connection a minute after a query's time is up. This makes that half a second.
  const impatient = save(
    "impatient.cjs",
    `const { Server } = require("node:http"); const { setTimeout } = Server.prototype;
    Server.prototype.setTimeout = function () { return setTimeout.call(this, 500); };`,
  );
  const server = await new Sheaf({ ...settings, NODE_OPTIONS: `--require=${JSON.stringify(impatient)}` }).serve(
    "--no-worker",
  );
  intercept = ({ method }) => sleep(method === "PUT" ? 1500 : 0);
  expect((await server.call(server.modelPath("slow"), { method: "PUT", body: rental(0.34) })).status).toBe(202);

  const leave = new AbortController();
  intercept = async ({ method }) => void (method === "PUT" && (leave.abort(), await sleep(300)));
  await server
    .call(server.modelPath("left"), { method: "PUT", body: rental(0.35), signal: leave.signal })
    .catch(() => undefined);
  await eventually(() => expect(server.stderr()).toContain("The client left"));
  expect(pick(await server.json("/api/jobs"), "model")).toEqual([["slow"]]);
  await server.stop();
});

test("checksums are sent on request, a 403 is named, and a user with no name can work", async () => {
  const nameless = save(
    "nameless.cjs",
    'require("node:os").userInfo = () => { throw new Error("no passwd entry"); }; require("node:module").syncBuiltinESMExports();',
  );
  const sheaf = new Sheaf({ ...settings, NODE_OPTIONS: `--require=${JSON.stringify(nameless)}` });
  const checksumsOfPuts = () =>
    requests
      .filter(({ method }) => method === "PUT")
      .map(({ headers }) => Object.keys(headers).some((name) => /checksum/.test(name)));
  expect(await sheaf.import(save("plain.ifc", rental(0.36)), "--detach")).toMatchObject([{ status: "queued" }]);
  expect(new Set(checksumsOfPuts())).toEqual(new Set([false]));
  requests = [];
  await sheaf
    .with({ AWS_REQUEST_CHECKSUM_CALCULATION: "WHEN_SUPPORTED" })
    .import(save("summed.ifc", rental(0.37)), "--detach");
  expect(new Set(checksumsOfPuts())).toEqual(new Set([true]));

  intercept = async ({ method }) => method === "HEAD" && 403;
  const [{ error }] = await sheaf.import(save("denied.ifc", rental(0.38)), "--detach");
  expect(error).toEqual({ code: "STORE_FAILED", message: expect.stringMatching(/\(HTTP 403\)\. Access is denied/) });
});

test("without path style, the bucket is named in the host", async () => {
  const toLoopback = save(
    "loopback.cjs",
    `const dns = require("node:dns"); const { lookup } = dns;
    dns.lookup = (name, ...rest) => lookup(name.endsWith("s3.localhost") ? "127.0.0.1" : name, ...rest);`,
  );
  const endpoint = settings.AWS_ENDPOINT_URL.replace("127.0.0.1", "s3.localhost");
  intercept = async () => 403;
  await new Sheaf({
    ...settings,
    AWS_ENDPOINT_URL: endpoint,
    SHEAF_S3_PATH_STYLE: "false",
    NODE_OPTIONS: `--require=${JSON.stringify(toLoopback)}`,
  }).run("jobs");
  expect(requests[0].headers.host).toMatch(/^bucket\.s3\.localhost:/);
});

test("with 60 downloads open that nobody reads, the store still answers", async () => {
  for (const [name, value] of Object.entries(s3.settings)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const store = await FileStore.open({ store: "s3://bucket/busy", s3PathStyle: undefined }, "graph");
  onTestFinished(() => store.close());
  // The file is larger than a stream's buffer, so each download keeps its socket.
  const key = await store.put([Buffer.alloc(2 ** 20)]);
  const downloads = [];
  while (downloads.length < 60) downloads.push(await store.open(key));
  expect(await store.has(key)).toBe(true);
  for (const download of downloads) download.destroy();
});
