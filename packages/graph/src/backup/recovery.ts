// Each step is safe to repeat. The graph's marker names the backup until the last, so that only that one can go on.
import { randomUUID } from "node:crypto";
import { plural, SheafError } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { GRAPH_FORMAT } from "../connection/migrations.ts";
import { LOCK_EVENT_LOG } from "../teams/record-event.ts";
import { propertiesOf, type BackupMoment, type BackupRecord } from "./records.ts";

const MARKER = "MATCH (marker:Sheaf {name: 'graph'})";

/** Refuses a graph that has models, unless they come from this very backup, whose recovery was cut off. */
export async function checkRecoverable(graph: Graph, backup: BackupMoment & { hash: string }): Promise<void> {
  if (backup.graphFormat > GRAPH_FORMAT)
    throw new SheafError("NEWER_FORMAT", "A later Sheaf made this backup. Upgrade Sheaf; nothing was changed.");
  const [{ recovering = null, models = 0 } = {}] = await graph.read<{ recovering: string | null; models: number }>(
    `${MARKER} RETURN marker.recovering AS recovering, COUNT { (:Model) } AS models`,
  );
  if (recovering === backup.hash || (recovering === null && models === 0)) return;
  const cause =
    recovering === null ? `This Sheaf has ${plural(models, "model")}` : "This Sheaf has a part of another backup";
  throw new SheafError(
    "REFUSED",
    `${cause}, so nothing was changed. Recover into an empty one: name a new SHEAF_HOME, or an empty database.`,
  );
}

// A log that does not go on from the backup's gets ids after those. A model that was removed after the backup comes back whole.
const BEGIN = `${MARKER} SET marker.lock = true REMOVE marker.lock
  WITH marker WHERE marker.recovering IS NULL AND NOT EXISTS { (:Model) }
  ${LOCK_EVENT_LOG}
  WITH marker, log, CASE WHEN coalesce(marker.origin, marker.id) = $origin AND log.last >= $lastEvent THEN 0 ELSE $lastEvent END AS shift
  FOREACH (event IN COLLECT { MATCH (e:SheafEvent) WHERE shift > 0 RETURN e ORDER BY e.id DESC } | SET event.id = event.id + shift)
  SET log.last = coalesce(log.last, 0) + shift, marker.origin = $origin, marker.recovering = $hash
  WITH marker MATCH (gone:SheafRemovedModel) WHERE gone.removedAt > $madeAt
  FOREACH (revision IN [(gone)<-[:REVISION_OF]-(r) | r] | DETACH DELETE revision)
  DETACH DELETE gone`;

export async function beginRecovery(graph: Graph, backup: BackupMoment & { hash: string }): Promise<void> {
  await graph.write(BEGIN, { ...backup, lastEvent: BigInt(backup.lastEvent) });
  await checkRecoverable(graph, backup);
}

type OtherRecord = Exclude<BackupRecord, { kind: "model" }>;

/** A token that this Sheaf knows stays as it is, so one that was revoked after the backup stays revoked. */
const WRITE: Record<OtherRecord["kind"], string> = {
  token: "MERGE (n:SheafToken {name: row.node.name}) ON CREATE SET n = row.node",
  event: "MERGE (n:SheafEvent {id: row.node.id}) ON CREATE SET n = row.node",
  factSheet: `MERGE (facts:SheafFacts {portfolio: row.node.portfolio}) SET facts.stamp = $stamp + row.node.portfolio
    MERGE (n:SheafFactSheet {portfolio: row.node.portfolio, name: row.node.name}) SET n = row.node`,
  removed: `WITH row WHERE NOT EXISTS { (:SheafRemovedModel {name: row.node.name, id: row.node.id}) }
    CREATE (n:SheafRemovedModel) SET n = row.node
    WITH n, row UNWIND row.revisions AS properties
    CREATE (r:$(CASE WHEN properties.id IS NULL THEN 'SheafRemovedRevision' ELSE 'Revision' END))-[:REVISION_OF]->(n)
    SET r = properties`,
};

/** Writes records that are all of one kind. */
export async function writeBackupRecords(graph: Graph, records: OtherRecord[]): Promise<void> {
  if (!records[0]) return;
  const rows = records.map((record) => ({
    node: propertiesOf(record.node),
    revisions: "revisions" in record ? record.revisions.map(propertiesOf) : [],
  }));
  await graph.write(`UNWIND $rows AS row ${WRITE[records[0].kind]}`, { rows, stamp: randomUUID() });
}

export async function finishRecovery(graph: Graph): Promise<void> {
  await graph.write(`${MARKER} REMOVE marker.recovering WITH marker MATCH (m:Model) REMOVE m.isRecovering`);
}
