import { SheafError } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { GRAPH_FORMAT } from "../connection/migrations.ts";
import { LOCK_EVENT_LOG } from "../teams/record-event.ts";
import type { BackupMoment, BackupRecord } from "./records.ts";

const recordOf = (node: string, leftOut = ""): string => `{properties: ${node} {.*${leftOut}},
  integers: [key IN keys(${node}) WHERE ${node}[key] IS :: INTEGER]}`;

// These serve only the current revision, which is made anew.
const DERIVED = ["searchText", "measureNames", "measureUnits", "measureObjects"]
  .map((key) => `, ${key}: null`)
  .join("");
const REVISIONS = `COLLECT { MATCH (n)<-[:REVISION_OF]-(r) RETURN ${recordOf("r", DERIVED)} ORDER BY r.number }`;

const STATEMENTS = [
  `MATCH (n:SheafToken) RETURN 'token' AS kind, ${recordOf("n")} AS node`,
  `MATCH (n:SheafEvent) WHERE n.id > 0 RETURN 'event' AS kind, ${recordOf("n")} AS node ORDER BY n.id`,
  `MATCH (n:SheafFactSheet) RETURN 'factSheet' AS kind, ${recordOf("n")} AS node`,
  `MATCH (n:SheafRemovedModel) RETURN 'removed' AS kind, ${recordOf("n")} AS node, ${REVISIONS} AS revisions`,
  `MATCH (n:Model)-[:CURRENT]->(current) RETURN 'model' AS kind, ${recordOf("n")} AS node, ${REVISIONS} AS revisions,
     [(current)-[:HAS_FINDING]->(f {code: 'SAME_BUILDING'}) | f {.code, .severity, .message, .stepId, .count}] AS twinFindings`,
];

const FETCH_SIZE = 1_000;

/**
 * Reads all that a backup holds, as it is at one moment. Every change needs the event log's lock before it commits, so this
 * holds that lock: imports go on, and wait to publish. After `seconds` Neo4j frees it, even from a process that is frozen.
 */
export function readBackupRecords(
  graph: Graph,
  seconds: number,
  take: { moment(moment: BackupMoment): Promise<void>; record(record: BackupRecord): Promise<void> },
): Promise<void> {
  return graph.withSession(
    "WRITE",
    async (session) => {
      // Closing the session rolls this back.
      const transaction = session.beginTransaction({ timeout: Math.ceil(seconds * 1000) });
      const { records } = await transaction.run(
        `${LOCK_EVENT_LOG} WITH log MATCH (marker:Sheaf {name: 'graph'})
         RETURN coalesce(marker.origin, marker.id) AS origin, coalesce(log.last, 0) AS lastEvent, marker.recovering AS recovering`,
      );
      const { recovering, ...moment } = records[0]?.toObject() as {
        origin: string;
        lastEvent: number;
        recovering: unknown;
      };
      if (recovering !== null)
        throw new SheafError(
          "REFUSED",
          "A recovery has not ended, so models may be missing. Run `sheaf recover` again first.",
        );
      await take.moment({ ...moment, madeAt: new Date().toISOString(), graphFormat: GRAPH_FORMAT });
      for (const statement of STATEMENTS)
        for await (const row of transaction.run(statement)) await take.record(row.toObject() as BackupRecord);
    },
    { fetchSize: FETCH_SIZE },
  );
}
