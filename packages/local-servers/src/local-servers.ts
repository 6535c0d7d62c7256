import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { USE_OWN_SERVERS } from "./advice.ts";
import { diskTooFull, freeBytes } from "./disk-room.ts";
import { neo4jRecipe } from "./neo4j-recipe.ts";
import { isRunning, stopProcess } from "./processes.ts";
import type { ServerContext } from "./recipe.ts";
import { redisRecipe } from "./redis-recipe.ts";
import { readRecord, writeRecord } from "./server-record.ts";
import { SERVER_NAMES, serverStates, type Servers, type ServerState } from "./server-states.ts";
import { startNeo4j, startNeo4jCuttingLog } from "./start-neo4j.ts";
import { startServer } from "./start-server.ts";
import { withLock } from "./with-lock.ts";

const TITLES = { neo4j: neo4jRecipe.title, redis: redisRecipe.title };
/** This many free bytes are enough for Neo4j's own logs, and to replay its transactions after a crash. */
const BYTES_TO_RESTART = 8 * 2 ** 20;

type Say = (line: string) => void;

function contextOf(name: ServerState["name"], settings: Settings, say: Say): ServerContext {
  return { settings, folder: join(settings.home, name), say };
}

async function start(settings: Settings, say: Say, names: ServerState["name"][]): Promise<Servers> {
  if (names.includes("neo4j")) await startNeo4j(contextOf("neo4j", settings, say));
  if (names.includes("redis")) await startServer(redisRecipe, contextOf("redis", settings, say));
  return serverStates(settings).servers;
}

/** Says how to reach Neo4j and Redis, having started the local ones if one among `needed` was down. */
export async function ensureServers(
  settings: Settings,
  say: Say,
  needed: readonly ServerState["name"][] = SERVER_NAMES,
): Promise<Servers> {
  const { states, servers } = serverStates(settings);
  const stopped = states.filter(({ state }) => state === "stopped").map(({ name }) => name);
  if (!stopped.some((name) => needed.includes(name))) return servers;
  if (process.platform === "win32") {
    throw new SheafError(
      "MISSING_TOOL",
      `Sheaf's local servers do not run on Windows. Run Sheaf inside WSL (\`wsl --install\`). ${USE_OWN_SERVERS}`,
    );
  }
  await mkdir(settings.home, { recursive: true, mode: 0o700 });
  const started = await withLock(settings.home, () => start(settings, say, stopped));
  say("The local servers stay up until `sheaf down`.");
  return started;
}

function checkRoomToRestart({ home }: Settings): void {
  const free = freeBytes(home);
  if (free < BYTES_TO_RESTART)
    throw diskTooFull(home, free, BYTES_TO_RESTART, "It has stopped working. Free some room, and Sheaf restarts it.");
}

/**
 * Restarts a local Neo4j that runs and refuses all work. It is killed, because it is the clean stop that damages its log.
 * Does nothing if another command has stopped or restarted the process `pid` meanwhile.
 */
export function restartNeo4j(settings: Settings, say: Say, pid: number | undefined): Promise<Servers> {
  checkRoomToRestart(settings);
  return withLock(settings.home, async () => {
    const own = readRecord(join(settings.home, "neo4j"))?.process;
    if (!isRunning(own) || own.pid !== pid) return serverStates(settings).servers;
    say("The local Neo4j has stopped working, as after a full disk, so Sheaf restarts it.");
    await stopProcess(own, { atOnce: true });
    return start(settings, say, ["neo4j"]);
  });
}

/** Starts the local servers that have died, as Redis does on a full disk. Those that `sheaf down` stopped stay down. */
export async function restartCrashedServers(settings: Settings, say: Say): Promise<void> {
  const findCrashed = (): ServerState["name"][] =>
    serverStates(settings)
      .states.filter(({ name, state }) => state === "stopped" && readRecord(join(settings.home, name))?.ready)
      .map(({ name }) => name);
  if (findCrashed().length === 0) return;
  checkRoomToRestart(settings);
  await withLock(settings.home, () => start(settings, say, findCrashed()));
}

/** Starts the local Neo4j, cutting its transaction log if that is damaged. Returns the log's copy if there was a cut. */
export function repairNeo4j(settings: Settings, say: Say): Promise<string | undefined> {
  checkRoomToRestart(settings);
  return withLock(settings.home, () => startNeo4jCuttingLog(contextOf("neo4j", settings, say)));
}

/** Stops the servers that were started for this home, and gives their names once all have ended. Their data stays. */
export async function stopServers(settings: Settings, { killNeo4j = false } = {}): Promise<string[]> {
  if (!existsSync(settings.home)) return [];
  async function stop(name: ServerState["name"]): Promise<string[]> {
    const folder = join(settings.home, name);
    const record = readRecord(folder);
    if (!record?.process) return [];
    const wasRunning = isRunning(record.process);
    // A clean stop writes a checkpoint, which may be what fills the disk.
    await stopProcess(record.process, {
      atOnce: name === "neo4j" && (killNeo4j || freeBytes(folder) < BYTES_TO_RESTART),
    });
    writeRecord(folder, { password: record.password, port: record.port });
    return wasRunning ? [TITLES[name]] : [];
  }
  async function stopAll(): Promise<string[]> {
    const stops = SERVER_NAMES.map(stop);
    await Promise.allSettled(stops);
    return (await Promise.all(stops)).flat();
  }
  // A full disk may have no room for the lock.
  return freeBytes(settings.home) < 2 ** 16 ? stopAll() : withLock(settings.home, stopAll);
}
