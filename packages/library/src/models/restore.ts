import type { ModelKey } from "@sheaf/core";
import { findRevision, sourcesOf } from "@sheaf/graph";
import type { Services } from "../connection/services.ts";
import { importSubmission, type Submission } from "../jobs/submission.ts";

/** Makes an earlier revision's file and share sheet current again, as a new revision. */
export async function restoreRevision(services: Services, key: ModelKey, revision: number): Promise<Submission> {
  const stored = await findRevision(services.graph, key, revision);
  const { file, sheet = null } = sourcesOf(stored);
  return importSubmission(services, key, { file: file.fileName, part: "File" }, () => ({
    file,
    sheet,
    restores: revision,
    snapshot: stored.snapshot,
  }));
}
