import { didYouMean, foldName, type Warning } from "@sheaf/core";
import type { Graph } from "../graph.ts";
import { describeEmptyScope } from "../model-scope.ts";
import type { InScope } from "./consistent-read.ts";
import type { Parameter, Query } from "./header.ts";
import { scopeOf, type Arguments } from "./parameters.ts";

const LABELS: Partial<Record<Parameter["type"], [label: string, index: string]>> = {
  group: ["IfcGroup", "revision"],
  zone: ["IfcZone", "revision"],
  object: ["IfcObjectDefinition", "revision, stepId"],
};

/** Says why a name gave no rows: nothing has it, and then which names are near; or what has it has no such rows. */
async function explainNoMatch(
  graph: Graph,
  { type }: Parameter,
  typed: string,
  scope: InScope[],
): Promise<string | undefined> {
  const [label, index] = LABELS[type] ?? [];
  if (!label) return undefined;
  const [found] = await graph.read<{ byId: boolean; names: string[] }>(
    `UNWIND $ids AS id
     MATCH (n:${label} {revision: id}) USING INDEX n:${label}(${index}) WHERE n.stepId IS NOT NULL
     UNWIND [n.name, n.longName, n.tag] AS name
     RETURN max(n.globalId = $typed) AS byId, collect(DISTINCT left(name, 1000)) AS names`,
    { ids: scope.map(({ id }) => id), typed },
  );
  const { byId = false, names = [] } = found ?? {};
  if (byId || names.some((name) => foldName(name) === foldName(typed)))
    return `The ${type} "${typed}" exists, and has no such rows.`;
  return `No ${type} matches "${typed}".${didYouMean(typed, names)}`;
}

/** Says why a query gave no rows. */
export async function explainEmptyResult(
  graph: Graph,
  query: Query,
  parameters: Arguments,
  scope: InScope[],
): Promise<Warning> {
  if (scope.length === 0) return { code: "NO_MODEL", message: await describeEmptyScope(graph, scopeOf(parameters)) };
  for (const parameter of query.parameters) {
    const typed = parameters[parameter.name];
    const message = typeof typed === "string" ? await explainNoMatch(graph, parameter, typed, scope) : undefined;
    if (message) return { code: "NO_MATCH", message };
  }
  return { code: "NO_MATCH", message: "Nothing matches." };
}
