import type { ErrorReport, JobStatus, ModelKey, Outcome, Progress } from "@sheaf/core";
import type { Job } from "bullmq";
import { JobFailure } from "./job-failure.ts";
import { sourcesOfJob, type JobKind, type Payload } from "./job-kinds.ts";

/** A job as users see it. */
export interface JobView extends ModelKey {
  id: string;
  status: JobStatus;
  fileName: string | null;
  progress: Progress | null;
  error: ErrorReport | null;
  /** A job that has ended has one outcome for each model. An archive may hold several. */
  outcomes: Outcome[];
  attempts: number;
  queuedAt: string;
  finishedAt: string | null;
  kind: JobKind;
  actor: string | null;
}

export type StoredJob = Job<Payload, Outcome[] | null>;

export const isFinished = ({ status }: JobView): boolean => status !== "queued" && status !== "running";

/** `state` is BullMQ's word for where the job is. */
export function viewOf(kind: JobKind, job: StoredJob, state: string): JobView {
  const { portfolio = "", model = "" } = job.data;
  const queued: JobView = {
    id: job.id ?? "",
    status: "queued",
    portfolio,
    model,
    fileName: sourcesOfJob(job.data)[0]?.fileName ?? null,
    progress: { stage: "queued" },
    error: null,
    outcomes: [],
    attempts: Math.max(0, job.attemptsStarted - (job.data.waits ?? 0)),
    queuedAt: new Date(job.timestamp).toISOString(),
    finishedAt: job.finishedOn ? new Date(job.finishedOn).toISOString() : null,
    kind,
    actor: job.data.actor ?? null,
  };
  // A retry may have taken the job out of that state since it was read.
  if (state === "completed" && job.finishedOn) {
    const outcomes = job.returnvalue ?? [];
    return { ...queued, status: statusAfter(outcomes), progress: null, outcomes };
  }
  if (state === "failed" && job.finishedOn) {
    const { error, outcomes } = JobFailure.parse(job.failedReason);
    if (outcomes.length === 0) outcomes.push({ portfolio, model, status: "failed", error });
    return { ...queued, status: "failed", progress: null, error, outcomes };
  }
  if (state === "active") {
    return {
      ...queued,
      status: "running",
      progress: typeof job.progress === "object" ? (job.progress as Progress) : queued.progress,
    };
  }
  if (state === "delayed" && job.failedReason) {
    return { ...queued, progress: { stage: "retrying", detail: JobFailure.parse(job.failedReason).error.message } };
  }
  return state === "delayed" && job.data.waits
    ? { ...queued, progress: { stage: "queued", detail: "Waiting for an earlier job of this model." } }
    : queued;
}

function statusAfter(outcomes: Outcome[]): JobStatus {
  if (outcomes.every(({ status }) => status === "done")) return "done";
  return outcomes.some(({ status }) => status === "imported") ? "imported" : "unchanged";
}
