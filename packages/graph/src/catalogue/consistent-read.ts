import { SheafError, type ModelKey, type Row } from "@sheaf/core";
import type { Session } from "neo4j-driver";
import { FAILED_UPLOAD, type FailedUpload } from "../writing/failed-uploads.ts";
import type { Access, Graph } from "../connection/graph.ts";
import { factsStampOf } from "../facts/fact-sheets.ts";
import { MODEL_SCOPE } from "../reading/model-scope.ts";
import { stepLabel } from "../connection/steps.ts";
import type { Arguments } from "./parameters.ts";

/** A model that a question is about, with what an answer may have to say of it. */
export interface InScope extends ModelKey {
  id: string;
  number: number;
  errors: number;
  readerVersion: number;
  hasTwin: boolean | null;
  /** Its twins are the models that had most of its rooms when it was imported. The first reader kept no names, and none are kept of very many. */
  twins: string[] | null;
  /** This has its `AnswerFinding`s as JSON. The first reader kept none. */
  answerFindings: string | null;
  failedUpload: FailedUpload | null;
  building: string | null;
  /** The stamp changes whenever any model of its building does. */
  linksStamp: string | null;
  /** While this is true, a change of its building may be only partly visible. */
  isChanging: boolean | null;
  /** The message of its finding COORDINATES_DIFFER. */
  coordinateMismatch: string | null;
  /** The stamp of the fact sheets whose facts it has, and whether the portfolio has other sheets by now. */
  factsStamp: string | null;
  hasPendingFacts: boolean;
  /** This is true until the recovery that brought it back has ended. */
  isRecovering: boolean | null;
  /** A model that was not asked is here because it is in the building of one that was. */
  isAsked: boolean;
}

// `cautions` and `astray` are stored names, which released versions have written.
const FIELDS = `model.portfolio AS portfolio, model.name AS model, r.id AS id, r.number AS number, r.errors AS errors, r.hasTwin AS hasTwin,
  r.readerVersion AS readerVersion, r.twins AS twins, r.cautions AS answerFindings, ${FAILED_UPLOAD} AS failedUpload,
  model.building AS building, model.linksStamp AS linksStamp, model.isChanging AS isChanging, model.isRecovering AS isRecovering,
  r.astray AS coordinateMismatch,
  r.factsStamp AS factsStamp, coalesce(coalesce(r.factsStamp, '') <> ${factsStampOf("model.portfolio")}, false) AS hasPendingFacts,
  $model IS NULL OR model.name = $model AS isAsked`;
const SCOPE = `${stepLabel("read-scope")} ${MODEL_SCOPE}
  UNWIND CASE WHEN $model IS NULL OR model.building IS NULL THEN [[model, r]] ELSE COLLECT {
    MATCH (other:Model {portfolio: model.portfolio, building: model.building})-[:CURRENT]->(current) RETURN [other, current]
  } END AS one
  WITH one[0] AS model, one[1] AS r
  RETURN ${FIELDS} ORDER BY portfolio, model`;
const LOCK = `${MODEL_SCOPE} WITH model ORDER BY model.portfolio, model.name SET model.lock = true REMOVE model.lock`;

/** Gives one revision of a model, which may be an earlier one, as an answer's checks take it. */
export function readRevisionInScope(graph: Graph, { portfolio, model }: ModelKey, number: number): Promise<InScope[]> {
  return graph.read(
    `MATCH (model:Model {portfolio: $portfolio, name: $model})<-[:REVISION_OF]-(r) WHERE r.number = $number RETURN ${FIELDS}`,
    { portfolio, model, number },
  );
}

const TRIES_WITHOUT_LOCKS = 3;
const MAX_TRIES = 8;
const FETCH_SIZE = 5_000;

/** Runs Cypher with the question's parameters, but for `changes`. All that one reading runs sees the same revisions. */
export type RunCypher = (cypher: string, changes?: Arguments) => AsyncIterable<Row>;

interface Reading<Result> {
  seconds: number;
  /** Ends the transaction, once nobody waits for the answer any more. */
  signal?: AbortSignal;
  /** Reads the answer. It is called again if a model changed meanwhile. */
  read(run: RunCypher): Promise<Result>;
  /** Frees a result that has turned out to mix revisions. */
  discard(result: Result): Promise<void>;
}

interface Read<Result> {
  result: Result;
  /** The models that were asked, and the others of their buildings. */
  scope: InScope[];
}

/** Tells whether every revision that the query can have read was current, and so whole, all the while. */
function heldStill(before: InScope[], after: InScope[]): boolean {
  const versionOf = ({ id, linksStamp, factsStamp }: InScope): string => `${id} ${linksStamp} ${factsStamp}`;
  const earlier = new Set(before.map(versionOf));
  const later = new Set(after.map(versionOf));
  const isNew = ({ number, linksStamp }: InScope): boolean => number === 1 && linksStamp === null;
  return (
    before.every((one) => later.has(versionOf(one))) && after.every((one) => isNew(one) || earlier.has(versionOf(one)))
  );
}

/** The scope of each connection's last question about many models. Reading that takes longer than many questions do. */
const lastScopes = new WeakMap<Access, { mark: string; portfolios: string; scope: InScope[] }>();

/** Reads once. Returns undefined if a model changed meanwhile. */
async function tryToRead<Result>(
  graph: Graph,
  parameters: Arguments,
  reading: Reading<Result>,
  takesLocks: boolean,
): Promise<Read<Result> | undefined> {
  const key = graph.narrow({ portfolio: parameters.portfolio ?? null, model: parameters.model });
  const portfolios = JSON.stringify(key.portfolio);
  const isSettled = (scope: InScope[]): boolean => takesLocks || !scope.some(({ isChanging }) => isChanging);
  // While this mark stays, nothing has been written. It is read before the session opens, so that the session sees all up to it.
  const mark = takesLocks || key.model ? undefined : await graph.readChangeMark();
  const last = lastScopes.get(graph.access);
  const known = last && last.mark === mark && last.portfolios === portfolios ? last.scope : undefined;
  async function inSession(session: Session): Promise<Read<Result> | undefined> {
    // Closing the session rolls this back.
    const transaction = session.beginTransaction({ timeout: Math.ceil(reading.seconds * 1000) });
    const readScope = async (): Promise<InScope[]> =>
      (await transaction.run(SCOPE, key)).records.map((record) => record.toObject() as InScope);
    async function* run(cypher: string, changes?: Arguments): AsyncGenerator<Row> {
      for await (const record of transaction.run(cypher, graph.narrow({ ...parameters, ...changes })))
        yield record.toObject();
    }
    if (takesLocks) await transaction.run(LOCK, key);
    const before = known ?? (await readScope());
    if (!isSettled(before)) return undefined;
    let result: Result;
    try {
      result = await reading.read(run);
    } catch (error) {
      reading.signal?.throwIfAborted();
      // Reading a node as it is being cleared can fail in many ways.
      const now = await graph.read<InScope>(SCOPE, key);
      if (isSettled(now) && heldStill(before, now)) throw error;
      return undefined;
    }
    let read: Read<Result> | undefined;
    try {
      const isUnwritten = mark !== undefined && mark === (await graph.readChangeMark());
      if (isUnwritten) lastScopes.set(graph.access, { mark, portfolios, scope: before });
      const after = isUnwritten ? before : await readScope();
      if (isSettled(after) && heldStill(before, after)) read = { result, scope: after };
      return read;
    } finally {
      if (!read) await reading.discard(result);
    }
  }
  return graph.withSession(takesLocks ? "WRITE" : "READ", inSession, { fetchSize: FETCH_SIZE, signal: reading.signal });
}

/**
 * Reads an answer so that it sees each model wholly old or wholly new. Neo4j is only read-committed, so a reading whose
 * revision was superseded meanwhile runs again. If that keeps happening, it locks the models, and publishing waits.
 */
export async function readConsistently<Result>(
  graph: Graph,
  parameters: Arguments,
  reading: Reading<Result>,
): Promise<Read<Result>> {
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const read = await graph.retryRead(() => tryToRead(graph, parameters, reading, tries > TRIES_WITHOUT_LOCKS));
    if (read) return read;
  }
  throw new SheafError(
    "QUERY_FAILED",
    "The models kept changing while the query ran. Run it again when the imports are done.",
  );
}
