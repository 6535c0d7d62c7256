import { isDebugging, readLimits, traceOf } from "@sheaf/core";
import { readSettings } from "@sheaf/core/node";
import { ReaderPool, type JobServices, type Log } from "@sheaf/ingest";
import { ensureServers, watchDiskRoom } from "@sheaf/local-servers";
import { JobQueue } from "@sheaf/queue";
import { FileStore } from "@sheaf/store";
import type { GraphServices } from "./graph-services.ts";
import { connectGraph, keepLocalServersUp } from "./connect-graph.ts";

/** What every use case works with. */
export interface Services extends JobServices, GraphServices {
  /** For work that a caller waits for, such as a diff, so that it never waits behind an import. */
  requestReaders: ReaderPool;
  close(): Promise<void>;
}

export interface ServiceOptions {
  environment?: Record<string, string | undefined>;
  /** Hears of servers being fetched and started, and without a log, of SHEAF_DEBUG's traces. */
  tell: (line: string) => void;
  log?: Log;
  readers?: ReaderPool;
}

const SILENT: Log = { info: () => undefined, warn: () => undefined };

/** Connects to Neo4j, Redis and the file store. The local servers start if they must. */
export async function openServices({
  environment = process.env,
  tell,
  log,
  readers = new ReaderPool(),
}: ServiceOptions): Promise<Services> {
  const requestReaders = new ReaderPool();
  const opened: { close(): unknown }[] = [readers, requestReaders];
  async function close(): Promise<void> {
    await Promise.allSettled(opened.map((one) => one.close()));
  }
  function trace(error: unknown, fields?: object): void {
    if (!isDebugging(environment)) return;
    if (log) log.warn({ ...fields, trace: traceOf(error) }, "trace");
    else tell(traceOf(error));
  }
  try {
    const settings = readSettings(environment);
    const limits = readLimits(environment);
    const servers = await ensureServers(settings, tell);
    const connecting = [connectGraph(settings, tell, servers), JobQueue.connect(servers.redisUrl, settings)] as const;
    const [neo4j, redis] = await Promise.allSettled(connecting);
    if (neo4j.status === "fulfilled") opened.push(neo4j.value.graph);
    if (redis.status === "fulfilled") opened.push(redis.value);
    const [{ graph, graphId }, queue] = await Promise.all(connecting);
    for (const warning of queue.warnings) {
      if (log) log.warn({}, warning);
      else tell(`Warning: ${warning}`);
    }
    const files = await FileStore.open(settings, graphId);
    opened.push(files, keepLocalServersUp(settings, tell, graph));
    return {
      settings,
      limits,
      graph,
      queue,
      files,
      readStoredFile: (hash) => files.read(hash),
      readers,
      requestReaders,
      log: log ?? SILENT,
      trace,
      watchDiskRoom: () => watchDiskRoom(settings),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
