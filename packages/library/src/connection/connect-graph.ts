import { asSheafError } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { isDatabaseDown, openGraph, type Graph } from "@sheaf/graph";
import { restartCrashedServers, restartNeo4j, serverStates, type Servers } from "@sheaf/local-servers";

type Tell = (line: string) => void;

const WATCH_MILLISECONDS = 3_000;

const neo4jPid = (settings: Settings): number | undefined =>
  serverStates(settings).states.find(({ name }) => name === "neo4j")?.pid;

/** Opens the graph. A local Neo4j that runs and refuses all work is restarted first. */
export async function connectGraph(
  settings: Settings,
  tell: Tell,
  servers: Servers,
): Promise<{ graph: Graph; graphId: string }> {
  const pid = neo4jPid(settings);
  return openGraph(servers.neo4j).catch(async (error: unknown) => {
    if (settings.neo4jUri || (asSheafError(error).code !== "NEEDS_RESTART" && !isDatabaseDown(error))) throw error;
    return openGraph((await restartNeo4j(settings, tell, pid)).neo4j);
  });
}

/** While a process runs, restarts the local servers that die or stop working, as soon as the disk has room. */
export function keepLocalServersUp(settings: Settings, tell: Tell, graph: Graph): { close(): Promise<void> } {
  let brokenPid: number | undefined;
  let lastComplaint = "";
  let watching: Promise<void> | undefined;
  graph.onNeedsRestart = () => (brokenPid = neo4jPid(settings));
  async function watch(): Promise<void> {
    try {
      if (brokenPid !== undefined) await restartNeo4j(settings, tell, brokenPid);
      brokenPid = undefined;
      await restartCrashedServers(settings, tell);
      lastComplaint = "";
    } catch (error) {
      const { code, message } = asSheafError(error);
      if (code !== lastComplaint) tell(`${code}: ${message}`);
      lastComplaint = code;
    }
  }
  const timer = setInterval(
    () => void (watching ??= watch().finally(() => (watching = undefined))),
    WATCH_MILLISECONDS,
  ).unref();
  return {
    async close() {
      clearInterval(timer);
      await watching;
    },
  };
}
