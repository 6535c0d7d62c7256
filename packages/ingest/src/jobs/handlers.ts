import type { Outcome } from "@sheaf/core";
import type { JobKind, Payload, RunningJob } from "@sheaf/queue";
import type { JobServices } from "../services.ts";
import { runFactsJob } from "./facts-job.ts";
import { runFloorPlansJob } from "./floor-plans-job.ts";
import { mustWaitItsTurn, runImportJob } from "./import-job.ts";

interface JobHandler<Kind extends JobKind> {
  run(services: JobServices, job: RunningJob<Kind>): Promise<Outcome[]>;
  mustWait?(services: JobServices, payload: Payload<Kind>): Promise<boolean>;
}

/** What runs each kind of job in packages/queue/src/job-kinds.ts. */
export const JOB_HANDLERS: { [Kind in JobKind]: JobHandler<Kind> } = {
  import: { run: runImportJob, mustWait: mustWaitItsTurn },
  "floor-plans": { run: runFloorPlansJob },
  facts: { run: runFactsJob },
};
