import { listRevisionsWithoutSearchText, writeSearchText } from "@sheaf/graph";
import type { JobServices } from "../services.ts";

const TURN_SECONDS = 50;
const MAX_REVISIONS_PER_TURN = 2_000;

/** Gives the search's text to revisions that lack it, unless some process has just done so. It only saves time, so it never fails. */
export async function catchUpSearchTexts({ graph, queue, trace }: JobServices, signal: AbortSignal): Promise<void> {
  try {
    if (!(await queue.claimTurn("search-texts", TURN_SECONDS))) return;
    const deadline = Date.now() + TURN_SECONDS * 1000;
    for (const revision of await listRevisionsWithoutSearchText(graph, MAX_REVISIONS_PER_TURN)) {
      if (signal.aborted || Date.now() > deadline) return;
      await writeSearchText(graph, revision);
    }
  } catch (error) {
    trace(error);
  }
}
