import { shorten, SUPERSEDED_NOTE, type Column, type Table } from "@sheaf/core";
import type { JobFilter, JobView } from "@sheaf/queue";
import type { JobRow } from "../public/types.ts";
import type { Services } from "../connection/services.ts";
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
  { name: "fileName", type: "id" },
  { name: "actor", type: "text", description: "who sent it, or last retried it" },
  { name: "superseded", type: "id", valueType: "boolean", description: "whether a later upload had replaced it" },
];

/** A refused share sheet's message may name thousands of rows. */
const LISTED_MESSAGE_LENGTH = 500;

export function jobRow(job: JobView): JobRow {
  const { id, status, portfolio, model, progress, error, queuedAt, finishedAt, attempts, kind, fileName, actor } = job;
  const stage = progress?.stage ?? null;
  const superseded = job.outcomes.length > 0 && job.outcomes.every((outcome) => outcome.superseded);
  const message = error?.message ?? progress?.detail ?? (superseded ? SUPERSEDED_NOTE : null);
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
    fileName,
    actor,
    superseded,
  };
}

function listedRow(job: JobView): JobRow {
  const row = jobRow(job);
  if (!row.message || row.message.length <= LISTED_MESSAGE_LENGTH) return row;
  return {
    ...row,
    message: `${shorten(row.message, LISTED_MESSAGE_LENGTH)} (cut; \`sheaf jobs ${row.id}\` shows all)`,
  };
}

/** Gives one page of jobs, newest first. `count` is how many there are in all. */
export async function jobsTable(
  { queue }: Services,
  filter: JobFilter,
): Promise<Table & { rows: JobRow[]; count: number }> {
  const { jobs, count } = await queue.list(filter);
  return { columns: JOB_COLUMNS, rows: jobs.map(listedRow), count };
}

export function getJob({ queue }: Services, id: string): Promise<JobView> {
  return queue.get(id);
}

/** Runs failed jobs again: those of these ids, or all but the cancelled. */
export async function retryJobs({ queue }: Services, ids: string[] | "all"): Promise<Submission[]> {
  const jobs =
    ids === "all"
      ? (await queue.list({ status: "failed" })).jobs.filter(({ error }) => error?.code !== "CANCELLED").reverse()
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
