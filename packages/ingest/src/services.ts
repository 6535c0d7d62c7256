import type { Caller, Limits } from "@sheaf/core";
import type { Graph } from "@sheaf/graph";
import type { JobQueue } from "@sheaf/queue";
import type { FileStore } from "@sheaf/store";
import type { ReaderPool } from "./reader/pool.ts";

/** Takes the fields of a log line, then its message, as pino does. */
export type Log = Record<"info" | "warn", (fields: object, message: string) => void>;

/** What a job works with. */
export interface JobServices {
  graph: Graph;
  queue: JobQueue;
  files: FileStore;
  readers: ReaderPool;
  limits: Limits;
  log: Log;
  /** Gives a check for one import, which throws while the graph's disk is short of room. */
  watchDiskRoom: () => () => void;
  /** This is called with each error that becomes a result rather than being thrown, for SHEAF_DEBUG. */
  trace: (error: unknown, fields?: object) => void;
}

/** Gives the same services for another caller, whom their events and jobs then name, and who sees only its own portfolios. */
export function actingFor<Given extends Pick<JobServices, "graph" | "queue">>(services: Given, caller: Caller): Given {
  return { ...services, graph: services.graph.actingFor(caller), queue: services.queue.actingFor(caller) };
}
