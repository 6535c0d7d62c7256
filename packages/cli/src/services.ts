import { Graph } from "@sheaf/graph";
import { FileStore, JobQueue } from "@sheaf/jobs";
import { isDebugging, readLimits, traceOf } from "@sheaf/model";
import { ensureServers, readSettings, type Settings } from "@sheaf/stack";
import type { Log, Tools } from "@sheaf/worker";
import { ReaderPool } from "@sheaf/worker/readers";
import { say } from "./output/say.ts";

export interface Services extends Tools {
  settings: Settings;
  close(): Promise<void>;
}

export interface ServiceOptions {
  environment?: Record<string, string | undefined>;
  /** Hears of servers being fetched and started. */
  tell?: (line: string) => void;
  log?: Log;
  readers?: ReaderPool;
}

const SILENT: Log = { info: () => undefined, warn: () => undefined };

/** Connects to Neo4j, Redis and the file store. The local servers start if they must. */
export async function openServices({
  environment = process.env,
  tell = say,
  log,
  readers = new ReaderPool(),
}: ServiceOptions = {}): Promise<Services> {
  const closers: (() => unknown)[] = [() => readers.close()];
  const close = async (): Promise<void> => void (await Promise.allSettled(closers.map((closer) => closer())));
  const keep = <T extends { close(): unknown }>(opened: T): T => {
    closers.push(() => opened.close());
    return opened;
  };
  try {
    const [settings, limits] = [readSettings(environment), readLimits(environment)];
    const servers = await ensureServers(settings, tell);
    const connecting = [
      Graph.connect(servers.neo4j).then(keep),
      JobQueue.connect(servers.redisUrl, settings).then(keep),
    ] as const;
    await Promise.allSettled(connecting);
    const [graph, queue] = await Promise.all(connecting);
    const files = keep(await FileStore.open(settings.store, graph.id));
    const trace: Tools["trace"] = (error, fields) => {
      if (!isDebugging(environment)) return;
      if (log) log.warn({ ...fields, trace: traceOf(error) }, "trace");
      else say(traceOf(error));
    };
    return { settings, limits, graph, queue, files, readers, log: log ?? SILENT, trace, close };
  } catch (error) {
    await close();
    throw error;
  }
}

export async function withServices<T>(work: (services: Services) => Promise<T>, options?: ServiceOptions): Promise<T> {
  const services = await openServices(options);
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}
