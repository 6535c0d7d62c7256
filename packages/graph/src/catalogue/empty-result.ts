import { didYouMean, foldName, type Warning } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { describeEmptyScope } from "../reading/model-scope.ts";
import type { InScope } from "./consistent-read.ts";
import type { Parameter, Query } from "./header.ts";
import { scopeOf, type Arguments } from "./parameters.ts";
import { expandPieces } from "./pieces.ts";

const LABELS: Partial<Record<Parameter["type"], [label: string, index: string]>> = {
  group: ["IfcGroup", "revision"],
  zone: ["IfcZone", "revision"],
  object: ["IfcObjectDefinition", "revision, stepId"],
};

/** Names are suggested from this many models. More would take seconds, and seldom have a nearer one. */
const MODELS_FOR_SUGGESTIONS = 200;

const HAS_OBJECT = expandPieces(
  `UNWIND $ids AS id MATCH (r:Revision {id: id}) @find-object(found) RETURN true LIMIT 1`,
);

/** Says that nothing has a name, and which names are near. Returns undefined if something has it. */
async function explainNoMatch(
  graph: Graph,
  { type }: Pick<Parameter, "type">,
  typed: string,
  scope: { id: string }[],
): Promise<string | undefined> {
  const [label, index] = LABELS[type] ?? [];
  const ids = scope.map(({ id }) => id);
  // Objects are too many to read in every model, and have an index for their names.
  const read = type === "object" ? ids.slice(0, MODELS_FOR_SUGGESTIONS) : ids;
  const [found] = await graph.read<{ byId: boolean; names: string[] }>(
    `UNWIND $ids AS id
     MATCH (n:${label} {revision: id}) USING INDEX n:${label}(${index}) WHERE n.stepId IS NOT NULL
     UNWIND [n.name, n.longName, n.tag] AS name
     RETURN max($typed IN [n.globalId, '#' + n.stepId]) AS byId, collect(DISTINCT left(name, 1000)) AS names`,
    { ids: read, typed },
  );
  const { byId = false, names = [] } = found ?? {};
  if (byId || names.some((name) => foldName(name) === foldName(typed))) return undefined;
  const unread = ids.slice(read.length);
  if (unread.length > 0 && (await graph.read(HAS_OBJECT, { ids: unread, object: typed })).length > 0) return undefined;
  return `No ${type} matches "${typed}".${didYouMean(typed, names)}`;
}

/** Says that no object of a revision has a name, and which names are near. Returns undefined if one has it. */
export function explainNoObject(graph: Graph, revision: { id: string }, typed: string): Promise<string | undefined> {
  return explainNoMatch(graph, { type: "object" }, typed, [revision]);
}

/** Says why a query gave no rows. `whyEmpty` is what to say if all that it names exists. */
export async function explainEmptyResult(
  graph: Graph,
  query: Query,
  parameters: Arguments,
  { scope, whyEmpty }: { scope: InScope[]; whyEmpty: string | undefined },
): Promise<Warning> {
  if (scope.length === 0) return { code: "NO_MODEL", message: await describeEmptyScope(graph, scopeOf(parameters)) };
  const named = query.parameters.filter(({ name, type }) => type in LABELS && typeof parameters[name] === "string");
  for (const parameter of named) {
    // A question about an object can lead to the zones of any model of its building.
    const isBeyond = parameter.type === "zone" && "object" in parameters;
    const among = scope.filter(({ isAsked }) => isAsked || isBeyond);
    const message = await explainNoMatch(graph, parameter, parameters[parameter.name] as string, among);
    if (message) return { code: "NO_MATCH", message };
  }
  const [first] = named;
  const exists = first && `The ${first.type} "${parameters[first.name] as string}" exists, and has no such rows.`;
  return { code: "NO_MATCH", message: whyEmpty ?? exists ?? "Nothing matches." };
}
