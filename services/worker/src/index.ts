export { startHealthServer } from "./health-server.ts";
export { prune } from "./prune.ts";
export { pruneWhenDue, startWorker } from "./start-worker.ts";
export type { Log, Tools } from "./tools.ts";
