import { asSheafError } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { isDatabaseDown, openGraph, type Graph } from "@sheaf/graph";
import { restartCrashedServers, restartNeo4j, serverStates, type Started } from "@sheaf/local-servers";

type Tell = (line: string) => void;

const WATCH_MILLISECONDS = 3_000;

const neo4jPid = (settings: Settings): number | undefined =>
  serverStates(settings).states.find(({ name }) => name === "neo4j")?.pid;

async function checkAfterCut(
  settings: Settings,
  tell: Tell,
  graph: Graph,
  started: Started | undefined,
): Promise<void> {
  if (!started?.damagedLog) return;
  const { reportLostImports } = await import("./lost-imports.ts");
  await reportLostImports(settings, tell, graph);
}

/** Opens the graph. A local Neo4j that runs and refuses all work is restarted first. */
export async function connectGraph(
  settings: Settings,
  tell: Tell,
  servers: Started,
): Promise<{ graph: Graph; graphId: string }> {
  const pid = neo4jPid(settings);
  let started = servers;
  const opened = await openGraph(started.neo4j).catch(async (error: unknown) => {
    if (settings.neo4jUri || (asSheafError(error).code !== "NEEDS_RESTART" && !isDatabaseDown(error))) throw error;
    started = await restartNeo4j(settings, tell, pid);
    return openGraph(started.neo4j);
  });
  await checkAfterCut(settings, tell, opened.graph, started);
  return opened;
}

/** While a process runs, restarts the local servers that die or stop working, as soon as the disk has room. */
export function keepLocalServersUp(settings: Settings, tell: Tell, graph: Graph): { close(): Promise<void> } {
  let brokenPid: number | undefined;
  let lastComplaint = "";
  let watching: Promise<void> | undefined;
  graph.onNeedsRestart = () => (brokenPid = neo4jPid(settings));
  async function watch(): Promise<void> {
    try {
      if (brokenPid !== undefined)
        await checkAfterCut(settings, tell, graph, await restartNeo4j(settings, tell, brokenPid));
      brokenPid = undefined;
      await checkAfterCut(settings, tell, graph, await restartCrashedServers(settings, tell));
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
