import { readSnapshot } from "@sheaf/ingest";
import { diffSnapshots, type DiffRow } from "@sheaf/model";

/** Compares the snapshots at two paths. It runs in a reader's process, because large ones would hold up the event loop. */
export async function diffTask({ before, after }: { before: string; after: string }): Promise<DiffRow[]> {
  return diffSnapshots(await readSnapshot(before), await readSnapshot(after));
}
