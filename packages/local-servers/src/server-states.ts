import { join } from "node:path";
import type { Settings } from "@sheaf/core/node";
import { isRunning } from "./processes.ts";
import { readRecord } from "./server-record.ts";

export const SERVER_NAMES = ["neo4j", "redis"] as const;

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
  name: (typeof SERVER_NAMES)[number];
  /** An external server is one that the settings name. Sheaf neither starts nor stops it. */
  state: "external" | "running" | "stopped";
  pid?: number;
}

/** Says what state each server is in, and how to reach it. A local server that never ran has an empty address. */
export function serverStates(settings: Settings): { states: ServerState[]; servers: Servers } {
  const external = { neo4j: settings.neo4jUri, redis: settings.redisUrl };
  const [neo4j, redis] = SERVER_NAMES.map((name) =>
    external[name] ? undefined : readRecord(join(settings.home, name)),
  );
  const states = SERVER_NAMES.map((name): ServerState => {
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
