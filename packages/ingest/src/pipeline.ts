import { firstKeyOf, withReadInput, type ImportAttempt } from "./write/import-attempt.ts";
import { publishDraft, type Published } from "./write/publish-draft.ts";
import { regroupDraft } from "./write/regroup-draft.ts";
import { finishWriting, writerOf } from "./write/write-draft.ts";

/**
 * The import of one model. Reading and deriving run in the reader's process, and each batch that they make is written
 * while they make the next. Returns undefined if another job changed what the model should have meanwhile.
 */
export async function runPipeline(attempt: ImportAttempt): Promise<Published | undefined> {
  const { services, job, draft, decision } = attempt;
  // 0. A new share sheet for the same file needs neither reading nor writing.
  const regrouped = await regroupDraft(attempt);
  if (regrouped) return publishDraft(attempt, regrouped);

  const write = writerOf(attempt);
  const derived = await withReadInput(services, firstKeyOf(draft.key, attempt), decision, (input) =>
    services.readers.withReader(services.limits, job.signal, async (reader) => {
      // 1. Read: the file's bytes become objects and relationships (read-model.ts).
      await reader.call("read", { ...input, isInBuilding: draft.building !== null }, write);
      // 2. Derive: the share sheet, the weights and the findings. A new derivation goes into derive/derive.ts.
      return reader.call("derive", undefined, write);
    }),
  );
  // 3. Write: the last batches arrive in the draft, which no query sees, and it is counted.
  const written = await finishWriting(attempt, derived);
  // 4. Publish: one statement makes the draft the model's current revision, and updates its building's links.
  return publishDraft(attempt, written);
}
