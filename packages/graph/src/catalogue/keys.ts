import { didYouMean, foldName, listSome, nearest } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { MODEL_SCOPE, scopeParameters, type Scope } from "../reading/model-scope.ts";
import { expandPieces } from "./pieces.ts";

const MAX_CANDIDATES = 40;
const ALL_KEYS = expandPieces(
  "CALL db.propertyKeys() YIELD propertyKey AS key WHERE NOT @is-internal-key(key) RETURN key",
);

/** Neo4j knows every key that any model has ever had, so these are looked for among the models in scope. */
async function keysInUse(graph: Graph, candidates: string[], scope: Scope): Promise<string[]> {
  const rows = await graph.read<{ key: string }>(
    `${MODEL_SCOPE}
     MATCH (n:IfcObjectDefinition {revision: r.id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
     WHERE n.stepId IS NOT NULL
     UNWIND [key IN $candidates WHERE n[key] IS NOT NULL] AS key RETURN DISTINCT key ORDER BY key`,
    { ...scopeParameters(scope), candidates },
  );
  return rows.map(({ key }) => key);
}

/** A key as some model spells it. Where none does, `nearest` is a sentence with the keys that may be meant. */
export async function resolveKey(
  graph: Graph,
  typed: string,
  scope: Scope,
): Promise<{ key: string; nearest?: string }> {
  const known = (await graph.read<{ key: string }>(ALL_KEYS)).map(({ key }) => key);
  const wanted = foldName(typed);
  const spellings = known.filter((one) => foldName(one) === wanted);
  if (spellings.length === 1) return { key: spellings[0] as string };
  if (spellings.length > 1) {
    const inUse = await keysInUse(graph, spellings, scope);
    return { key: inUse.includes(typed) ? typed : (inUse[0] ?? typed) };
  }
  const isAlike = (one: string): boolean =>
    (!one.includes(".") && foldName(one).startsWith(wanted)) || foldName(one).endsWith(`.${wanted}`);
  const candidates = [...known.filter(isAlike).slice(0, MAX_CANDIDATES), ...nearest(typed, known, MAX_CANDIDATES)];
  const inUse = await keysInUse(graph, candidates, scope);
  const alike = inUse.filter(isAlike).map((one) => `"${one}"`);
  return { key: typed, nearest: alike.length > 0 ? ` Did you mean ${listSome(alike, 3)}?` : didYouMean(typed, inUse) };
}
