import { basename } from "node:path";
import { Readable } from "node:stream";
import { checkName, compareText, didYouMean, SheafError, type Column, type Table } from "@sheaf/core";
import { listFactSheets, type StoredFactSheet } from "@sheaf/graph";
import type { FactsRequest } from "@sheaf/queue";
import type { GraphServices } from "../connection/graph-services.ts";
import type { Services } from "../connection/services.ts";
import { checkedEncoding } from "../importing/encoding.ts";
import { storeUpload, uploadName, type Submission, type Upload } from "../jobs/submission.ts";
import type { FactSheetRow } from "../public/types.ts";

export const FACT_SHEET_COLUMNS: Column[] = [
  { name: "portfolio", type: "text" },
  { name: "name", type: "text", valueType: "string", description: "a sheet beats those that are listed before it" },
  { name: "rows", type: "integer" },
  { name: "keys", type: "list" },
  { name: "setAt", type: "text", valueType: "string", isTime: true },
  { name: "sha256", type: "id", valueType: "string" },
];

/** Lists the fact sheets of one portfolio or of all, in the order in which they apply. */
export async function factSheetsTable(
  { graph }: GraphServices,
  portfolio: string | undefined,
): Promise<Table & { rows: FactSheetRow[] }> {
  const sheets = await listFactSheets(graph, portfolio?.normalize());
  const rows = sheets
    .sort((a, b) => compareText(a.portfolio, b.portfolio) || compareText(a.name, b.name))
    .map((sheet) => ({
      portfolio: sheet.portfolio,
      name: sheet.name,
      rows: sheet.rows,
      keys: sheet.keys,
      setAt: sheet.setAt,
      sha256: sheet.sha256,
    }));
  return { columns: FACT_SHEET_COLUMNS, rows };
}

async function findFactSheet({ graph }: GraphServices, portfolio: string, name: string): Promise<StoredFactSheet> {
  const sheets = await listFactSheets(graph, portfolio);
  const found = sheets.find((sheet) => sheet.name === name.normalize());
  if (found) return found;
  const near = didYouMean(
    name,
    sheets.map((sheet) => sheet.name),
  );
  throw new SheafError(
    "NOT_FOUND",
    `The portfolio "${portfolio}" has no fact sheet "${name}".${near || " `sheaf facts` lists them."}`,
  );
}

/** `prepare` stores the request's file. A full disk is refused before that. */
export function factsSubmission(
  services: Services,
  { portfolio, name }: Pick<FactsRequest, "portfolio" | "name">,
  prepare: () => Promise<Pick<FactsRequest, "sheet" | "editedFrom">>,
): Submission {
  async function submit(signal?: AbortSignal): Promise<string> {
    services.watchDiskRoom()();
    await services.queue.checkRoom();
    const prepared = await prepare();
    if (signal?.aborted)
      throw new SheafError("INTERRUPTED", "The client left before its upload was queued. Send it again.");
    return services.queue.add("facts", { portfolio, name, ...prepared }, { priority: "high" });
  }
  return { portfolio, model: "", file: name, kind: "facts", submit };
}

/** Gives a portfolio a fact sheet, in place of any of that name. */
export function setFactSheet(
  services: Services,
  portfolio: string,
  upload: Upload,
  options: { encoding?: string } = {},
): Submission {
  const encoding = checkedEncoding(options.encoding);
  const named = {
    portfolio: checkName("portfolio", portfolio),
    name: checkName("fact sheet", basename(uploadName(upload))),
  };
  return factsSubmission(services, named, async () => ({ sheet: await storeUpload(services, upload, encoding) }));
}

/** A path serves as well as a name. */
export async function removeFactSheet(services: Services, portfolio: string, name: string): Promise<Submission> {
  const named = { portfolio: checkName("portfolio", portfolio), name: basename(name).normalize() };
  const { jobs } = await services.queue.list({ kind: "facts", portfolio, limit: 100 });
  const isOnItsWay = jobs.some(({ fileName, finishedAt }) => fileName === named.name && finishedAt === null);
  if (!isOnItsWay) await findFactSheet(services, named.portfolio, named.name);
  return factsSubmission(services, named, () => Promise.resolve({ sheet: null }));
}

/** Gives a fact sheet's file as it was sent. */
export async function openFactSheet(services: Services, portfolio: string, name: string): Promise<Readable> {
  const { sha256 } = await findFactSheet(services, checkName("portfolio", portfolio), name);
  const bytes = await services.files.read(sha256);
  if (!bytes)
    throw new SheafError("FILE_MISSING", `The file store has lost ${name}. Its facts still apply. Set it again.`);
  return Readable.from([bytes]);
}
