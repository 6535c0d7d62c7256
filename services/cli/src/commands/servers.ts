import { listSome, plural } from "@sheaf/core";
import { readSettings } from "@sheaf/core/node";
import { readServerStatus, repairGraph, stopLocalServers, toJson } from "@sheaf/library";
import { print, say, sayTrace } from "../output/say.ts";

const TITLES = { neo4j: "Neo4j", redis: "Redis" };
const HIDDEN = "***";

/** Shows the servers and the settings in force, and starts nothing. */
export async function statusCommand({ json, showSecrets }: { json?: boolean; showSecrets?: boolean }): Promise<void> {
  const settings = readSettings();
  const { states: checked, servers } = await readServerStatus(settings, sayTrace);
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
  await (await import("../with-services.ts")).withServices(() => statusCommand({}));
}

export async function downCommand(): Promise<void> {
  const settings = readSettings();
  const stopped = await stopLocalServers(settings);
  print(
    stopped.length > 0
      ? `Stopped ${stopped.join(" and ")}. The data stays in ${settings.home}.`
      : "No local server is running.",
  );
}

export async function repairCommand({ json }: { json?: boolean }): Promise<void> {
  const result = await repairGraph(readSettings(), say);
  if (json) return print(toJson(result));
  const { logCopy, checkedImports, lostImports } = result;
  const lost = lostImports.map(({ portfolio, model, revision }) => `${portfolio}/${model} (revision ${revision})`);
  print(logCopy ? "The graph is open again." : "The transaction log is whole, so nothing was cut.");
  print(
    lost.length === 0
      ? `The graph has every revision that the ${plural(checkedImports, "import")} on record published.`
      : `The graph lacks ${listSome(lost, 50)}. Import them again, or restore a backup.`,
  );
}
