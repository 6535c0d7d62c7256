import { countFindings, type FindingCode, type ModelKey, type Outcome } from "@sheaf/core";
import {
  clearLeftovers,
  confirmUnchanged,
  discardDrafts,
  Draft,
  readModelState,
  reviewTwins,
  writeSearchText,
  type ModelState,
  type Relinking,
  type StoredRevision,
} from "@sheaf/graph";
import { syncFacts } from "../facts/apply-facts.ts";
import type { ImportAttempt, ImportJob } from "../write/import-attempt.ts";
import { changeInBuilding, memberOf } from "../write/link-buildings.ts";
import { runPipeline } from "../pipeline.ts";
import type { Published } from "../write/publish-draft.ts";
import type { JobServices } from "../services.ts";
import { Stopwatch } from "../write/stopwatch.ts";
import { tryToClear } from "../write/try-to-clear.ts";
import { redrawFailedFloorPlans, requestFloorPlans } from "./floor-plans-job.ts";
import { decideImport, type ImportDecision } from "./import-decision.ts";
import { repairStoredFiles } from "./repair-stored-files.ts";

const ERRORS_SHOWN = 5;
/** The findings that say what a share sheet may have got wrong, or what a new file has taken from the letting. */
const NOTICED: FindingCode[] = [
  "SHEET_NAME_NEAR",
  "SEVERAL_BOARDS",
  "SHEET_ZERO_SHARE",
  "SHEET_ROW_UNMATCHED",
  "LEASE_UNMATCHED",
];
const MAX_OBJECTS_FOR_SEARCH_TEXT = 5_000;

export function outcomeOf(
  key: ModelKey,
  status: Outcome["status"],
  { number, objects, groups, findings, errors, warnings }: StoredRevision,
): Outcome {
  return { ...key, status, revision: number, objects, groups, findings: { total: findings, errors, warnings } };
}

/** What follows publishing: floor plans, other models' twins, clearing the superseded nodes, and the search text. None can fail the job. */
async function afterPublishing(
  { services, job, draft, state, decision, stopwatch }: ImportAttempt,
  { facts, revision: number }: Published,
): Promise<void> {
  const hasRooms = facts.measures.some(({ name }) => name === "area");
  // The page asks again for plans that it misses, so a failure here loses nothing.
  const drawing =
    hasRooms && requestFloorPlans(services, draft.key, decision.file, job.data.priority).catch(() => undefined);
  if (state.current) {
    if (state.current.sha256 !== decision.file.sha256 || state.building !== decision.building)
      await reviewTwins(services.graph, draft.key).catch(services.trace);
    stopwatch.report({ stage: "clearing" });
    await tryToClear(services, draft.key);
  }
  // A larger model's text would hold up its import, and a single import's would be planned for it alone. A worker catches up.
  if (job.data.priority === "low" && facts.objects <= MAX_OBJECTS_FOR_SEARCH_TEXT)
    await writeSearchText(services.graph, { id: draft.revisionId, number }).catch(services.trace);
  await drawing;
}

async function discard({ services, job, draft }: ImportAttempt): Promise<void> {
  if (!draft.isBegun) return;
  await draft.drain();
  try {
    await discardDrafts(services.graph, [{ ...draft.key, id: draft.id }]);
    if (!job.signal.aborted) await clearLeftovers(services.graph, draft.key);
  } catch (error) {
    // With Neo4j away this fails too, and the next attempt or the pruning does it.
    services.log.warn({ jobId: job.id, error: String(error) }, "a draft could not be cleared yet");
  }
}

/** Returns undefined if another job changed the model meanwhile. */
async function makeRevision(attempt: ImportAttempt): Promise<Outcome | undefined> {
  let published: Published | undefined;
  try {
    published = await runPipeline(attempt);
  } finally {
    if (!published) await discard(attempt);
  }
  if (!published) return undefined;
  await afterPublishing(attempt, published);
  const { objects, groups, findings, sheetZones, keptFromFile, systems } = published.facts;
  const notices = findings
    .filter(({ code, severity }) => NOTICED.includes(code) && severity !== "error")
    .slice(0, ERRORS_SHOWN);
  return {
    ...attempt.draft.key,
    status: "imported",
    revision: published.revision,
    objects,
    groups,
    findings: countFindings(findings),
    errors: findings.filter(({ severity }) => severity === "error").slice(0, ERRORS_SHOWN),
    ...(notices.length > 0 && { notices }),
    sheetZones,
    ...(systems.fromSheet.length > 0 && { sheetSystems: systems.fromSheet }),
    ...(systems.fromProperties > 0 && { propertySystems: systems.fromProperties }),
    ...(keptFromFile > 0 && { keptFromFile }),
    ...(published.building && { building: published.building }),
    seconds: attempt.stopwatch.seconds,
  };
}

/** The model keeps its revision, though perhaps in another building. Returns undefined if it has changed meanwhile. */
async function keepRevision(
  services: JobServices,
  job: ImportJob,
  state: ModelState & { current: StoredRevision },
  decision: ImportDecision,
): Promise<Outcome | undefined> {
  const key = { portfolio: job.data.portfolio, model: job.data.model };
  const { current } = state;
  const commit = (relinking?: Relinking): Promise<boolean> =>
    confirmUnchanged(services.graph, key, state, decision, relinking);
  const next = memberOf(key.model, decision.building, current);
  const { result: isConfirmed, summary: building } =
    decision.building === state.building
      ? { result: await commit(), summary: undefined }
      : await changeInBuilding(services, { key, state, next, signal: job.signal }, commit);
  if (!isConfirmed) return undefined;
  if (decision.building !== state.building)
    await reviewTwins(services.graph, key, { isOwnDue: true }).catch(services.trace);
  const isRepaired = await repairStoredFiles(services, job, decision, state);
  if (isRepaired) await redrawFailedFloorPlans(services, key, decision.file);
  return {
    ...outcomeOf(key, "unchanged", current),
    ...(isRepaired && { repaired: true }),
    ...(building && { building }),
  };
}

/** Runs the pipeline for one model if it must, and again if another job gets in between. Safe to cut off anywhere and to repeat. */
async function reviseModel(
  services: JobServices,
  job: ImportJob,
  onState: (state: ModelState) => void,
): Promise<Outcome> {
  const { graph } = services;
  const key = { portfolio: job.data.portfolio, model: job.data.model };
  if (job.isRepeat) await tryToClear(services, key);
  for (;;) {
    const state = await readModelState(graph, key);
    onState(state);
    const { current } = state;
    if (current?.job === job.id) return outcomeOf(key, "imported", current);
    if (job.isRepeat) await job.checkCancelled();
    const decision = decideImport(job.data, state);
    if (decision.action === "write" || !current) {
      const draft = new Draft(graph, key, job.id, decision.building, services.watchDiskRoom());
      const outcome = await makeRevision({
        services,
        job,
        state,
        formerNames: current ? state.formerNames : ((job.recovered ?? job.data.revives)?.formerNames ?? []),
        decision,
        draft,
        stopwatch: new Stopwatch(job.report),
      });
      if (outcome) return outcome;
    } else if (decision.action === "superseded") {
      return { ...outcomeOf(key, "unchanged", current), superseded: true };
    } else {
      const outcome = await keepRevision(services, job, { ...state, current }, decision);
      if (outcome) return outcome;
    }
  }
}

/** Imports one model. Its building's facts can rest on which models that has, so they are brought up to date afterwards. */
export async function importModel(services: JobServices, job: ImportJob): Promise<Outcome> {
  const buildings = new Set<string>();
  const outcome = await reviseModel(
    services,
    job,
    ({ building }) => void (building !== null && buildings.add(building)),
  );
  const syncing = syncFacts(services.graph, job.data.portfolio, { names: [job.data.model], buildings: [...buildings] });
  // A model by itself was published with its facts. If the sheets have changed since, answers say so and pruning applies them.
  await (buildings.size === 0 && !job.data.building ? syncing.catch(services.trace) : syncing);
  return outcome;
}
