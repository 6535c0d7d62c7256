import type { Column, Table } from "@sheaf/core";
import type { JobFilter, JobView } from "@sheaf/queue";
import type { JobRow } from "./public/types.ts";
import type { Services } from "./services.ts";
import type { Submission } from "./submission.ts";

export { isFinished, type JobFilter, type JobView } from "@sheaf/queue";

export const JOB_COLUMNS: Column[] = [
  { name: "id", type: "text", valueType: "string" },
  { name: "status", type: "text", valueType: "string" },
  { name: "portfolio", type: "text" },
  { name: "model", type: "text" },
  { name: "stage", type: "text" },
  { name: "code", type: "text" },
  { name: "message", type: "text" },
  { name: "queuedAt", type: "id", valueType: "string" },
  { name: "finishedAt", type: "id" },
  { name: "attempts", type: "id", valueType: "number" },
  { name: "kind", type: "id", valueType: "string" },
];

function jobRow(job: JobView): JobRow {
  const { id, status, portfolio, model, progress, error, queuedAt, finishedAt, attempts, kind } = job;
  const stage = progress?.stage ?? null;
  const message = error?.message ?? progress?.detail ?? null;
  return {
    id,
    status,
    portfolio,
    model,
    stage,
    code: error?.code ?? null,
    message,
    queuedAt,
    finishedAt,
    attempts,
    kind,
  };
}

/** Newest first. */
export async function jobsTable({ queue }: Services, filter: JobFilter): Promise<Table & { rows: JobRow[] }> {
  return { columns: JOB_COLUMNS, rows: (await queue.list(filter)).map(jobRow) };
}

export function getJob({ queue }: Services, id: string): Promise<JobView> {
  return queue.get(id);
}

/** Runs failed jobs again: those of these ids, or all. */
export async function retryJobs({ queue }: Services, ids: string[] | "all"): Promise<Submission[]> {
  const jobs =
    ids === "all"
      ? await queue.list({ status: "failed" })
      : await Promise.all([...new Set(ids)].map((id) => queue.get(id)));
  return jobs.map(({ id, kind, portfolio, model, fileName }) => ({
    file: fileName ?? model,
    portfolio,
    model,
    kind,
    async submit() {
      await queue.checkRoom();
      await queue.retry(id);
      return id;
    },
  }));
}
