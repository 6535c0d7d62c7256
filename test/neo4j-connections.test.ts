// What Neo4j and the network before it really do, as opposed to what is easy to assume.
import { prune } from "@sheaf/library";
import { expect, test } from "vitest";
import { InProcess } from "./support/in-process.ts";
import { relay } from "./support/relay.ts";
import { hall, rental } from "./support/step.ts";

test("connections to Neo4j that were dropped while idle cost no answer", async () => {
  const sheaf = new InProcess();
  await sheaf.put("a.ifc", rental());
  const link = await relay(sheaf.env.NEO4J_URI);
  const server = await sheaf.with({ NEO4J_URI: link.url }).serve({ withWorker: false });
  for (const path of [`/api/queries/rollup?portfolio=${sheaf.portfolio}`, "/api/models", "/healthz"]) {
    await Promise.all(Array.from({ length: 5 }, () => server.json(path)));
    link.forget();
    expect((await server.call(path)).status, path).toBe(200);
  }
  await server.stop();
});

test("through a cluster's address, a read first asks the leader how far it has come", async () => {
  const sheaf = new InProcess();
  const link = await relay(sheaf.env.NEO4J_URI);
  const held = link.hold("catch-up");
  // The relay stands in the routing table too, since a single server answers with the address that it was asked under.
  const asking = sheaf.with({ NEO4J_URI: link.url.replace("bolt:", "neo4j:") }).models();
  (await held).release();
  expect(await asking).toEqual([]);
});

test("another program's Leftover and Draft nodes survive pruning", async () => {
  const sheaf = new InProcess();
  await sheaf.models();
  await sheaf.cypher(
    "CREATE (:Leftover {id: randomUUID(), owner: $portfolio}), (:Leftover {owner: $portfolio}), (:Draft {id: 7, begun: 0, job: 'x', owner: $portfolio})",
  );
  await sheaf.use(prune);
  expect(await sheaf.cypher("MATCH (n:Leftover|Draft {owner: $portfolio}) DELETE n RETURN count(*) AS kept")).toEqual([
    { kept: 3 },
  ]);
});

test("a query whose revision is superseded while it runs is run again", async () => {
  const sheaf = new InProcess();
  await sheaf.put("m", hall(21, 1));
  const link = await relay(sheaf.env.NEO4J_URI);
  const held = link.hold("read-scope", 2);
  const asking = sheaf.with({ NEO4J_URI: link.url }).totals("m");
  const { release } = await held;
  await sheaf.put("m", hall(22, 2));
  release();
  expect(await asking).toEqual({ All: 44 });
});
