import { once } from "node:events";
import { readSettings } from "@sheaf/stack";
import { startWorker, type Tools } from "@sheaf/worker";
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
const readersFor = (concurrency: number): ReaderPool => new ReaderPool(concurrency + 1);

async function stopped(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, "abort");
}

async function work(services: Services & Tools, concurrency: number, signal: AbortSignal): Promise<void> {
  services.readers.warm();
  const worker = await startWorker(services, { concurrency, isService: true });
  services.log.info({ concurrency }, "worker ready");
  await stopped(signal);
  await worker.stop(services.settings.graceSeconds);
  services.log.info({}, "worker stopped");
}

export function workerCommand({ concurrency }: { concurrency: number }): Promise<void> {
  return withServices((services) => work(services, concurrency, stopSignal()), {
    log: openLog(),
    readers: readersFor(concurrency),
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
      await Promise.all([worker && work(services, concurrency, signal), stopped(signal).then(() => api.close())]);
    },
    { log, readers: readersFor(concurrency) },
  );
}
