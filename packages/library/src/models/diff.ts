import type { ModelKey, Table } from "@sheaf/core";
import { failedUploadWarnings, findRevisionPair, listModels } from "@sheaf/graph";
import { DIFF_COLUMNS, type DiffRow } from "@sheaf/model";
import type { Services } from "../connection/services.ts";
import { runInReader } from "../reader/run-in-reader.ts";

export { DIFF_COLUMNS };

/** Lists what changed in a model's groups between two revisions: unless they are named, the current one and the one before it. */
export async function diffRevisions(
  services: Services,
  key: ModelKey,
  numbers: { from?: number; to?: number },
): Promise<Table & { rows: DiffRow[]; from: number; to: number }> {
  const { graph, files } = services;
  const [from, to] = await findRevisionPair(graph, key, numbers);
  const rows = await files.withFiles(
    [{ sha256: from.snapshot }, { sha256: to.snapshot }],
    ([before = "", after = ""]) => runInReader(services, "diff", { before, after }),
  );
  return {
    columns: DIFF_COLUMNS,
    rows,
    warnings: failedUploadWarnings(await listModels(graph, key)),
    from: from.number,
    to: to.number,
  };
}
