import { beginRegrouping, sourcesOf } from "@sheaf/graph";
import { MAX_REGROUPED_EDGES, READER_VERSION } from "@sheaf/model";
import { firstKeyOf, withSheetInput, type ImportAttempt } from "./import-attempt.ts";
import { isSameSource } from "../jobs/import-decision.ts";
import { readingKey, writeSnapshot } from "../stored-json.ts";
import type { Written } from "./write-draft.ts";

/**
 * Where only the share sheet changes, the file is not read and its nodes are not written again: the draft stays empty,
 * and publishing regroups the current revision's nodes. Returns undefined where it takes a whole import.
 */
export async function regroupDraft({
  services,
  job,
  state,
  decision,
  draft,
  stopwatch,
}: ImportAttempt): Promise<Written | undefined> {
  const { files, readers, limits } = services;
  const { current } = state;
  if (!current || job.data.force || current.readerVersion !== READER_VERSION || current.hasSystemRows) return undefined;
  if (!isSameSource(sourcesOf(current).file, decision.file) || current.memberships > MAX_REGROUPED_EDGES)
    return undefined;
  const reading = await files.read(readingKey(decision.file));
  if (!reading) return undefined;

  stopwatch.report({ stage: "weighing" });
  const derived = await withSheetInput(services, decision, (sheet) =>
    readers.call("regroup", { reading, key: firstKeyOf(draft.key, state), sheet, limits }, limits, job.signal),
  );
  if (!derived) return undefined;
  const [snapshot] = await Promise.all([writeSnapshot(files, derived.snapshotJson), beginRegrouping(draft, current)]);
  return {
    facts: { ...derived.facts, locatedTerminals: current.locatedTerminals ?? 0 },
    snapshot,
    regrouping: derived.regrouping,
  };
}
