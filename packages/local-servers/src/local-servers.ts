import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { USE_OWN_SERVERS } from "./advice.ts";
import { neo4jRecipe } from "./neo4j-recipe.ts";
import { isRunning, stopProcess } from "./processes.ts";
import { redisRecipe } from "./redis-recipe.ts";
import { readRecord, writeRecord } from "./server-record.ts";
import { startServer } from "./start-server.ts";
import { withLock } from "./with-lock.ts";

const RECIPES = { neo4j: neo4jRecipe, redis: redisRecipe };
const NAMES = ["neo4j", "redis"] as const;

export interface Neo4jAccess {
  uri: string;
  username: string;
  password: string | undefined;
  database: string | undefined;
}

export interface Servers {
  neo4j: Neo4jAccess;
  redisUrl: string;
}

export interface ServerState {
  name: (typeof NAMES)[number];
  /** An external server is one that the settings name. Sheaf neither starts nor stops it. */
  state: "external" | "running" | "stopped";
  pid?: number;
}

/** What state each server is in, and how to reach it. A local server that never ran has an empty address. */
export function serverStates(settings: Settings): { states: ServerState[]; servers: Servers } {
  const external = { neo4j: settings.neo4jUri, redis: settings.redisUrl };
  const [neo4j, redis] = NAMES.map((name) => (external[name] ? undefined : readRecord(join(settings.home, name))));
  const states = NAMES.map((name): ServerState => {
    const record = { neo4j, redis }[name];
    if (external[name]) return { name, state: "external" };
    return record?.ready && isRunning(record.process)
      ? { name, state: "running", pid: record.process.pid }
      : { name, state: "stopped" };
  });
  const { neo4jUri: uri, neo4jUsername: username, neo4jPassword: password, neo4jDatabase: database } = settings;
  const servers = {
    neo4j: uri
      ? { uri, username, password, database }
      : {
          uri: neo4j ? `bolt://127.0.0.1:${neo4j.port}` : "",
          username: "neo4j",
          password: neo4j?.password,
          database: database ?? "neo4j",
        },
    redisUrl: settings.redisUrl ?? (redis ? `redis://:${redis.password}@127.0.0.1:${redis.port}` : ""),
  };
  return { states, servers };
}

/** Says how to reach Neo4j and Redis, having started the local ones among `needed` that were down. */
export async function ensureServers(
  settings: Settings,
  say: (line: string) => void,
  needed: readonly ServerState["name"][] = NAMES,
): Promise<Servers> {
  const { states, servers } = serverStates(settings);
  const stopped = states.filter(({ state }) => state === "stopped");
  if (!stopped.some(({ name }) => needed.includes(name))) return servers;
  if (process.platform === "win32") {
    throw new SheafError(
      "MISSING_TOOL",
      `Sheaf's local servers do not run on Windows. Run Sheaf inside WSL (\`wsl --install\`). ${USE_OWN_SERVERS}`,
    );
  }
  await mkdir(settings.home, { recursive: true, mode: 0o700 });
  await withLock(settings.home, async () => {
    for (const { name } of stopped)
      await startServer(RECIPES[name], { settings, folder: join(settings.home, name), say });
  });
  say("The local servers stay up until `sheaf down`.");
  return serverStates(settings).servers;
}

/** Stops the servers that were started for this home, and gives their names. Their data stays. */
export async function stopServers(settings: Settings): Promise<string[]> {
  if (!existsSync(settings.home)) return [];
  return withLock(settings.home, async () => {
    const stopped = NAMES.map(async (name) => {
      const folder = join(settings.home, name);
      const record = readRecord(folder);
      if (!record || !isRunning(record.process)) return [];
      await stopProcess(record.process);
      writeRecord(folder, { password: record.password, port: record.port });
      return [RECIPES[name].title];
    });
    return (await Promise.all(stopped)).flat();
  });
}
