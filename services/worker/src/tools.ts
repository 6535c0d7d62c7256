import type { Graph } from "@sheaf/graph";
import type { FileStore, JobQueue } from "@sheaf/jobs";
import type { Limits } from "@sheaf/model";
import type { ReaderPool } from "./reader/pool.ts";

/** Takes the fields of a log line, then its message, as pino does. */
export type Log = Record<"info" | "warn", (fields: object, message: string) => void>;

export interface Tools {
  graph: Graph;
  queue: JobQueue;
  files: FileStore;
  readers: ReaderPool;
  limits: Limits;
  log: Log;
  /** Hears of each error that becomes a result rather than being thrown, for SHEAF_DEBUG. */
  trace: (error: unknown, fields?: object) => void;
}
