import type { BuildingSummary } from "@sheaf/core";
import { findSameBuilding, publish, readModelState, type Publication, type Relinking } from "@sheaf/graph";
import { goneUnitFindings } from "@sheaf/leasing";
import type { RevisionFacts } from "@sheaf/model";
import { applyFactsToDraft } from "../facts/apply-facts.ts";
import { checkNewSheet } from "./check-new-sheet.ts";
import type { ImportAttempt } from "./import-attempt.ts";
import { decideImport, hasSameSources } from "../jobs/import-decision.ts";
import { changeInBuilding, type Member } from "./link-buildings.ts";
import type { Written } from "./write-draft.ts";

export interface Published {
  revision: number;
  facts: RevisionFacts;
  building?: BuildingSummary;
}

/** A regrouping takes over nodes that have their facts. They are looked at again once it is published, since it may exclude rooms. */
async function factsFor(
  { services, draft, state, decision, formerNames }: ImportAttempt,
  { regrouping }: Written,
): Promise<Publication["ownersFacts"]> {
  const { portfolio, model: name } = draft.key;
  if (regrouping) return { onModel: {}, onRevision: { factsScope: state.current?.factsScope ?? null } };
  return applyFactsToDraft(
    services.graph,
    { portfolio, stamp: state.factsStamp },
    { name, formerNames, building: decision.building, revision: draft.nodesId },
  );
}

/** Gives the model's leases as they are in the new revision, and the findings of those whose unit has gone. */
async function leasesFor(
  { services, job, state }: ImportAttempt,
  written: Written,
): Promise<Pick<Publication, "leases" | "facts">> {
  const { files, readers, limits } = services;
  const { facts } = written;
  const leases = state.current ? state.leases : (job.recovered ?? job.data.revives)?.leases;
  if (!leases) return { leases: null, facts };
  const followed = await files.withFile(written.snapshot, (snapshot) =>
    readers.call("followUnits", { leases, snapshot, renamings: job.data.renamings }, limits, job.signal),
  );
  return {
    leases: JSON.stringify(followed),
    facts: { ...facts, findings: [...facts.findings, ...goneUnitFindings(followed)] },
  };
}

/** Tries once to publish. It gives no revision if the model or its building has changed since it was read. */
async function tryToPublish(
  { services, job, draft, state, decision, stopwatch }: ImportAttempt,
  written: Written & Pick<Publication, "twins" | "ownersFacts" | "revives" | "leases">,
): Promise<{ result: number | undefined; summary?: BuildingSummary }> {
  async function commit(relinking?: Relinking): Promise<number | undefined> {
    stopwatch.report({ stage: "publishing" });
    // Whoever cancels the job after this finds its draft, and discards it.
    await job.checkCancelled();
    const origin = { restores: job.data.restores, renamings: job.data.renamings, recovered: job.recovered };
    return publish(services.graph, draft, state, { ...decision, ...written, ...origin, relinking });
  }
  const { file, sheet, building } = decision;
  if ((draft.building ?? state.building ?? building) === null) return { result: await commit() };
  stopwatch.report({ stage: "linking" });
  const next: Member = {
    ...written.facts.layoutCounts,
    name: draft.key.model,
    building,
    revision: draft.revisionId,
    file,
    hasSheet: sheet !== undefined,
    proxies: written.facts.systems.proxies,
    feedsSnapshot: written.facts.systems.hasFeeds ? written.snapshot : undefined,
    linksHash: null,
  };
  return changeInBuilding(services, { key: draft.key, state, next, signal: job.signal }, commit);
}

/** Returns undefined if another job has changed the model so that it should no longer have this draft's file and sheet. */
export async function publishDraft(attempt: ImportAttempt, written: Written): Promise<Published | undefined> {
  const { services, job, draft, stopwatch } = attempt;
  let { state, decision } = attempt;
  stopwatch.report({ stage: "publishing" });
  const { twins, findings } = job.recovered?.sameBuilding ?? (await findSameBuilding(services.graph, draft));
  written.facts.findings.push(...findings);
  const ownersFacts = await factsFor(attempt, written);
  const revives = job.data.revives?.id;
  for (;;) {
    const now = { ...attempt, state, decision };
    await checkNewSheet(now, written);
    const { leases, facts } = await leasesFor(now, written);
    const { result, summary } = await tryToPublish(now, { ...written, facts, twins, ownersFacts, revives, leases });
    if (result !== undefined) return { revision: result, facts, building: summary };
    state = await readModelState(services.graph, draft.key);
    decision = decideImport(job.data, state);
    // The draft has the facts of the building that it was begun for.
    if (state.factsStamp !== null && decision.building !== attempt.decision.building) return undefined;
    // The nodes that a regrouping is for may have gone with their revision.
    if (written.regrouping && state.current?.job !== attempt.state.current?.job) return undefined;
    if (decision.action !== "write" || !hasSameSources(attempt.decision, decision)) return undefined;
  }
}
