import { SheafError, type ModelKey, type Row } from "@sheaf/core";
import type { Session } from "neo4j-driver";
import { FAILED_UPLOAD, type FailedUpload } from "../writing/failed-uploads.ts";
import type { Graph } from "../connection/graph.ts";
import { MODEL_SCOPE } from "../reading/model-scope.ts";
import { stepLabel } from "../connection/steps.ts";
import type { Query } from "./header.ts";
import type { Arguments } from "./parameters.ts";
import { ResultBuffer } from "./result-buffer.ts";

export interface InScope extends ModelKey {
  id: string;
  number: number;
  errors: number;
  readerVersion: number;
  hasTwin: boolean | null;
  /** The names of its twins. The first reader kept none. */
  twins: string[] | null;
  /** Its `AnswerFinding`s as JSON. The first reader kept none. */
  answerFindings: string | null;
  failedUpload: FailedUpload | null;
  building: string | null;
  /** Changes whenever any model of its building does. */
  linksStamp: string | null;
  /** Such a change may be only partly visible. */
  isChanging: boolean | null;
  /** The message of its finding COORDINATES_DIFFER. */
  coordinateMismatch: string | null;
  /** False for a model that is only in the building of one that was asked. */
  isAsked: boolean;
}

// `cautions` and `astray` are stored names, which released versions have written.
const FIELDS = `model.portfolio AS portfolio, model.name AS model, r.id AS id, r.number AS number, r.errors AS errors, r.hasTwin AS hasTwin,
  r.readerVersion AS readerVersion, r.twins AS twins, r.cautions AS answerFindings, ${FAILED_UPLOAD} AS failedUpload,
  model.building AS building, model.linksStamp AS linksStamp, model.isChanging AS isChanging, r.astray AS coordinateMismatch,
  $model IS NULL OR model.name = $model AS isAsked`;
const SCOPE = `${stepLabel("read-scope")} ${MODEL_SCOPE}
  UNWIND CASE WHEN $model IS NULL OR model.building IS NULL THEN [[model, r]] ELSE COLLECT {
    MATCH (other:Model {portfolio: model.portfolio, building: model.building})-[:CURRENT]->(current) RETURN [other, current]
  } END AS one
  WITH one[0] AS model, one[1] AS r
  RETURN ${FIELDS} ORDER BY portfolio, model`;
const LOCK = `${MODEL_SCOPE} WITH model ORDER BY model.portfolio, model.name SET model.lock = true REMOVE model.lock`;

const TRIES_WITHOUT_LOCKS = 3;
const MAX_TRIES = 8;
const FETCH_SIZE = 5_000;

/** A further query whose rows a watcher needs, from the same revisions. */
export interface Companion {
  query: Query;
  see(row: Row): void;
}

export interface Watcher {
  see(row: Row): void;
  companions?: Companion[];
}

interface Read<W> {
  result: ResultBuffer;
  /** The models that were asked, and the others of their buildings. */
  scope: InScope[];
  watchers: W[];
}

interface Attempt {
  cypher: string;
  parameters: Arguments;
  seconds: number;
  locks: boolean;
  onRow: (row: Row) => Promise<void>;
  companions: Companion[];
}

/** Whether every revision that the query can have read was current, and so whole, all the while. */
function heldStill(before: InScope[], after: InScope[]): boolean {
  const versionOf = ({ id, linksStamp }: InScope): string => `${id} ${linksStamp}`;
  const earlier = new Set(before.map(versionOf));
  const later = new Set(after.map(versionOf));
  const isNew = ({ number, linksStamp }: InScope): boolean => number === 1 && linksStamp === null;
  return (
    before.every((one) => later.has(versionOf(one))) && after.every((one) => isNew(one) || earlier.has(versionOf(one)))
  );
}

/** Returns the models that were asked, or undefined if one of them changed meanwhile. */
function attempt(
  graph: Graph,
  { cypher, parameters, seconds, locks, onRow, companions }: Attempt,
): Promise<InScope[] | undefined> {
  const key = { portfolio: parameters.portfolio, model: parameters.model };
  async function run(session: Session): Promise<InScope[] | undefined> {
    // Closing the session rolls this back.
    const transaction = session.beginTransaction({ timeout: Math.ceil(seconds * 1000) });
    const readScope = async (): Promise<InScope[]> =>
      (await transaction.run(SCOPE, key)).records.map((record) => record.toObject() as InScope);
    if (locks) await transaction.run(LOCK, key);
    const isSettled = (scope: InScope[]): boolean => locks || !scope.some(({ isChanging }) => isChanging);
    const before = await readScope();
    if (!isSettled(before)) return undefined;
    try {
      for await (const record of transaction.run(cypher, parameters)) await onRow(record.toObject());
      for (const companion of companions)
        for await (const record of transaction.run(companion.query.cypher, parameters))
          companion.see(record.toObject());
    } catch (error) {
      // Reading a node as it is being cleared can fail in many ways.
      const now = await graph.read<InScope>(SCOPE, key);
      if (isSettled(now) && heldStill(before, now)) throw error;
      return undefined;
    }
    const after = await readScope();
    return isSettled(after) && heldStill(before, after) ? after : undefined;
  }
  return graph.withSession(locks ? "WRITE" : "READ", run, FETCH_SIZE);
}

/**
 * Runs a query so that it sees each model wholly old or wholly new. Neo4j is only read-committed, so a query whose
 * revision was superseded meanwhile runs again. If that keeps happening, it locks the models, and publishing waits.
 */
export async function readConsistently<W extends Watcher>(
  graph: Graph,
  { cypher }: Query,
  parameters: Arguments,
  { seconds, newWatchers }: { seconds: number; newWatchers: () => W[] },
): Promise<Read<W>> {
  async function read(locks: boolean): Promise<Read<W> | undefined> {
    const result = new ResultBuffer();
    const watchers = newWatchers();
    const onRow = (row: Row): Promise<void> => {
      for (const watcher of watchers) watcher.see(row);
      return result.add(row);
    };
    const companions = watchers.flatMap((watcher) => watcher.companions ?? []);
    let scope: InScope[] | undefined;
    try {
      scope = await attempt(graph, { cypher, parameters, seconds, locks, onRow, companions });
    } finally {
      if (!scope) await result.close();
    }
    return scope && { result, scope, watchers };
  }
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const done = await graph.retryRead(() => read(tries > TRIES_WITHOUT_LOCKS));
    if (done) return done;
  }
  throw new SheafError(
    "QUERY_FAILED",
    "The models kept changing while the query ran. Run it again when the imports are done.",
  );
}
