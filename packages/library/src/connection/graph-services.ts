import { readSettings, type Settings } from "@sheaf/core/node";
import type { Graph } from "@sheaf/graph";
import { ensureServers } from "@sheaf/local-servers";
import { FileStore } from "@sheaf/store";
import { connectGraph } from "./connect-graph.ts";

/** All that a question needs. It opens far more quickly than the whole of the services. */
export interface GraphServices {
  graph: Graph;
  settings: Settings;
  /** Gives the bytes of a stored file, or undefined if the store lacks it. Few questions need one. */
  readStoredFile: (hash: string) => Promise<Uint8Array | undefined>;
}

/** Lends the graph alone. The local servers start if they must, and `tell` hears of that. */
export async function withGraphServices<T>(
  tell: (line: string) => void,
  work: (services: GraphServices) => Promise<T>,
): Promise<T> {
  const settings = readSettings();
  const { graph, graphId } = await connectGraph(settings, tell, await ensureServers(settings, tell, ["neo4j"]));
  let files: Promise<FileStore> | undefined;
  async function readStoredFile(hash: string): Promise<Uint8Array | undefined> {
    files ??= FileStore.open(settings, graphId);
    return (await files).read(hash);
  }
  try {
    return await work({ graph, settings, readStoredFile });
  } finally {
    await Promise.allSettled([graph.close(), files?.then((store) => store.close())]);
  }
}
