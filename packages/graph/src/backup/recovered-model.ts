// A model comes back by an import of its current file, whose publishing also writes its history.
import { FACT_PREFIX, type Finding, type ModelKey } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import type { StoredRevision } from "../reading/revisions.ts";
import { countEvents, readLastEventId } from "../teams/read-events.ts";
import type { NewEvent } from "../teams/record-event.ts";
import { propertiesOf, type BackupMoment, type ModelRecord, type NodeRecord } from "./records.ts";

export interface RecoveredModel extends ModelKey {
  building: string | null;
  formerNames: string[];
  leases: string | null;
  current: StoredRevision;
  /** The properties of the earlier revisions. */
  history: Record<string, unknown>[];
  onModel: Record<string, unknown>;
  onRevision: Record<string, unknown>;
  sameBuilding: { twins: string[] | null; findings: Finding[] };
  /** It has an event only where the log says that it was changed after the backup, as by its removal. */
  event: NewEvent | undefined;
}

/** The part of the publishing statement that gives the model `m` its earlier revisions. */
export const RECOVER_HISTORY = `
  FOREACH (properties IN $history | CREATE (earlier:Revision)-[:REVISION_OF]->(m) SET earlier = properties)`;

/** The import works these properties of a model out anew. All others are taken from the backup. */
const isDerived = (key: string): boolean =>
  ["stamp", "linksStamp", "isChanging", "factKeys"].includes(key) || key.startsWith(FACT_PREFIX);

export async function recoveredModelOf(
  graph: Graph,
  { node, revisions, twinFindings }: ModelRecord,
  { lastEvent, madeAt }: BackupMoment,
): Promise<RecoveredModel> {
  const stored = node.properties as {
    portfolio: string;
    name: string;
    building?: string;
    formerNames?: string[];
    leases?: string;
  };
  const key = { portfolio: stored.portfolio, model: stored.name };
  const last = revisions.at(-1) as NodeRecord;
  const {
    importedAt,
    actor = null,
    restores = null,
    renamings = null,
    hasTwin = null,
    twins = null,
  } = propertiesOf(last);
  const upTo = await readLastEventId(graph);
  const isChangedSince = upTo > lastEvent && (await countEvents(graph, { ...key, after: lastEvent, upTo })) > 0;
  return {
    ...key,
    building: stored.building ?? null,
    formerNames: stored.formerNames ?? [],
    leases: stored.leases ?? null,
    current: last.properties as unknown as StoredRevision,
    history: revisions.slice(0, -1).map(propertiesOf),
    onModel: {
      ...Object.fromEntries(Object.entries(propertiesOf(node)).filter(([name]) => !isDerived(name))),
      isRecovering: true,
    },
    onRevision: { importedAt, actor, restores, renamings, hasTwin },
    sameBuilding: { twins: twins as string[] | null, findings: twinFindings },
    event: isChangedSince ? { ...key, action: "restored", detail: `from the backup of ${madeAt}` } : undefined,
  };
}
