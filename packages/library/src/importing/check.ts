import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { asSheafError, SheafError, type ErrorReport, type Finding, type Limits, type Row } from "@sheaf/core";
import { listEntries } from "@sheaf/ifc";
import type { ReaderPool } from "@sheaf/ingest";
import { catalogue } from "../questions/catalogue.ts";
import { checkedEncoding } from "./encoding.ts";
import { checkSheetHasOneModel } from "./find-inputs.ts";

export const CHECK_COLUMNS = catalogue.get("findings").columns;

/** One model of a file: its findings, or why it cannot be read. */
export interface Checked {
  model: string;
  findings: Finding[];
  error?: ErrorReport;
}

interface CheckServices {
  requestReaders: ReaderPool;
  limits: Limits;
  trace: (error: unknown) => void;
}

/** Reads a file, with a share sheet if one is given, for its findings alone. It needs no server. */
export async function checkFile(
  { requestReaders, limits, trace }: CheckServices,
  path: string,
  { shares, name = basename(path), ...options }: { shares?: string; name?: string; encoding?: string } = {},
): Promise<Checked[]> {
  const encoding = checkedEncoding(options.encoding);
  function unreadable(model: string, error: unknown): Checked {
    trace(error);
    return { model, findings: [], error: asSheafError(error).toJSON() };
  }
  async function checkModel(model: string, entry?: string): Promise<Checked> {
    const sheet = shares === undefined ? undefined : { path: shares, encoding, isNew: true };
    const input = { path, entry, encoding, limits, key: { portfolio: "default", model }, sheet };
    try {
      return { model, findings: await requestReaders.call("findings", input, limits) };
    } catch (error) {
      return unreadable(model, error);
    }
  }
  try {
    if (!(await stat(path)).isFile())
      throw new SheafError("FILE_UNREADABLE", `${path} is a folder or a pipe. Give one file.`);
    const entries = await listEntries(path, limits, encoding);
    if (entries.length === 0) return [await checkModel(name)];
    if (shares !== undefined) checkSheetHasOneModel(entries.length);
    const checked: Checked[] = [];
    for (const entry of entries) checked.push(await checkModel(`${name}/${entry}`, entry));
    return checked;
  } catch (error) {
    return [unreadable(name, error)];
  }
}

/** Gives the rows that the query `findings` would. A file that cannot be read gets a row too: an empty list would pass for a clean file. */
export function findingRows(checked: Checked[]): Row[] {
  return checked.flatMap(({ model, findings, error }) => {
    const all = error ? [{ ...error, severity: "error", stepId: null, count: 1 }] : findings;
    return all.map(({ code, severity, message, stepId, count }) => ({
      portfolio: "default",
      model,
      code,
      severity,
      message,
      stepId,
      count,
    }));
  });
}
