import { asSheafError, type ErrorReport } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { Graph, openGraph } from "@sheaf/graph";
import { serverStates, stopServers, type Servers, type ServerState } from "@sheaf/local-servers";
import { JobQueue } from "@sheaf/queue";

export interface ServerStatus extends ServerState {
  error?: ErrorReport;
}

async function tryServer({ name }: ServerState, servers: Servers, settings: Settings): Promise<void> {
  if (name === "neo4j") {
    await (await openGraph(servers.neo4j)).graph.close();
  } else {
    await (await JobQueue.connect(servers.redisUrl, settings)).close();
  }
}

/** How to reach each server, and whether those that should run do answer. Starts nothing. */
export async function readServerStatus(
  settings: Settings,
  trace: (error: unknown) => void,
): Promise<{ servers: Servers; states: ServerStatus[] }> {
  const { states, servers } = serverStates(settings);
  async function check(state: ServerState): Promise<ServerStatus> {
    try {
      if (state.state !== "stopped") await tryServer(state, servers, settings);
      return state;
    } catch (error) {
      trace(error);
      return { ...state, error: asSheafError(error).toJSON() };
    }
  }
  return { servers, states: await Promise.all(states.map(check)) };
}

/** Stops the local servers, and gives their names. A Neo4j that has stopped working is killed: a clean stop would damage its log. */
export async function stopLocalServers(settings: Settings): Promise<string[]> {
  const { states, servers } = serverStates(settings);
  let killNeo4j = false;
  if (states.some(({ name, state }) => name === "neo4j" && state === "running")) {
    const graph = new Graph(servers.neo4j);
    graph.onNeedsRestart = () => (killNeo4j = true);
    await graph.ping().catch(() => undefined);
    await graph.close();
  }
  return stopServers(settings, { killNeo4j });
}
