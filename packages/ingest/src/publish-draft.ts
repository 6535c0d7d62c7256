import { findSameBuilding, publish, readModelState } from "@sheaf/graph";
import type { RevisionFacts } from "@sheaf/model";
import type { ImportAttempt } from "./import-attempt.ts";
import { decideImport, hasSameSources } from "./jobs/import-decision.ts";
import type { Written } from "./write-draft.ts";

export interface Published {
  revision: number;
  facts: RevisionFacts;
}

/** Returns undefined if another job has changed the model so that it should no longer have this draft's file and sheet. */
export async function publishDraft(attempt: ImportAttempt, written: Written): Promise<Published | undefined> {
  const { services, job, draft, stopwatch } = attempt;
  let { state, decision } = attempt;
  stopwatch.report({ stage: "publishing" });
  const { twins, findings } = await findSameBuilding(services.graph, draft);
  written.facts.findings.push(...findings);
  // Whoever cancels the job after this finds its draft, and discards it.
  await job.checkCancelled();
  for (;;) {
    const revision = await publish(services.graph, draft, state, { ...decision, ...written, twins });
    if (revision !== undefined) return { revision, facts: written.facts };
    state = await readModelState(services.graph, draft.key);
    decision = decideImport(job.data, state);
    if (decision.action !== "write" || !hasSameSources(attempt.decision, decision)) return undefined;
  }
}
