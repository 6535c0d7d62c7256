import { setTimeout as sleep } from "node:timers/promises";
import { openGraph } from "@sheaf/graph";
import { expect, test } from "vitest";
import { startOwnServers } from "./support/sheaf.ts";

test("processes that set a graph up at once, each at another step, never block each other", async () => {
  const { NEO4J_URI: uri, NEO4J_PASSWORD: password } = (await startOwnServers()).settings;
  const open = async () => (await openGraph({ uri, username: "neo4j", password })).graph;
  const graph = await open();
  const readFormat = () => graph.read("MATCH (n:Sheaf) RETURN n.format AS format");
  const latest = await readFormat();
  for (const stagger of [10, 25, 50, 80, 120, 200]) {
    await graph.write("MATCH (n:Sheaf) DELETE n");
    for (const [kind, kinds] of [
      ["CONSTRAINT", "CONSTRAINTS"],
      ["INDEX", "INDEXES"],
    ])
      for (const { name } of await graph.read(`SHOW ${kinds} YIELD name WHERE name STARTS WITH 'sheaf_'`))
        await graph.write(`DROP ${kind} ${name}`);
    await Promise.all(
      [0, 1, 2, 3, 4, 5].map((turn) =>
        sleep(turn * stagger)
          .then(open)
          .then((one) => one.close()),
      ),
    );
    expect(await readFormat()).toEqual(latest);
  }
  await graph.close();
});
