import type { Services } from "@sheaf/library";
import type { Logger } from "pino";

/** Loads the services that `serve` and `worker` run. bin/main.ts supplies them. */
export interface Launchers {
  api(): Promise<{
    startApi: (
      services: Services,
      log: Logger,
      address: { host: string; port: number },
    ) => Promise<{ url: string; close(): Promise<void> }>;
  }>;
  worker(): Promise<{
    runWorker: (
      services: Services,
      options: { concurrency: number; healthPort?: number },
      stopped: Promise<unknown>,
    ) => Promise<void>;
  }>;
}
