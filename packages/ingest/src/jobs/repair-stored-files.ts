import { SheafError } from "@sheaf/core";
import { setSnapshot, type ModelState, type StoredRevision } from "@sheaf/graph";
import type { RunningJob } from "@sheaf/queue";
import { firstKeyOf, withReadInput } from "../write/import-attempt.ts";
import type { JobServices } from "../services.ts";
import { writeSnapshot } from "../stored-json.ts";
import type { ImportDecision } from "./import-decision.ts";

/**
 * Puts back what the file store has lost of an unchanged revision, and says whether there was anything. The upload has
 * stored the file again, and the snapshot is derived anew. A share sheet can only come from its owner.
 */
export async function repairStoredFiles(
  services: JobServices,
  job: RunningJob<"import">,
  decision: ImportDecision,
  state: ModelState & { current: StoredRevision },
): Promise<boolean> {
  const { files, readers, limits, graph } = services;
  const { current } = state;
  const { sheet } = decision;
  if (sheet && !(await files.has(sheet.sha256))) {
    throw new SheafError(
      "FILE_MISSING",
      `The file store ${files.location} has lost the model's share sheet, ${sheet.fileName}. Its numbers are still in the graph. Import the file again, with that sheet.`,
    );
  }
  if (await files.has(current.snapshot)) return false;
  const { snapshotJson } = await withReadInput(
    services,
    firstKeyOf(job.data, state),
    { ...decision, sheetIsNew: false },
    (input) =>
      readers.withReader(limits, job.signal, async (reader) => {
        await reader.call("read", input);
        return reader.call("derive", undefined);
      }),
  );
  await setSnapshot(graph, current.id, await writeSnapshot(files, snapshotJson));
  return true;
}
