// What Redis, Neo4j and proxies really do, as opposed to what is easy to assume.
import { once } from "node:events";
import { request } from "node:http";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { relay } from "./support/relay.ts";
import { eventually, Sheaf, withOwnServers } from "./support/sheaf.ts";
import { assign, rental, save, space, step } from "./support/step.ts";

/** A Redis alone, in a home of its own. */
async function ownRedis() {
  const home = withOwnServers({ NEO4J_URI: new Sheaf().env.NEO4J_URI, NEO4J_PASSWORD: new Sheaf().env.NEO4J_PASSWORD });
  await home.run("up");
  const { REDIS_URL, servers } = JSON.parse((await home.run("status", "--json", "--show-secrets")).stdout);
  const client = new Redis(REDIS_URL).on("error", () => undefined);
  onTestFinished(() => (client.disconnect(), home.run("down")));
  const { port, password } = new URL(REDIS_URL);
  return { url: REDIS_URL, port: Number(port), password, client, pid: servers[1].pid };
}

test("after a failover that leaves connections open, uploads and workers go on; a replica is not healthy", async () => {
  const [first, second] = await Promise.all([ownRedis(), ownRedis()]);
  await second.client.config("SET", "requirepass", first.password);
  await first.client.config("SET", "masterauth", first.password);
  const link = await relay(first.url);
  const server = await new Sheaf({ REDIS_URL: link.url }).serve();
  await server.upload("before", step([]));

  await first.client.replicaof("127.0.0.1", second.port);
  await eventually(async () => expect(await first.client.info("replication")).toContain("master_link_status:up"));
  expect((await server.call("/healthz")).status).toBe(503);
  const refused = await server.json(server.modelPath("meanwhile"), { method: "PUT", body: step([]) });
  expect(refused.error.message).toContain("read-only replica");
  link.switchTo(second.port);
  expect((await server.upload("after", step([]))).status).toBe("imported");
  expect((await server.call("/healthz")).status).toBe(200);
  await server.stop();
});

test("an import says at once that Redis has gone, and a Redis that is out of memory is named so", async () => {
  const redis = await ownRedis();
  const sheaf = new Sheaf({ REDIS_URL: redis.url });
  await sheaf.run("jobs");
  await redis.client.config("SET", "maxmemory", "1");
  expect(await sheaf.import(save("a.ifc", rental()), "--detach")).toMatchObject([
    { error: { message: expect.stringContaining("out of memory") } },
  ]);
  await redis.client.config("SET", "maxmemory", "0");

  const link = await relay(sheaf.env.NEO4J_URI);
  const held = link.hold("write-nodes");
  const importing = sheaf
    .with({ NEO4J_URI: link.url })
    .start("import", save("a.ifc", rental()), "--portfolio", sheaf.portfolio);
  await held;
  process.kill(redis.pid, "SIGKILL");
  await eventually(() => expect(importing.stderr()).toMatch(/Redis at .* cannot be reached.*waits up to 120 seconds/));
  expect((await importing.stop("SIGKILL")).status).toBe(null);
});

test("connections to Neo4j that were dropped while idle cost no answer", async () => {
  const sheaf = new Sheaf();
  await sheaf.import(save("a.ifc", rental()));
  const link = await relay(sheaf.env.NEO4J_URI);
  const server = await sheaf.with({ NEO4J_URI: link.url }).serve("--no-worker");
  for (const path of [`/api/queries/rollup?portfolio=${sheaf.portfolio}`, "/api/models", "/healthz"]) {
    await Promise.all(Array.from({ length: 5 }, () => server.json(path)));
    link.forget();
    expect((await server.call(path)).status, path).toBe(200);
  }
  await server.stop();
});

test("through a cluster's address, a read first asks the leader how far it has come", async () => {
  const sheaf = new Sheaf();
  const link = await relay(sheaf.env.NEO4J_URI);
  const held = link.hold("catch-up");
  // The relay stands in the routing table too, since a single server answers with the address that it was asked under.
  const asking = sheaf.with({ NEO4J_URI: link.url.replace("bolt:", "neo4j:") }).rows("models");
  (await held).release();
  expect(await asking).toEqual([]);
});

test("another program's Leftover and Draft nodes survive pruning", async () => {
  const sheaf = new Sheaf();
  await sheaf.run("models");
  await sheaf.cypher(
    "CREATE (:Leftover {id: randomUUID(), owner: $portfolio}), (:Leftover {owner: $portfolio}), (:Draft {id: 7, begun: 0, job: 'x', owner: $portfolio})",
  );
  expect((await sheaf.run("prune")).status).toBe(0);
  expect(await sheaf.cypher("MATCH (n:Leftover|Draft {owner: $portfolio}) DELETE n RETURN count(*) AS kept")).toEqual([
    { kept: 3 },
  ]);
});

test("behind a proxy, headers stay under 4 kB, and the page's own requests pass on any port", async () => {
  const sheaf = new Sheaf({ SHEAF_ALLOWED_HOSTS: "sheaf.example" });
  const server = await sheaf.serve();
  const rooms = Array.from({ length: 40 }, (_, n) =>
    space(100 + 4 * n, `Переговорная комната отдела продаж № ${n}`, n % 2 ? 5 : undefined),
  );
  const assignments = rooms.slice(0, 25).map((_, n) => assign(400 + n, [100 + 4 * n], 40, 0.5));
  await server.upload("Здание", rental(0.6, [rooms, assignments]));
  const ask = async (path, headers = {}) =>
    (await once(request(server.url + path, { headers }).end(), "response"))[0].resume();

  const path = `/api/queries/tenant-statement?portfolio=${sheaf.portfolio}&within=Lettable`;
  const { rawHeaders, headers } = await ask(`${path}&limit=1&format=csv`);
  expect(rawHeaders.join(": ").length).toBeLessThan(4000);
  const codes = ["ROOMS_UNALLOCATED", "NO_BASIS_FOR_BILL", "ROOMS_UNDER_ALLOCATED"];
  expect(JSON.parse(headers["sheaf-warnings"])).toEqual(codes.map((code) => expect.stringContaining(`… [${code}]`)));
  const { warnings } = await server.json(`${path}&format=answer`);
  expect(warnings).toEqual(codes.map((code) => ({ code, message: expect.stringMatching(/and \d+ more\.$/) })));

  for (const [origin, site, status] of [
    ["https://sheaf.example:8443", "same-origin", 200],
    ["http://localhost:8080", "same-origin", 200],
    ["http://localhost:8080", "same-site", 403],
    ["http://rebound.example:8080", "same-origin", 403],
  ]) {
    expect((await ask("/api/models", { origin, "sec-fetch-site": site })).statusCode, `${origin} ${site}`).toBe(status);
  }
  await server.stop();
});
