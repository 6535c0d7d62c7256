import { Graph, type Access } from "./graph.ts";
import { migrate } from "./migrations.ts";

/** Connects, and brings the graph to this release's format. `graphId` tells it from every other graph, wherever it is moved. */
export async function openGraph(access: Access): Promise<{ graph: Graph; graphId: string }> {
  const graph = new Graph(access);
  try {
    return { graph, graphId: await migrate(graph) };
  } catch (error) {
    await graph.close();
    throw error;
  }
}
