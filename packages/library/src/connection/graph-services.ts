import { readSettings, type Settings } from "@sheaf/core/node";
import type { Graph } from "@sheaf/graph";
import { ensureServers } from "@sheaf/local-servers";
import { connectGraph } from "./connect-graph.ts";

/** All that a question needs. It opens far more quickly than the whole of the services. */
export interface GraphServices {
  graph: Graph;
  settings: Settings;
}

/** Lends the graph alone. The local servers start if they must, and `tell` hears of that. */
export async function withGraphServices<T>(
  tell: (line: string) => void,
  work: (services: GraphServices) => Promise<T>,
): Promise<T> {
  const settings = readSettings();
  const { graph } = await connectGraph(settings, tell, await ensureServers(settings, tell, ["neo4j"]));
  try {
    return await work({ graph, settings });
  } finally {
    await graph.close();
  }
}
