import { SheafError, type ModelKey, type Row } from "@sheaf/core";
import type { Session } from "neo4j-driver";
import { FAILED_UPLOAD, type FailedUpload } from "../failed-uploads.ts";
import type { Graph } from "../graph.ts";
import { MODEL_SCOPE } from "../model-scope.ts";
import { stepLabel } from "../steps.ts";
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
  /** Its `Caution`s as JSON. The first reader kept none. */
  cautions: string | null;
  failedUpload: FailedUpload | null;
}

const SCOPE = `${stepLabel("read-scope")} ${MODEL_SCOPE}
  RETURN model.portfolio AS portfolio, model.name AS model, r.id AS id, r.number AS number, r.errors AS errors, r.hasTwin AS hasTwin,
    r.readerVersion AS readerVersion, r.twins AS twins, r.cautions AS cautions, ${FAILED_UPLOAD} AS failedUpload
  ORDER BY portfolio, model`;
const LOCK = `${MODEL_SCOPE} WITH model ORDER BY model.portfolio, model.name SET model.lock = true REMOVE model.lock`;

const TRIES_WITHOUT_LOCKS = 3;
const MAX_TRIES = 8;
const FETCH_SIZE = 5_000;

export interface Watcher {
  see(row: Row): void;
}

interface Read<W> {
  result: ResultBuffer;
  scope: InScope[];
  watchers: W[];
}

interface Attempt {
  cypher: string;
  parameters: Arguments;
  seconds: number;
  locks: boolean;
  onRow: (row: Row) => Promise<void>;
}

/** Whether every revision that the query can have read was current, and so whole, all the while. */
function heldStill(before: InScope[], after: InScope[]): boolean {
  const earlier = new Set(before.map(({ id }) => id));
  const later = new Set(after.map(({ id }) => id));
  return before.every(({ id }) => later.has(id)) && after.every(({ id, number }) => number === 1 || earlier.has(id));
}

/** Returns the models that were asked, or undefined if one of them changed meanwhile. */
function attempt(graph: Graph, { cypher, parameters, seconds, locks, onRow }: Attempt): Promise<InScope[] | undefined> {
  const key = { portfolio: parameters.portfolio, model: parameters.model };
  async function run(session: Session): Promise<InScope[] | undefined> {
    // Closing the session rolls this back.
    const transaction = session.beginTransaction({ timeout: Math.ceil(seconds * 1000) });
    const readScope = async (): Promise<InScope[]> =>
      (await transaction.run(SCOPE, key)).records.map((record) => record.toObject() as InScope);
    if (locks) await transaction.run(LOCK, key);
    const before = await readScope();
    try {
      for await (const record of transaction.run(cypher, parameters)) await onRow(record.toObject());
    } catch (error) {
      // Reading a node as it is being cleared can fail in many ways.
      if (heldStill(before, await graph.read(SCOPE, key))) throw error;
      return undefined;
    }
    const after = await readScope();
    return heldStill(before, after) ? after : undefined;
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
    let scope: InScope[] | undefined;
    try {
      scope = await attempt(graph, { cypher, parameters, seconds, locks, onRow });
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
