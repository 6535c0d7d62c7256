import { randomUUID } from "node:crypto";
import { countFindings, modelId, SheafError, type ModelKey, type Source } from "@sheaf/core";
import { READER_VERSION, type Regrouping, type RevisionFacts } from "@sheaf/model";
import { changeModel, type Relinking } from "./building-links.ts";
import type { Draft } from "./draft.ts";
import type { Graph } from "../connection/graph.ts";
import { factsStampOf } from "../facts/fact-sheets.ts";
import type { PropertyChanges } from "../facts/fact-values.ts";
import { RECOVER_HISTORY, type RecoveredModel } from "../backup/recovered-model.ts";
import { eventOfRevision } from "./event-of-revision.ts";
import { REVIVE } from "./removed-models.ts";
import { REGROUP, regroupParameters } from "./regroup.ts";
import { REVISION_FIELDS, type StoredRevision } from "../reading/revisions.ts";
import { stepLabel } from "../connection/steps.ts";

/** Every request has a sequence number, its order. These are those that last set a model's file, share sheet and building. */
export interface Orders {
  fileOrder: number;
  sheetOrder: number;
  /** The folder whose import brought the file, if one did. */
  folder: string | null;
  buildingOrder: number;
  /** The building is null where the model is a building by itself. */
  building: string | null;
}

export interface ModelState extends Orders {
  /** The stamp changes with every change of the model, and is null where there is no such model. */
  stamp: string | null;
  current: StoredRevision | null;
  /** The order of the model's latest removal, which outranks all earlier requests; 0 if there was none. */
  removedOrder: number;
  /** The names that the model has had before, the first first. */
  formerNames: string[];
  /** The stamp of the portfolio's fact sheets, if it has ever had any. */
  factsStamp: string | null;
  /** Its leases, as JSON. */
  leases: string | null;
}

export async function readModelState(graph: Graph, { portfolio, model }: ModelKey): Promise<ModelState> {
  const [state] = await graph.read<ModelState>(
    `OPTIONAL MATCH (m:Model {portfolio: $portfolio, name: $model})
     WITH m, m.stamp AS stamp, coalesce(m.fileOrder, 0) AS fileOrder, coalesce(m.sheetOrder, 0) AS sheetOrder, m.folder AS folder,
       coalesce(m.buildingOrder, 0) AS buildingOrder, m.building AS building
     OPTIONAL MATCH (m)-[:CURRENT]->(r)
     OPTIONAL MATCH (removal:SheafRemoval {key: $key})
     RETURN stamp, fileOrder, sheetOrder, folder, buildingOrder, building, coalesce(removal.order, 0) AS removedOrder, ${REVISION_FIELDS} AS current,
       coalesce(m.formerNames, []) AS formerNames, m.leases AS leases, ${factsStampOf("$portfolio")} AS factsStamp`,
    { portfolio, model, key: modelId({ portfolio, model }) },
  );
  return state as ModelState;
}

// Setting a property takes the node's lock, so what is read after it is final.
const IF_UNCHANGED = `
  SET m.lock = true REMOVE m.lock
  WITH * WHERE m.stamp = $stamp OR (m.stamp IS NULL AND $stamp IS NULL)
  SET m.stamp = $newStamp, m.fileOrder = $fileOrder, m.sheetOrder = $sheetOrder, m.folder = $folder,
    m.buildingOrder = $buildingOrder, m.building = $building`;

/** `takeOver` runs once it is certain that `old` is replaced. */
const publishing = (takeOver: string): string => `${stepLabel("publish")}
  MATCH (d:Draft {id: $draft}) SET d.lock = true
  WITH d WHERE d.job = $revision.job AND NOT EXISTS { (removal:SheafRemoval {key: $key}) WHERE removal.order > $removedOrder }
  FOREACH (_ IN CASE WHEN $stamp IS NULL THEN [1] END | MERGE (:Model {portfolio: $portfolio, name: $model}))
  WITH d MATCH (m:Model {portfolio: $portfolio, name: $model})
  ${IF_UNCHANGED}
  WITH d, m OPTIONAL MATCH (m)-[pointer:CURRENT]->(old)
  ${takeOver}
  WITH *, coalesce(old.number, COUNT { (m)<-[:REVISION_OF]-() }) + 1 AS number
  CREATE (m)-[:CURRENT]->(r:Revision)-[:REVISION_OF]->(m)
  SET r = $revision, r.number = number, m += $onModel
  FOREACH (finding IN $findings | CREATE (r)-[:HAS_FINDING]->(f:Finding) SET f = finding)
  FOREACH (project IN COLLECT {
    UNWIND $projects AS stepId MATCH (p:IfcObjectDefinition {revision: $revision.id, stepId: stepId})
    USING INDEX p:IfcObjectDefinition(revision, stepId) RETURN p
  } | CREATE (r)-[:HAS_PROJECT]->(project))
  FOREACH (id IN CASE WHEN old IS NOT NULL THEN [old.id] END |
    MERGE (l:Leftover {id: id}) SET l.portfolio = $portfolio, l.model = $model)
  DELETE pointer, d`;

function change(
  { portfolio, model }: ModelKey,
  { stamp, removedOrder }: ModelState,
  { fileOrder, sheetOrder, folder, buildingOrder, building }: Orders,
): Record<string, unknown> {
  return {
    portfolio,
    model,
    key: modelId({ portfolio, model }),
    removedOrder: BigInt(removedOrder),
    folder,
    stamp,
    newStamp: randomUUID(),
    fileOrder: BigInt(fileOrder),
    sheetOrder: BigInt(sheetOrder),
    buildingOrder: BigInt(buildingOrder),
    building,
  };
}

/** Notes that a later upload asked for the current file and sheet. Returns false if the model has changed since `state` was read. */
export async function confirmUnchanged(
  graph: Graph,
  key: ModelKey,
  state: ModelState,
  orders: Orders,
  relinking: Relinking | undefined,
): Promise<boolean> {
  // Other rows of the fact sheets may fit a model that is now in another building.
  const body = `MATCH (m:Model {portfolio: $portfolio, name: $model}) ${IF_UNCHANGED}
    FOREACH (r IN [(m)-[:CURRENT]->(current) WHERE $isMoved | current] | REMOVE r.factsStamp)`;
  const parameters = { ...change(key, state, orders), isMoved: orders.building !== state.building };
  const detail =
    orders.building === null ? "now a building by itself" : `now a file of the building ${orders.building}`;
  const moved = { ...key, action: "imported", revision: state.current?.number, detail } as const;
  const event = parameters.isMoved ? moved : undefined;
  return (await changeModel(graph, { body, result: "RETURN true", parameters, event }, relinking)).length > 0;
}

export interface Publication extends Orders {
  file: Source;
  sheet: Source | undefined;
  /** The hash of the revision's snapshot in the file store. */
  snapshot: string;
  facts: RevisionFacts;
  /** The other models of the portfolio that have most of its spaces. */
  twins: string[] | null;
  regrouping?: Regrouping;
  /** The id of the removed model whose history this revision goes on with. */
  revives?: string;
  /** What the fact sheets give to the model and to the revision. */
  ownersFacts?: { onModel: PropertyChanges; onRevision: PropertyChanges };
  relinking: Relinking | undefined;
  /** The number of the earlier revision whose file and sheet these are. */
  restores?: number;
  /** The units that it renames, as JSON. */
  renamings?: string;
  /** What a backup holds of the model, where this revision is made from that. */
  recovered?: RecoveredModel;
  /** The model's leases as they are in this revision, as JSON. */
  leases: string | null;
}

function takeOverFor({ regrouping, recovered, revives }: Publication): string {
  if (regrouping) return REGROUP;
  if (recovered) return RECOVER_HISTORY;
  return revives === undefined ? "" : REVIVE;
}

/** Makes a draft the current revision in one step, and gives its number. Returns undefined if the model or its building has changed since they were read. */
export async function publish(
  graph: Graph,
  draft: Draft,
  state: ModelState,
  publication: Publication,
): Promise<number | undefined> {
  const { file, sheet, snapshot, facts, twins, regrouping, revives, ownersFacts, restores, recovered } = publication;
  const counts = countFindings(facts.findings);
  const revision = {
    id: draft.revisionId,
    job: draft.job,
    sha256: file.sha256,
    fileName: file.fileName,
    entry: file.entry ?? null,
    sheetSha256: sheet?.sha256 ?? null,
    sheetName: sheet?.fileName ?? null,
    encoding: file.encoding ?? null,
    sheetEncoding: sheet?.encoding ?? null,
    snapshot,
    readerVersion: BigInt(READER_VERSION),
    schema: facts.schema,
    importedAt: new Date().toISOString(),
    actor: graph.caller.actor,
    restores: restores === undefined ? null : BigInt(restores),
    renamings: publication.renamings ?? null,
    objects: BigInt(facts.objects),
    groups: BigInt(facts.groups),
    memberships: BigInt(facts.memberships),
    findings: BigInt(counts.total),
    errors: BigInt(counts.errors),
    warnings: BigInt(counts.warnings),
    hasTwin: twins === null || twins.length > 0,
    twins,
    // `cautions` is the stored name of the answer findings.
    cautions: JSON.stringify(facts.answerFindings),
    ...ownersFacts?.onRevision,
    area: facts.roomTotals.area,
    rooms: BigInt(facts.roomTotals.rooms ?? 0),
    areaInDoubt: facts.areaInDoubt,
    zonedArea: facts.floorTotals.zonedArea,
    otherFloor: facts.floorTotals.otherFloor,
    otherFloorMissing: BigInt(facts.floorTotals.otherFloorMissing),
    spaces: BigInt(facts.layoutCounts.spaces),
    letSpaces: BigInt(facts.layoutCounts.letSpaces),
    distributionElements: BigInt(facts.layoutCounts.distributionElements),
    terminals: BigInt(facts.layoutCounts.terminals),
    locatedTerminals: BigInt(facts.locatedTerminals),
    hasSystemRows: facts.systems.hasSystemRows,
    hasFeeds: facts.systems.hasFeeds,
    proxies: facts.systems.proxies,
    withoutBoard: BigInt(facts.systems.withoutBoard),
    measureNames: facts.measures.map(({ name }) => name),
    measureUnits: facts.measures.map(({ unit }) => unit),
    measureObjects: facts.measures.map(({ objects }) => BigInt(objects)),
    ...recovered?.onRevision,
  };
  const findings = facts.findings.map(({ stepId, count, ...rest }) => ({
    ...rest,
    stepId: stepId === null ? null : BigInt(stepId),
    count: BigInt(count),
  }));
  const parameters = {
    ...change(draft.key, state, publication),
    ...(regrouping && regroupParameters(draft, regrouping)),
    ...(revives !== undefined && { revives }),
    ...(recovered && { history: recovered.history }),
    onModel: { ...recovered?.onModel, ...ownersFacts?.onModel, leases: publication.leases },
    draft: draft.id,
    revision,
    findings,
    projects: facts.projects.map(BigInt),
  };
  // A regrouping changes nodes that queries are reading, so the model is marked as it is for new links.
  const relinking =
    publication.relinking ??
    (regrouping && { ...draft.key, buildings: [], members: [], retired: undefined, links: [] });
  const [published] = await changeModel<{ number: number }>(
    graph,
    {
      body: publishing(takeOverFor(publication)),
      event: recovered ? recovered.event : eventOfRevision(draft, state.current, publication),
      eventRevision: "r.number",
      result: "RETURN r.number AS number",
      parameters,
    },
    relinking,
  );
  if (published || (await graph.write("MATCH (d:Draft {id: $id}) RETURN d.id", { id: draft.id })).length > 0)
    return published?.number;
  throw new SheafError(
    "INTERRUPTED",
    "Another worker took this import over, or the model was removed meanwhile. Import it again.",
  );
}
