import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { prune } from "@sheaf/library";
import selfsigned from "selfsigned";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { InProcess } from "./support/in-process.ts";
import { relay } from "./support/relay.ts";
import { startS3 } from "./support/s3.ts";
import { eventually, Sheaf, unique } from "./support/sheaf.ts";
import { rental, save, scratch } from "./support/step.ts";

describe.each([
  ["a folder", async () => ({ settings: { SHEAF_STORE: join(scratch, "store") }, folder: join(scratch, "store") })],
  ["an S3 bucket", startS3],
])("with %s as the store", (_, start) => {
  test("a worker with another home imports, and pruning keeps what revisions refer to", async () => {
    const { settings, folder } = await start();
    const sheaf = new Sheaf(settings);
    const stored = () => readdirSync(folder, { recursive: true }).filter((name) => /[\da-f]{64}$/.test(name)).length;
    // Larger than one part of an upload to S3.
    const padded = rental(0.6, [`/* ${" ".repeat(20e6)} */`]);
    const server = await sheaf.serve("--no-worker");
    const worker = await sheaf.with({ SHEAF_HOME: join(scratch, unique()) }).worker();
    for (const [model, file] of [
      ["kept", padded],
      ["kept", rental(0.5)],
      ["gone", rental(0.1)],
      ["bad", "junk"],
    ])
      await server.upload(model, file);
    expect((await server.upload("kept", rental(0.5))).status).toBe("unchanged");
    // Pruning also keeps the file of a floor plan that is still to be drawn.
    await eventually(async () => expect(await server.json("/api/jobs?kind=floor-plans&status=done")).toHaveLength(3));
    await worker.stop();
    await sheaf.here("remove", "gone");

    expect([(await sheaf.run("prune")).stdout, stored()]).toEqual([
      expect.stringContaining("0 finished jobs and 0 unreferenced"),
      7,
    ]);
    // The AWS SDK takes its server and its keys from this process's environment.
    for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
    onTestFinished(() => vi.unstubAllEnvs());
    const nextYear = new Date(Date.now() + 365 * 24 * 3_600_000);
    const later = Object.assign(new InProcess(), { command: sheaf });
    expect([(await later.use(prune, nextYear)).jobs, stored()]).toEqual([5, 4]);
    expect((await (await server.call(`${server.modelPath("kept")}/file?revision=1`)).text()) === padded).toBe(true);
    expect(await sheaf.rows("diff", "kept")).toHaveLength(4);
    await server.stop();
  });
});

test("a store that another graph has used is never pruned", async () => {
  const store = join(scratch, "shared");
  const sheaf = new Sheaf({ SHEAF_STORE: store, SHEAF_KEEP_HOURS: "0.00001" });
  await sheaf.import(save("a.ifc", rental()));
  await sheaf.here("remove", "a.ifc");
  writeFileSync(join(store, "gr", "graph-another"), "");
  expect(await sheaf.run("prune")).toMatchObject({
    stdout: expect.stringContaining("0 unreferenced files"),
    stderr: expect.stringContaining("Another graph"),
  });
});

test("rediss:// and neo4j+s:// are encrypted, and their certificates are checked", async () => {
  const pems = await selfsigned.generate([{ name: "commonName", value: "localhost" }], { algorithm: "sha256" });
  const cert = save("cert.pem", pems.cert);
  const plain = new Sheaf();
  const tls = { key: pems.private, cert: pems.cert };
  const neo4j = await relay(plain.env.NEO4J_URI, tls);
  const redis = await relay(plain.env.REDIS_URL, tls);
  const secure = {
    NEO4J_URI: `neo4j+s://localhost:${neo4j.port}`,
    REDIS_URL: redis.url.replace("redis:", "rediss:").replace("127.0.0.1", "localhost"),
  };
  expect(
    await plain.with({ ...secure, NEO4J_DATABASE: "neo4j", NODE_EXTRA_CA_CERTS: cert }).import(save("a.ifc", rental())),
  ).toMatchObject([{ status: "imported" }]);
  expect(new Set(redis.serverNames)).toEqual(new Set(["localhost"]));
  for (const [name, value] of Object.entries(secure))
    expect((await plain.with({ [name]: value }).run("jobs")).stderr).toMatch(/SERVER_UNREACHABLE.*certificate/);
});

test("a worker that starts has an import's statements planned, and writes nothing", async () => {
  const sheaf = new Sheaf();
  const { url, seen } = await relay(sheaf.env.NEO4J_URI);
  await sheaf.with({ NEO4J_URI: url }).worker();
  await eventually(() => expect([...seen.planned].sort()).toEqual(["link", "publish", "write-edges", "write-nodes"]));
  expect(seen.errors).toBe(0);
  expect(await sheaf.cypher("MATCH (n:Draft|Model {portfolio: 'rehearsal'}) RETURN n")).toEqual([]);
});
