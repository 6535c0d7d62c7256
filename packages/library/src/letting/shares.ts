import type { ModelKey, Priority, Row, Table } from "@sheaf/core";
import { findRevision, listModels, staleWarnings } from "@sheaf/graph";
import { MARK_COLUMN, markOf, SHEET_COLUMNS as UNMARKED_COLUMNS, SHEET_HELP } from "@sheaf/leasing";
import { checkedEncoding } from "../importing/encoding.ts";
import { requireModelOrUpload } from "../models/remove.ts";
import type { Services } from "../connection/services.ts";
import { importSubmission, storeUpload, uploadName, type Submission, type Upload } from "../jobs/submission.ts";
import { runInReader } from "../reader/run-in-reader.ts";

export const SHEET_COLUMNS = [...UNMARKED_COLUMNS, MARK_COLUMN];

/** Gives a model's assignments and its spaces in no zone, as a share sheet that changes nothing until it is edited. */
export async function startingSheetTable(services: Services, key: ModelKey): Promise<Table & { rows: Row[] }> {
  const { graph, files } = services;
  const revision = await findRevision(graph, key);
  const rows = await files.withFile(revision.snapshot, (snapshotPath) =>
    runInReader(services, "startingSheet", { snapshotPath }),
  );
  return {
    columns: SHEET_COLUMNS,
    rows: rows.map((row) => ({ ...row, [MARK_COLUMN.name]: markOf(revision) })),
    help: SHEET_HELP,
    warnings: staleWarnings(await listModels(graph, key)),
  };
}

export async function setShareSheet(
  services: Services,
  key: ModelKey,
  sheet: Upload,
  options: { force?: boolean; priority?: Priority; encoding?: string; building?: string | null } = {},
): Promise<Submission> {
  const encoding = checkedEncoding(options.encoding);
  await requireModelOrUpload(services, key);
  return importSubmission(
    services,
    key,
    { file: uploadName(sheet), part: "Sheet", priority: options.priority },
    async () => ({
      sheet: await storeUpload(services, sheet, encoding),
      building: options.building,
      force: options.force,
    }),
  );
}

export async function removeShareSheet(services: Services, key: ModelKey): Promise<Submission> {
  await requireModelOrUpload(services, key);
  return importSubmission(services, key, { file: key.model, part: "Sheet" }, () => ({ sheet: null }));
}

/** Says what removing a model's share sheet would change. */
export async function describeSheetRemoval(
  { graph, files, requestReaders, limits }: Services,
  key: ModelKey,
): Promise<string[]> {
  const { snapshot } = await findRevision(graph, key);
  const loss = await files.withFile(snapshot, (path) => requestReaders.call("sheetLoss", path, limits));
  return loss === undefined ? [] : [loss];
}
