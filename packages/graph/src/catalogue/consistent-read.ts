import { SheafError, type ModelKey, type Row } from "@sheaf/model";
import type { Result } from "neo4j-driver";
import type { Graph } from "../graph.ts";
import { stepLabel } from "../steps.ts";
import type { Query } from "./header.ts";
import type { Arguments } from "./parameters.ts";
import { Spool } from "./spool.ts";

export interface InScope extends ModelKey {
  id: string;
  number: number;
  errors: number;
  hasTwin: boolean | null;
}

const MODELS = `
  MATCH (m:Model) USING INDEX m:Model(name)
  WHERE m.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR m.name = $model)
    AND ($portfolio IS NULL OR m.portfolio = $portfolio)`;
const SCOPE = `${stepLabel("read-scope")}${MODELS}
  MATCH (m)-[:CURRENT]->(r)
  RETURN m.portfolio AS portfolio, m.name AS model, r.id AS id, r.number AS number, r.errors AS errors, r.hasTwin AS hasTwin
  ORDER BY portfolio, model`;
const LOCK = `${MODELS} WITH m ORDER BY m.portfolio, m.name SET m.lock = true REMOVE m.lock`;

const TRIES_WITHOUT_LOCKS = 3;
const MOST_TRIES = 8;

export interface Watcher {
  see(row: Row): void;
}

/** Whether every revision that the query can have read was current, and so whole, all the while. */
function heldStill(before: InScope[], after: InScope[]): boolean {
  const [earlier, later] = [before, after].map((scope) => new Set(scope.map(({ id }) => id)));
  return before.every(({ id }) => later?.has(id)) && after.every(({ id, number }) => number === 1 || earlier?.has(id));
}

/**
 * Runs a query so that it sees each model wholly old or wholly new. Neo4j is only read-committed, so a query whose
 * revision was superseded meanwhile runs again. If that keeps happening, it locks the models, and publishing waits.
 */
export async function readConsistently<W extends Watcher>(
  graph: Graph,
  { cypher }: Query,
  parameters: Arguments,
  { seconds, newWatcher }: { seconds: number; newWatcher: () => W },
): Promise<{ spool: Spool; scope: InScope[]; watcher: W }> {
  const key = { portfolio: parameters.portfolio, model: parameters.model };
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const [spool, watcher, locks] = [new Spool(), newWatcher(), tries > TRIES_WITHOUT_LOCKS];
    const rowsOf = async (result: Result): Promise<InScope[]> =>
      (await result).records.map((record) => record.toObject() as InScope);
    let scope: InScope[] | undefined;
    try {
      scope = await graph.withSession(
        locks ? "WRITE" : "READ",
        async (session) => {
          // Closing the session rolls this back.
          const transaction = session.beginTransaction({ timeout: Math.ceil(seconds * 1000) });
          if (locks) await transaction.run(LOCK, key);
          const before = await rowsOf(transaction.run(SCOPE, key));
          try {
            for await (const record of transaction.run(cypher, parameters)) {
              const row = record.toObject();
              watcher.see(row);
              await spool.add(row);
            }
          } catch (error) {
            // Reading a node as it is being cleared can fail in many ways.
            if (heldStill(before, await graph.read(SCOPE, key))) throw error;
            return undefined;
          }
          const after = await rowsOf(transaction.run(SCOPE, key));
          return heldStill(before, after) ? after : undefined;
        },
        5_000,
      );
    } finally {
      if (!scope) await spool.close();
    }
    if (scope) return { spool, scope, watcher };
  }
  throw new SheafError(
    "QUERY_FAILED",
    "The models kept changing while the query ran. Run it again when the imports are done.",
  );
}
