export { consume, type Consumer, type RunningJob } from "./consume.ts";
export { JobFailure } from "./job-failure.ts";
export {
  JOB_KIND_NAMES,
  JOB_KINDS,
  sourcesOfJob,
  type FactsRequest,
  type ImportRequest,
  type JobKind,
  type Payload,
} from "./job-kinds.ts";
export { isFinished, type JobView } from "./job-view.ts";
export type { JobFilter } from "./list-jobs.ts";
export { JobQueue } from "./queue.ts";
