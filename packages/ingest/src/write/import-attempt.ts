import type { ModelKey } from "@sheaf/core";
import type { Draft, ModelState, RecoveredModel } from "@sheaf/graph";
import type { RunningJob } from "@sheaf/queue";
import type { ImportDecision } from "../jobs/import-decision.ts";
import type { ReadInput } from "../read/read-model.ts";
import type { JobServices } from "../services.ts";
import type { SheetInput } from "../read/sheet-input.ts";
import type { Stopwatch } from "./stopwatch.ts";

/** A recovery runs its imports itself, each with what the backup holds of the model. */
export type ImportJob = RunningJob<"import"> & { recovered?: RecoveredModel };

/** One try at making one revision. */
export interface ImportAttempt {
  services: JobServices;
  job: ImportJob;
  /** The model as it was when the decision was made. */
  state: ModelState;
  /** The names that the model has had before. */
  formerNames: string[];
  decision: ImportDecision;
  draft: Draft;
  stopwatch: Stopwatch;
}

/** The GlobalIds of a sheet's zones rest on the model's first name, so that they outlast a renaming. */
export const firstKeyOf = ({ portfolio, model }: ModelKey, { formerNames }: { formerNames: string[] }): ModelKey => ({
  portfolio,
  model: formerNames[0] ?? model,
});

type Sources = Pick<ImportDecision, "file" | "sheet" | "sheetIsNew" | "snapshot">;

/** Lends a decision's share sheet as a local path. */
export async function withSheetInput<T>(
  { files }: Pick<JobServices, "files">,
  { sheet, sheetIsNew, snapshot }: Sources,
  work: (input: SheetInput | undefined) => Promise<T>,
): Promise<T> {
  // Where the store has lost the snapshot, the sheet's rows go by their names.
  const earlier = sheet && snapshot !== undefined && (await files.has(snapshot)) ? { sha256: snapshot } : undefined;
  return files.withFiles([sheet, earlier], ([path, snapshotPath]) =>
    work(
      path === undefined ? undefined : { path, encoding: sheet?.encoding, isNew: sheetIsNew, snapshot: snapshotPath },
    ),
  );
}

/** Lends a decision's file and share sheet as local paths. */
export function withReadInput<T>(
  { files, limits }: Pick<JobServices, "files" | "limits">,
  key: ModelKey,
  sources: Sources,
  work: (input: ReadInput) => Promise<T>,
): Promise<T> {
  const { sha256, entry, encoding } = sources.file;
  return files.withFile(sha256, (path) =>
    withSheetInput({ files }, sources, (sheet) => work({ path, sha256, entry, encoding, key, limits, sheet })),
  );
}
