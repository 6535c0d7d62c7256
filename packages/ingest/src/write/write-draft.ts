import type { Regrouping, RevisionFacts } from "@sheaf/model";
import type { Derived } from "../derive/derive.ts";
import type { ImportAttempt } from "./import-attempt.ts";
import type { Update } from "../reader/protocol.ts";
import { readingKey, writeSnapshot } from "../stored-json.ts";

export interface Written {
  facts: RevisionFacts;
  /** The snapshot's hash in the file store. */
  snapshot: string;
  /** A regrouping is given where the draft has no nodes, and is to take over those of the current revision. */
  regrouping?: Regrouping;
}

/** Takes what the reader sends: batches go into the draft, and progress goes to the job. */
export function writerOf({ draft, stopwatch }: ImportAttempt): (update: Update) => Promise<void> {
  return async (update) => {
    if ("nodes" in update) await draft.addNodes(update.nodes);
    else if ("change" in update) await draft.changeNodes(update.change);
    else if ("edges" in update) await draft.addEdges(update.edges);
    else stopwatch.report(update.progress);
  };
}

export async function finishWriting(
  { services: { files }, draft, decision }: ImportAttempt,
  { facts, snapshotJson, reading }: Derived & { reading: Uint8Array | undefined },
): Promise<Written> {
  const [snapshot] = await Promise.all([
    writeSnapshot(files, snapshotJson),
    reading && files.put([Buffer.from(reading)], readingKey(decision.file)),
    draft.finish(facts.objects),
  ]);
  return { facts, snapshot };
}
