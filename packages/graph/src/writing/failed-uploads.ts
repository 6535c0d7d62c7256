import { createHash } from "node:crypto";
import { shorten, type ErrorReport, type ModelKey } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { eventParameters, recordEvent, type NewEvent } from "../teams/record-event.ts";

export interface FailedUpload extends ErrorReport {
  failedAt: string;
  part: "file" | "sheet";
}

/**
 * The upload that `model`, whose current revision is `r`, should have had, and has not; else null. A failed file counts until a later file is taken, and a
 * failed share sheet until a later sheet is, or a later file makes a revision. So a mark needs no clearing.
 */
export const FAILED_UPLOAD = `CASE
  WHEN model.failedFileOrder > model.fileOrder THEN {code: model.failedFile[0], message: model.failedFile[1], failedAt: model.failedFile[2], part: 'file'}
  WHEN model.failedSheetOrder > model.sheetOrder AND (model.failedSheetOrder > model.fileOrder OR model.failedSheet[2] > r.importedAt)
    THEN {code: model.failedSheet[0], message: model.failedSheet[1], failedAt: model.failedSheet[2], part: 'sheet'} END`;

const MAX_MESSAGE_LENGTH = 500;

/** Gives the event of a failure. It is recorded once for a job, and once more for each retry. */
export function eventOfFailure(
  { portfolio, model }: { portfolio: string; model?: string },
  { code, message }: ErrorReport,
  job?: { id: string; retries?: number },
): NewEvent {
  const detail = `${code}: ${shorten(message, MAX_MESSAGE_LENGTH)}`;
  const attempt =
    job &&
    createHash("sha256")
      .update(JSON.stringify([job.id, job.retries, model]))
      .digest("hex");
  return { action: "failed", portfolio, model, detail, job: job?.id, attempt };
}

/**
 * Notes on a model, or on the models of an archive of that name, that an upload has failed. One that was never queued has
 * no order, and counts as the latest. Safe to repeat.
 */
export async function markFailedUpload(
  graph: Graph,
  { portfolio, model }: ModelKey,
  {
    part,
    order,
    error,
    job,
  }: { part: "File" | "Sheet"; order?: number; error: ErrorReport; job?: { id: string; retries?: number } },
): Promise<void> {
  await graph.write(
    `MATCH (m:Model)-[:CURRENT]->(r) USING INDEX m:Model(name)
     WHERE m.name STARTS WITH $model AND m.portfolio = $portfolio AND (m.name = $model OR m.name = $model + '/' + r.entry)
     SET m.lock = true REMOVE m.lock
     WITH m, coalesce($order, 1 + CASE WHEN m.fileOrder > m.sheetOrder THEN m.fileOrder ELSE m.sheetOrder END) AS order
     WHERE $order IS NULL OR order > coalesce(m.failed${part}Order, 0)
     SET m.failed${part} = $failure,
       m.failed${part}Order = CASE WHEN m.failed${part}Order > order THEN m.failed${part}Order ELSE order END
     WITH count(*) AS marked ${recordEvent()}`,
    {
      portfolio,
      model,
      ...eventParameters(graph, eventOfFailure({ portfolio, model }, error, job)),
      order: order === undefined ? null : BigInt(order),
      failure: [error.code, shorten(error.message, MAX_MESSAGE_LENGTH), new Date().toISOString()],
    },
  );
}
