import { once } from "node:events";
import { ReaderPool, type Services } from "@sheaf/library";
import { pino, type Logger } from "pino";
import type { Launchers } from "../launchers.ts";
import { say } from "../output/say.ts";
import { stopSignal } from "../signals.ts";
import { withServices } from "../with-services.ts";

/**
 * Opens the services for a process that runs until it is stopped. It logs one JSON object a line, on standard error.
 */
function asService(
  concurrency: number,
  run: (services: Services, log: Logger, stopped: Promise<unknown>) => Promise<unknown>,
): Promise<unknown> {
  const log = pino(
    { base: { pid: process.pid }, timestamp: pino.stdTimeFunctions.isoTime },
    pino.destination({ fd: 2, sync: true }),
  );
  // One more reader draws the floor plans.
  const readers = new ReaderPool(concurrency + 1, (readerPid) => log.info({ readerPid }, "reader started"));
  return withServices((services) => run(services, log, once(stopSignal(), "abort")), {
    log,
    readers,
    tell: (line) => log.info({}, line),
  });
}

export async function workerCommand(
  launchers: Launchers,
  options: { concurrency: number; healthPort?: number },
): Promise<void> {
  const { runWorker } = await launchers.worker();
  await asService(options.concurrency, (services, _log, stopped) => runWorker(services, options, stopped));
}

export async function serveCommand(
  launchers: Launchers,
  { port, host, worker, concurrency }: { port: number; host: string; worker: boolean; concurrency: number },
): Promise<void> {
  const [{ startApi }, { runWorker }] = await Promise.all([launchers.api(), launchers.worker()]);
  await asService(concurrency, async (services, log, stopped) => {
    const api = await startApi(services, log, { host, port });
    say(`Sheaf is at ${api.url}`);
    await Promise.all([worker && runWorker(services, { concurrency }, stopped), stopped.then(() => api.close())]);
  });
}
