export { consume } from "./consume.ts";
export type { Consumer, Handler, Running } from "./consume.ts";
export { FileStore } from "./file-store.ts";
export { isFinished, JOB_COLUMNS, JobFailure, jobRow } from "./job.ts";
export type { ImportRequest, JobView, PlanRequest, QueuedImport } from "./job.ts";
export { JobQueue } from "./queue.ts";
export type { QueueSettings } from "./queue.ts";
export { readFloorPlans, readSnapshot, writeFloorPlans, writeSnapshot } from "./stored-json.ts";
