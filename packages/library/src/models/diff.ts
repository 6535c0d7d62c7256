import type { ModelKey, Table } from "@sheaf/core";
import { failedUploadWarnings, findRevisionPair, listModels } from "@sheaf/graph";
import { DIFF_COLUMNS, type DiffRow } from "@sheaf/model";
import type { Services } from "../connection/services.ts";

export { DIFF_COLUMNS };

/** What changed in a model's groups: unless they are named, between the current revision and the one before it. */
export async function diffRevisions(
  { graph, files, requestReaders, limits }: Services,
  key: ModelKey,
  numbers: { from?: number; to?: number },
): Promise<Table & { rows: DiffRow[]; from: number; to: number }> {
  const [from, to] = await findRevisionPair(graph, key, numbers);
  const rows = await files.withFiles(
    [{ sha256: from.snapshot }, { sha256: to.snapshot }],
    ([before = "", after = ""]) => requestReaders.call("diff", { before, after }, limits),
  );
  return {
    columns: DIFF_COLUMNS,
    rows,
    warnings: failedUploadWarnings(await listModels(graph, key)),
    from: from.number,
    to: to.number,
  };
}
