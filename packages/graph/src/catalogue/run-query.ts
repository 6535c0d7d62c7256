import { SheafError, type ModelKey, type Row, type Table } from "@sheaf/model";
import type { Graph } from "../graph.ts";
import { describeEmptyScope } from "../models.ts";
import { Cautions } from "./cautions.ts";
import { readConsistently, type InScope } from "./consistent-read.ts";
import type { Query } from "./header.ts";
import { explainNoMatch, resolveMeasure } from "./names-in-scope.ts";
import { bindParameters, type Arguments } from "./parameters.ts";

export interface Answer extends Table {
  /** Can be read once. Read it to its end or break off, so that a large result's temporary file is closed. */
  rows: AsyncIterable<Row>;
  count: number;
  warnings: string[];
  /** The ids of the revisions that were asked. Pages with the same ones belong together. */
  revisions: string[];
}

async function explainEmpty(graph: Graph, query: Query, parameters: Arguments, scope: InScope[]): Promise<string> {
  const { portfolio, model } = parameters;
  if (scope.length === 0)
    return describeEmptyScope(graph, {
      portfolio: portfolio ?? undefined,
      model: model ?? undefined,
    } as Partial<ModelKey>);
  for (const parameter of query.parameters) {
    const typed = parameters[parameter.name];
    const why = typeof typed === "string" ? await explainNoMatch(graph, parameter, typed, scope) : undefined;
    if (why) return why;
  }
  return "Nothing matches.";
}

/** Answers one question of the catalogue, from one revision of each model. */
export async function runQuery(
  graph: Graph,
  query: Query,
  given: Record<string, string | number | undefined>,
  seconds: number,
): Promise<Answer> {
  const parameters = bindParameters(query, given);
  const warnings: string[] = [];
  if (typeof parameters.measure === "string") {
    const resolved = await resolveMeasure(graph, parameters.measure, {
      portfolio: parameters.portfolio,
      model: parameters.model,
    });
    parameters.measure = resolved.measure;
    warnings.push(...resolved.warnings);
  }
  const { spool, scope, watcher } = await readConsistently(graph, query, parameters, {
    seconds,
    newWatcher: () => new Cautions(query, parameters),
  });
  watcher.checkCost();
  if (spool.count === 0) warnings.push(await explainEmpty(graph, query, parameters, scope));
  if (spool.count === 0 && typeof parameters.cost === "number") {
    throw new SheafError("REFUSED", `The cost is not divided, since there is no tenant. ${warnings.join(" ")}`);
  }
  warnings.push(...watcher.warnings(scope));
  return {
    columns: query.columns,
    rows: spool.drain(),
    count: spool.count,
    warnings,
    revisions: scope.map(({ id }) => id),
  };
}
