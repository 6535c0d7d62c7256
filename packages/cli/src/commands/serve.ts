import { once } from "node:events";
import { readSettings } from "@sheaf/stack";
import { startHealthServer, startWorker, type Tools } from "@sheaf/worker";
import { ReaderPool } from "@sheaf/worker/readers";
import { pino, type Logger } from "pino";
import { say } from "../output/say.ts";
import { withServices, type Services } from "../services.ts";
import { stopSignal } from "../signals.ts";

/** One JSON object a line, on standard error. */
const openLog = (): Logger =>
  pino(
    { base: { pid: process.pid }, timestamp: pino.stdTimeFunctions.isoTime },
    pino.destination({ fd: 2, sync: true }),
  );

/** One more draws the floor plans. */
const readersFor = (concurrency: number, log: Logger): ReaderPool =>
  new ReaderPool(concurrency + 1, (readerPid) => log.info({ readerPid }, "reader started"));

async function stopped(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, "abort");
}

interface WorkOptions {
  concurrency: number;
  healthPort?: number;
}

async function work(services: Services & Tools, options: WorkOptions, signal: AbortSignal): Promise<void> {
  const { concurrency, healthPort } = options;
  services.readers.warm();
  const worker = await startWorker(services, { concurrency, isService: true });
  try {
    const isHealthy = async (): Promise<boolean> => {
      await Promise.all([services.graph.read("RETURN 1"), services.queue.counts()]);
      return worker.isAlive();
    };
    const health = healthPort === undefined ? undefined : await startHealthServer(healthPort, isHealthy);
    services.log.info({ concurrency, health: health?.url }, "worker ready");
    await stopped(signal);
    health?.close();
  } finally {
    await worker.stop(services.settings.graceSeconds);
  }
  services.log.info({}, "worker stopped");
}

export function workerCommand(options: WorkOptions): Promise<void> {
  const log = openLog();
  return withServices((services) => work(services, options, stopSignal()), {
    log,
    readers: readersFor(options.concurrency, log),
  });
}

export async function serveCommand({
  port,
  host,
  worker,
  concurrency,
}: {
  port: number;
  host: string;
  worker: boolean;
  concurrency: number;
}): Promise<void> {
  const { checkAddress, startApi } = await import("@sheaf/api");
  checkAddress(host, readSettings());
  const log = openLog();
  await withServices(
    async (services) => {
      const signal = stopSignal();
      const api = await startApi({ ...services, log }, { host, port });
      say(`Sheaf is at ${api.url}`);
      await Promise.all([worker && work(services, { concurrency }, signal), stopped(signal).then(() => api.close())]);
    },
    { log, readers: readersFor(concurrency, log) },
  );
}
