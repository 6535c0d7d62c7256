import { checkHealth, startWorker, type Services } from "@sheaf/library";
import { startHealthServer } from "./health-server.ts";

/** Works through the queue until `stopped` resolves. */
export async function runWorker(
  services: Services,
  { concurrency, healthPort }: { concurrency: number; healthPort?: number },
  stopped: Promise<unknown>,
): Promise<void> {
  services.readers.warm();
  const worker = await startWorker(services, { concurrency });
  try {
    const isHealthy = async (): Promise<boolean> => (await checkHealth(services)).isReady && worker.isAlive();
    const health = healthPort === undefined ? undefined : await startHealthServer(healthPort, isHealthy);
    services.log.info({ concurrency, health: health?.url }, "worker ready");
    await stopped;
    health?.close();
  } finally {
    await worker.stop(services.settings.graceSeconds);
  }
  services.log.info({}, "worker stopped");
}
