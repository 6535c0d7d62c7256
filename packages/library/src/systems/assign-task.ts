import { readSnapshot } from "@sheaf/ingest";
import { editSystems, type SystemEdit } from "@sheaf/leasing";

/** Gives the edited share sheet as CSV. It runs in a reader's process, because a large snapshot would hold up the event loop. */
export async function assignTask({ snapshotPath, edit }: { snapshotPath: string; edit: SystemEdit }): Promise<string> {
  return (await editSystems(await readSnapshot(snapshotPath), edit)).toString();
}
