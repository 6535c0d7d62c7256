import { type Row, type Table, type Warning } from "@sheaf/core";
import {
  bindParameters,
  explainEmptyResult,
  readConsistently,
  readCypher,
  recoveryWarnings,
  resolveMeasure,
  scopeOf,
  type Query,
} from "@sheaf/graph";
import { parseJson } from "@sheaf/ingest";
import type { Snapshot } from "@sheaf/model";
import type { GraphServices } from "../connection/graph-services.ts";
import { pendingFactsWarnings, type QueryName, type RowOf } from "@sheaf/queries";
import { catalogue } from "./catalogue.ts";
import { inTurn } from "./heavy-queries.ts";
import { readAnswer } from "./read-answer.ts";
import { resolveKeys, withChosenColumns, withShownColumns } from "./resolve-keys.ts";

export interface Answer extends Table {
  /** The rows can be read once. Read it to its end or break off, so that a large result's temporary file is closed. */
  rows: AsyncIterable<Row>;
  count: number;
  /** How many rows there would be without the query's `limit`. */
  matches: number;
  warnings: Warning[];
  /** The keys of the revisions that were asked. Pages with the same ones, and the same `links`, belong together. */
  revisions: string[];
  /** The stamps of the buildings' links, which change whenever any model of a building does. */
  links: string[];
}

/** Tells a revision from every other. Its id alone does not, since a new share sheet can take that over. */
export const revisionKey = ({ id, number }: { id: string; number: number }): string => `${id} ${number}`;

/** Answers one question of the catalogue, from one revision of each model. `signal` gives it up. */
export async function runQuery(
  services: GraphServices,
  query: Query,
  given: Record<string, string | number | undefined>,
  signal?: AbortSignal,
): Promise<Answer> {
  const { graph, settings, readStoredFile } = services;
  const keys = await resolveKeys(graph, query, bindParameters(query, given));
  const { parameters, warnings, nearestKeys } = keys;
  let units: string[] | undefined;
  if (typeof parameters.measure === "string") {
    const resolved = await resolveMeasure(graph, parameters.measure, scopeOf(parameters));
    parameters.measure = resolved.measure;
    units = resolved.units;
    warnings.push(...resolved.warnings);
  }
  async function readSnapshot(hash: string | null): Promise<Snapshot | undefined> {
    const bytes = hash === null ? undefined : await readStoredFile(hash);
    return bytes && parseJson<Snapshot>(bytes);
  }
  const { result, scope } = await inTurn(services, scopeOf(parameters), () =>
    readConsistently(graph, parameters, {
      seconds: settings.querySeconds,
      signal,
      read: (run) => readAnswer(run, query, { parameters, units, nearestKeys, readSnapshot }),
      discard: ({ rows }) => rows.close(),
    }),
  );
  const { rows, checks, matches } = result;
  try {
    if (rows.count === 0) {
      const whyEmpty = checks.map((check) => check.whyEmpty?.()).find(Boolean);
      warnings.push(await explainEmptyResult(graph, query, parameters, { scope, whyEmpty }));
    }
    warnings.push(...recoveryWarnings(scope), ...pendingFactsWarnings(query, parameters, scope));
    for (const check of checks) warnings.push(...check.warnings({ scope, earlier: warnings }));
  } catch (error) {
    await rows.close();
    throw error;
  }
  return {
    columns: withChosenColumns(query, keys),
    rows: "show" in parameters ? withShownColumns(rows.drain(), keys) : rows.drain(),
    count: rows.count,
    matches: matches ?? rows.count,
    warnings,
    revisions: scope.flatMap((one) => (one.isAsked ? revisionKey(one) : [])),
    links: scope.flatMap(({ linksStamp }) => linksStamp ?? []),
  };
}

/** Hands each row of an answer on, for a use case that keeps little of them. Gives the warnings. */
export async function askForEach<Name extends QueryName>(
  services: GraphServices,
  name: Name,
  given: Record<string, string | number | undefined>,
  signal: AbortSignal | undefined,
  take: (row: RowOf<Name>) => void,
): Promise<Warning[]> {
  const { rows, warnings } = await runQuery(services, catalogue.get(name), given, signal);
  for await (const row of rows) take(row as RowOf<Name>);
  return warnings;
}

/** Gives all rows of an answer at once, for a use case that goes on with them. */
export async function askForAll<Name extends QueryName>(
  services: GraphServices,
  name: Name,
  given: Record<string, string | number | undefined>,
): Promise<Omit<Answer, "rows"> & { rows: RowOf<Name>[] }> {
  const answer = await runQuery(services, catalogue.get(name), given);
  const rows: RowOf<Name>[] = [];
  for await (const row of answer.rows) rows.push(row as RowOf<Name>);
  return { ...answer, rows };
}

/** Runs a user's own Cypher, which may only read. */
export function runCypher({ graph }: GraphServices, cypher: string, parameters: Row): Promise<Table> {
  return readCypher(graph, cypher, parameters);
}
