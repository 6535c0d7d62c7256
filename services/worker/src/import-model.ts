import {
  clearLeftovers,
  confirmUnchanged,
  discardDrafts,
  Draft,
  findSameBuilding,
  publish,
  readModelState,
} from "@sheaf/graph";
import type { ModelState, StoredRevision } from "@sheaf/graph";
import type { QueuedImport, Running } from "@sheaf/jobs";
import { countFindings, type ModelKey, type Outcome } from "@sheaf/model";
import { hasSameSources, planFor, type Plan } from "./plan.ts";
import { Stopwatch } from "./stopwatch.ts";
import type { Tools } from "./tools.ts";
import { writeDraft } from "./write-draft.ts";

const ERRORS_SHOWN = 5;

function outcomeOf(
  key: ModelKey,
  status: Outcome["status"],
  { number, objects, groups, findings, errors, warnings }: StoredRevision,
): Outcome {
  return { ...key, status, revision: number, objects, groups, findings: { total: findings, errors, warnings } };
}

/** Writes and publishes one revision. Nothing where another job has changed what the model should have meanwhile. */
async function makeRevision(
  tools: Tools,
  job: Running<QueuedImport>,
  key: ModelKey,
  plan: Plan,
  first: ModelState,
): Promise<Outcome | undefined> {
  const { graph, queue } = tools;
  const draft = new Draft(graph, key, job.id);
  const watch = new Stopwatch((progress) => job.report(progress));
  let revision: number | undefined;
  try {
    const written = await writeDraft(tools, draft, plan, { signal: job.signal, report: watch.report });
    watch.report({ stage: "publishing" });
    const { facts } = written;
    facts.findings.push(...(await findSameBuilding(graph, draft)));
    let [state, latest] = [first, plan];
    while ((revision = await publish(graph, draft, state, { ...latest, ...written })) === undefined) {
      state = await readModelState(graph, key);
      latest = planFor(job.data, state);
      if (latest.action !== "write" || !hasSameSources(plan, latest)) return undefined;
    }
    // The page asks again for plans that it misses, so a failure here loses nothing.
    const drawing = facts.measures.some(({ name }) => name === "area")
      ? queue.requestPlans(plan.file).catch(() => undefined)
      : undefined;
    if (state.current) {
      watch.report({ stage: "clearing" });
      await clearLeftovers(graph, key);
    }
    await drawing;
    const errors = facts.findings.filter(({ severity }) => severity === "error").slice(0, ERRORS_SHOWN);
    const { objects, groups, sheetZones } = facts;
    return {
      ...key,
      status: "imported",
      revision,
      objects,
      groups,
      findings: countFindings(facts.findings),
      errors,
      sheetZones,
      seconds: watch.seconds,
    };
  } finally {
    if (revision === undefined && draft.isBegun) {
      await draft.drain();
      // With Neo4j away this fails too, and the next attempt or the housekeeping does it.
      await discardDrafts(graph, [{ ...key, id: draft.id }])
        .then(() => (job.signal.aborted ? undefined : clearLeftovers(graph, key)))
        .catch((error: unknown) =>
          tools.log.warn({ jobId: job.id, error: String(error) }, "a draft could not be cleared yet"),
        );
    }
  }
}

/** Takes one model from the file store to a published revision. Safe to cut off anywhere and to repeat. */
export async function importModel(tools: Tools, job: Running<QueuedImport>): Promise<Outcome> {
  const key = { portfolio: job.data.portfolio, model: job.data.model };
  if (job.isRepeat) await clearLeftovers(tools.graph, key);
  for (;;) {
    const state = await readModelState(tools.graph, key);
    const { current } = state;
    if (current?.job === job.id) return outcomeOf(key, "imported", current);
    const plan = planFor(job.data, state);
    if (plan.action === "write" || !current) {
      const outcome = await makeRevision(tools, job, key, plan, state);
      if (outcome) return outcome;
    } else if (plan.action === "superseded") return { ...outcomeOf(key, "unchanged", current), superseded: true };
    else if (await confirmUnchanged(tools.graph, key, state, plan)) return outcomeOf(key, "unchanged", current);
  }
}
