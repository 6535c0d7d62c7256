import { Graph } from "@sheaf/graph";
import { ensureServers, readSettings, type Settings } from "@sheaf/stack";
import { say } from "./output/say.ts";

/** Lends the graph to a command that needs no queue. The local servers start if they must. */
export async function withGraph<T>(work: (graph: Graph, settings: Settings) => Promise<T>): Promise<T> {
  const settings = readSettings();
  const graph = await Graph.connect((await ensureServers(settings, say, ["neo4j"])).neo4j);
  try {
    return await work(graph, settings);
  } finally {
    await graph.close();
  }
}
