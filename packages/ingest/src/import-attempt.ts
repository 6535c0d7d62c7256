import type { ModelKey } from "@sheaf/core";
import type { Draft, ModelState } from "@sheaf/graph";
import type { RunningJob } from "@sheaf/queue";
import type { ImportDecision } from "./jobs/import-decision.ts";
import type { ReadInput } from "./read-model.ts";
import type { JobServices } from "./services.ts";
import type { Stopwatch } from "./stopwatch.ts";

/** One try at making one revision. */
export interface ImportAttempt {
  services: JobServices;
  job: RunningJob<"import">;
  /** The model as it was when the decision was made. */
  state: ModelState;
  decision: ImportDecision;
  draft: Draft;
  stopwatch: Stopwatch;
}

/** Lends a decision's file and share sheet as local paths. */
export async function withReadInput<T>(
  { files, limits }: Pick<JobServices, "files" | "limits">,
  key: ModelKey,
  { file, sheet, sheetIsNew, snapshot }: Pick<ImportDecision, "file" | "sheet" | "sheetIsNew" | "snapshot">,
  work: (input: ReadInput) => Promise<T>,
): Promise<T> {
  // Where the store has lost the snapshot, the sheet's rows go by their names.
  const earlier = sheet && snapshot !== undefined && (await files.has(snapshot)) ? { sha256: snapshot } : undefined;
  return files.withFiles([file, sheet, earlier], ([path = "", sheetPath, snapshotPath]) =>
    work({
      path,
      entry: file.entry,
      encoding: file.encoding,
      key,
      limits,
      sheet:
        sheetPath === undefined
          ? undefined
          : { path: sheetPath, encoding: sheet?.encoding, isNew: sheetIsNew, snapshot: snapshotPath },
    }),
  );
}
