import { asSheafError, type ErrorReport } from "@sheaf/model";
import { readSettings, serverStates, stopServers, type Servers, type ServerState, type Settings } from "@sheaf/stack";
import { toJson } from "@sheaf/tables";
import { print, sayTrace } from "../output/say.ts";

const TITLES = { neo4j: "Neo4j", redis: "Redis" };
const HIDDEN = "***";

async function faultOf(
  { name, state }: ServerState,
  servers: Servers,
  settings: Settings,
): Promise<ErrorReport | undefined> {
  if (state === "stopped") return undefined;
  try {
    const connection =
      name === "neo4j"
        ? (await import("@sheaf/graph")).Graph.connect(servers.neo4j)
        : (await import("@sheaf/jobs")).JobQueue.connect(servers.redisUrl, settings);
    await (await connection).close();
    return undefined;
  } catch (error) {
    sayTrace(error);
    return asSheafError(error).toJSON();
  }
}

/** Starts nothing. */
export async function statusCommand({ json, showSecrets }: { json?: boolean; showSecrets?: boolean }): Promise<void> {
  const settings = readSettings();
  const { states, servers } = serverStates(settings);
  const checked = await Promise.all(
    states.map(async (state) => ({ ...state, error: await faultOf(state, servers, settings) })),
  );
  const secret = (value: string | undefined): string | null =>
    value === undefined ? null : showSecrets ? value : HIDDEN;
  const inForce = {
    SHEAF_HOME: settings.home,
    SHEAF_STORE: settings.store,
    NEO4J_URI: servers.neo4j.uri || null,
    NEO4J_USERNAME: servers.neo4j.username,
    NEO4J_PASSWORD: secret(servers.neo4j.password),
    NEO4J_DATABASE: servers.neo4j.database ?? null,
    REDIS_URL:
      (showSecrets
        ? servers.redisUrl
        : servers.redisUrl.replace(/\/\/.*@/, `//:${HIDDEN}@`).replace(/password=[^&]*/, `password=${HIDDEN}`)) || null,
    SHEAF_TOKEN: secret(settings.token),
  };
  if (checked.some(({ error }) => error)) process.exitCode = 1;
  if (json) return print(toJson({ ...inForce, servers: checked }));
  for (const { name, state, pid, error } of checked) {
    const words = {
      running: `running (process ${pid})`,
      stopped: "stopped; any command that needs it starts it",
      external: "external, and answers",
    };
    print(`${TITLES[name].padEnd(15)} ${error ? `${error.code}: ${error.message}` : words[state]}`);
  }
  for (const [name, value] of Object.entries(inForce)) if (value !== null) print(`${name.padEnd(15)} ${value}`);
}

export async function upCommand(): Promise<void> {
  await (await import("../services.ts")).withServices(() => statusCommand({}));
}

export async function downCommand(): Promise<void> {
  const settings = readSettings();
  const stopped = await stopServers(settings);
  print(
    stopped.length > 0
      ? `Stopped ${stopped.join(" and ")}. The data stays in ${settings.home}.`
      : "No local server is running.",
  );
}
