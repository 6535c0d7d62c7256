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
export function withReadInput<T>(
  services: Pick<JobServices, "files" | "limits">,
  key: ModelKey,
  decision: Pick<ImportDecision, "file" | "sheet" | "sheetIsNew">,
  work: (input: ReadInput) => Promise<T>,
): Promise<T> {
  const { file, sheet, sheetIsNew } = decision;
  return services.files.withFiles([file, sheet], ([path = "", sheetPath]) =>
    work({
      path,
      entry: file.entry,
      encoding: file.encoding,
      key,
      limits: services.limits,
      sheet: sheetPath === undefined ? undefined : { path: sheetPath, encoding: sheet?.encoding, isNew: sheetIsNew },
    }),
  );
}
