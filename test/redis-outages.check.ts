// Each of these tests has a Redis of its own, to demote, fill or kill.
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { relay } from "./support/relay.ts";
import { eventually, Sheaf, withOwnServers } from "./support/sheaf.ts";
import { rental, save, step } from "./support/step.ts";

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
