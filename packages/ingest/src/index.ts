export { requestFloorPlans } from "./jobs/floor-plans-job.ts";
export { startWorker } from "./jobs/start-worker.ts";
export { prune, pruneWhenDue } from "./prune.ts";
export type { Update } from "./reader/protocol.ts";
export { ReaderTasks } from "./reader/tasks.ts";
export type { JobServices, Log } from "./services.ts";
export { floorPlansKey, readStoredFloorPlans } from "./stored-json.ts";
export type { Exported } from "./write-ifc.ts";
