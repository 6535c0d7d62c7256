import type { Row, Table, Warning } from "@sheaf/core";
import { explainEmptyResult, readConsistently, readCypher, resolveMeasure, scopeOf } from "@sheaf/graph";
import { bindParameters, type Query } from "@sheaf/graph/catalogue";
import { checksFor } from "./answer-checks.ts";
import type { GraphServices } from "./graph-services.ts";

export interface Answer extends Table {
  /** Can be read once. Read it to its end or break off, so that a large result's temporary file is closed. */
  rows: AsyncIterable<Row>;
  count: number;
  warnings: Warning[];
  /** The ids of the revisions that were asked. Pages with the same ones belong together. */
  revisions: string[];
}

/** Answers one question of the catalogue, from one revision of each model. */
export async function runQuery(
  { graph, settings }: GraphServices,
  query: Query,
  given: Record<string, string | number | undefined>,
): Promise<Answer> {
  const parameters = bindParameters(query, given);
  const warnings: Warning[] = [];
  let units: string[] | undefined;
  if (typeof parameters.measure === "string") {
    const resolved = await resolveMeasure(graph, parameters.measure, scopeOf(parameters));
    parameters.measure = resolved.measure;
    units = resolved.units;
    warnings.push(...resolved.warnings);
  }
  const { result, scope, watchers } = await readConsistently(graph, query, parameters, {
    seconds: settings.querySeconds,
    newWatchers: () => checksFor(query, { parameters, units }),
  });
  try {
    if (result.count === 0) warnings.push(await explainEmptyResult(graph, query, parameters, scope));
    for (const check of watchers) warnings.push(...check.warnings({ scope, earlier: warnings }));
  } catch (error) {
    await result.close();
    throw error;
  }
  return {
    columns: query.columns,
    rows: result.drain(),
    count: result.count,
    warnings,
    revisions: scope.map(({ id }) => id),
  };
}

/** Runs a user's own Cypher, which may only read. */
export function runCypher({ graph }: GraphServices, cypher: string, parameters: Row): Promise<Table> {
  return readCypher(graph, cypher, parameters);
}
