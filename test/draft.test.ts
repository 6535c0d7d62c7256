// A batch of edges names its nodes by their indexes in a list, so an index must never lead to another node.
import { Draft, openGraph } from "@sheaf/graph";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { pick, Sheaf } from "./support/sheaf.ts";

async function draftOf(stepIds) {
  const { env, portfolio } = new Sheaf();
  const { graph } = await openGraph({ uri: env.NEO4J_URI, username: "neo4j", password: env.NEO4J_PASSWORD });
  const draft = new Draft(graph, { portfolio, model: "m" }, "job");
  const { id } = draft;
  const other = `other ${id}`;
  const nodes = "MATCH (n:IfcObjectDefinition {revision: $id}) WHERE n.stepId IS NOT NULL";
  onTestFinished(async () => {
    for (const revision of [id, other]) await graph.write(`${nodes} DETACH DELETE n`, { id: revision });
    await graph.write("MATCH (d:Draft {id: $id}) DELETE d", { id });
    await graph.close();
  });
  await draft.addNodes({
    labels: [["IfcObjectDefinition"]],
    sets: [],
    nodes: stepIds.map((stepId) => [stepId, 0, {}, []]),
  });
  await draft.drain();
  const edges = async () => {
    const cypher = `${nodes} MATCH (n)-[e]->(o) RETURN n.stepId AS start, type(e) AS type, o.stepId AS end, e.run AS run`;
    return pick(await graph.read(cypher, { id }), "start", "type", "end", "run").sort();
  };
  return { draft, edges, onNodes: (rest) => graph.write(`${nodes} ${rest}`, { id, other }) };
}

test("each edge joins the nodes that its run names, in whatever order they come", async () => {
  const stepIds = Array.from({ length: 300 }, (_, index) => 7 * index + 1);
  const stepId = fc.constantFrom(...stepIds);
  const run = fc.record({ type: fc.constantFrom("PART_OF", "MEMBER_OF"), starts: fc.array(stepId), end: stepId });
  const runs = fc.sample(run, { seed: 19, numRuns: 400 }).map((one, index) => ({ ...one, properties: { run: index } }));
  const { draft, edges } = await draftOf(stepIds);
  await draft.addEdges(runs.slice(0, 150));
  await draft.addEdges(runs.slice(150));
  await draft.finish(stepIds.length);
  const wanted = runs.flatMap(({ type, starts, end }, index) => starts.map((start) => [start, type, end, index]));
  expect(wanted.length).toBeGreaterThan(1_000);
  expect(await edges()).toEqual(wanted.sort());
});

test.each([
  ["is gone", "DELETE n"],
  ["belongs to another revision", "SET n.revision = $other"],
])("a batch makes no edge where one of its nodes %s", async (_, change) => {
  const { draft, edges, onNodes } = await draftOf([1, 2, 3, 4]);
  await onNodes(`AND n.stepId = 1 ${change}`);
  await draft.addEdges([
    { type: "PART_OF", starts: [2], end: 1, properties: {} },
    { type: "PART_OF", starts: [3], end: 2, properties: {} },
    { type: "PART_OF", starts: [], end: 4, properties: {} },
  ]);
  await expect(draft.finish(4)).rejects.toMatchObject({
    code: "INTERRUPTED",
    message: expect.stringContaining("0 of 2 edges"),
  });
  expect(await edges()).toEqual([]);
});
