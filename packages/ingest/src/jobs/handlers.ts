import type { Outcome } from "@sheaf/core";
import type { JobKind, RunningJob } from "@sheaf/queue";
import type { JobServices } from "../services.ts";
import { runFloorPlansJob } from "./floor-plans-job.ts";
import { runImportJob } from "./import-job.ts";

/** The function that runs each kind of job in packages/queue/src/job-kinds.ts. */
export const JOB_HANDLERS: { [Kind in JobKind]: (services: JobServices, job: RunningJob<Kind>) => Promise<Outcome[]> } =
  {
    import: runImportJob,
    "floor-plans": runFloorPlansJob,
  };
