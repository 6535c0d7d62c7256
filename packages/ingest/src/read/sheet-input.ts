import { readFile } from "node:fs/promises";
import type { Limits } from "@sheaf/core";
import { bindingsOf, readSheet, type Sheet, type SheetOptions } from "@sheaf/leasing";
import type { FindingLog } from "@sheaf/model";
import { readSnapshot } from "../stored-json.ts";

export interface SheetInput {
  path: string;
  encoding?: string;
  /** A stored sheet's bad rows are findings; a new one's refuse it. */
  isNew: boolean;
  /** The path of the snapshot of the revision that a stored sheet last applied to. */
  snapshot?: string;
}

/** A share sheet's rows, with what `applySheet` needs to know of its past. */
export type ReadSheet = Sheet & Pick<SheetOptions, "isNew" | "bindings">;

export async function readSheetInput(
  { sheet: input, limits }: { sheet?: SheetInput; limits: Limits },
  findings: FindingLog,
): Promise<ReadSheet | undefined> {
  if (!input) return undefined;
  const { path, encoding, isNew, snapshot } = input;
  const sheet = await readSheet(await readFile(path), { limits, encoding, findings });
  return {
    ...sheet,
    isNew,
    bindings: snapshot === undefined ? undefined : bindingsOf(await readSnapshot(snapshot), sheet),
  };
}
