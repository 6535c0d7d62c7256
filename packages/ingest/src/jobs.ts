// All of this package but the reading itself, which is large, and which only a reader's process needs to load.
export { withReadInput } from "./import-attempt.ts";
export { drawFloorPlans, requestFloorPlans } from "./jobs/floor-plans-job.ts";
export { changedMeanwhile, REMOVED_MEANWHILE } from "./jobs/import-decision.ts";
export { startWorker } from "./jobs/start-worker.ts";
export { changeInBuilding, measureLayout } from "./link-buildings.ts";
export { prune, pruneWhenDue } from "./prune.ts";
export type { JobServices, Log } from "./services.ts";
export { floorPlansKey, parseLayout, readStoredFloorPlans } from "./stored-json.ts";
export { tryToClear } from "./try-to-clear.ts";
export type { Exported } from "./write-ifc.ts";
