import type { Column, ErrorReport, JobStatus, ModelKey, Outcome, Progress, Row, Source } from "@sheaf/model";
import type { Job } from "bullmq";

/** What a user asks for. What it leaves out stays as the model has it. */
export interface ImportRequest extends ModelKey {
  file?: Source;
  /** Null removes the model's share sheet. */
  sheet?: Source | null;
  force?: boolean;
  /** The number of the earlier revision whose file and sheet these are. */
  restores?: number;
}

/** A job's payload. Jobs outlive releases, so a change of this shape needs a new version and a reader for the old. */
export interface QueuedImport extends ImportRequest {
  version: 1;
  /** Its place among all uploads: of two for one model, the higher wins. */
  order: number;
}

/** Asks for the outlines of a stored file's spaces. */
export interface PlanRequest {
  version: 1;
  file: Source;
}

export interface JobView extends ModelKey {
  id: string;
  status: JobStatus;
  fileName: string | null;
  progress: Progress | null;
  error: ErrorReport | null;
  /** One for each model, once the job has ended. An archive may hold several. */
  outcomes: Outcome[];
  attempts: number;
  queuedAt: string;
  finishedAt: string | null;
}

export const isFinished = ({ status }: JobView): boolean => status !== "queued" && status !== "running";

/** How a job failed. BullMQ keeps only an error's message, so that holds all of it. */
export class JobFailure extends Error {
  constructor(
    readonly report: ErrorReport,
    outcomes: Outcome[] = [],
  ) {
    super(JSON.stringify({ error: { code: report.code, message: report.message }, outcomes }));
  }

  static parse(reason: string): { error: ErrorReport; outcomes: Outcome[] } {
    if (reason.startsWith('{"error"')) return JSON.parse(reason) as { error: ErrorReport; outcomes: Outcome[] };
    return {
      error: {
        code: "INTERRUPTED",
        message: `The job's workers kept dying (${reason}). Check their memory and logs, then retry it.`,
      },
      outcomes: [],
    };
  }
}

export function viewOf(job: Job<QueuedImport, Outcome[]>, state: string): JobView {
  const { portfolio, model, file, sheet } = job.data;
  const failure =
    state === "failed" || (state === "delayed" && job.failedReason) ? JobFailure.parse(job.failedReason) : undefined;
  const failed: Outcome[] = failure?.outcomes.length
    ? failure.outcomes
    : [{ portfolio, model, status: "failed", error: failure?.error }];
  const outcomes = state === "completed" ? job.returnvalue : state === "failed" ? failed : [];
  const done = outcomes.some(({ status }) => status === "imported") ? "imported" : "unchanged";
  const working = typeof job.progress === "object" ? (job.progress as Progress) : { stage: "queued" as const };
  const waiting: Progress = failure ? { stage: "retrying", detail: failure.error.message } : { stage: "queued" };
  return {
    id: job.id ?? "",
    status: state === "completed" ? done : state === "failed" ? "failed" : state === "active" ? "running" : "queued",
    portfolio,
    model,
    fileName: file?.fileName ?? sheet?.fileName ?? null,
    progress: state === "active" ? working : outcomes.length > 0 ? null : waiting,
    error: state === "failed" ? (failure?.error ?? null) : null,
    outcomes,
    attempts: job.attemptsStarted,
    queuedAt: new Date(job.timestamp).toISOString(),
    finishedAt: job.finishedOn ? new Date(job.finishedOn).toISOString() : null,
  };
}

export const JOB_COLUMNS: Column[] = [
  ...["id", "status", "portfolio", "model", "stage", "code", "message"].map((name): Column => ({ name, type: "text" })),
  ...["queuedAt", "finishedAt", "attempts"].map((name): Column => ({ name, type: "id" })),
];

/** A row of JOB_COLUMNS. */
export function jobRow({
  id,
  status,
  portfolio,
  model,
  progress,
  error,
  queuedAt,
  finishedAt,
  attempts,
}: JobView): Row {
  const message = error?.message ?? progress?.detail ?? null;
  return {
    id,
    status,
    portfolio,
    model,
    stage: progress?.stage ?? null,
    code: error?.code ?? null,
    message,
    queuedAt,
    finishedAt,
    attempts,
  };
}
