import { didYouMean, foldName, listSome } from "@sheaf/core";
import type { Graph } from "../graph.ts";

/** A key as some model spells it. Where none does, `nearest` is a sentence with the keys that may be meant. */
export async function resolveKey(graph: Graph, typed: string): Promise<{ key: string; nearest?: string }> {
  const rows = await graph.read<{ key: string }>(
    "CALL db.propertyKeys() YIELD propertyKey AS key RETURN key ORDER BY key",
  );
  const known = rows.map(({ key }) => key).filter((key) => !/^((name|longName|tag)Key|network\w+)$/.test(key));
  const wanted = foldName(typed);
  const key = known.includes(typed) ? typed : known.find((one) => foldName(one) === wanted);
  if (key !== undefined) return { key };
  const alike = [
    ...known.filter((one) => !one.includes(".") && foldName(one).startsWith(wanted)),
    ...known.filter((one) => foldName(one).endsWith(`.${wanted}`)),
  ].map((one) => `"${one}"`);
  return { key: typed, nearest: alike.length > 0 ? ` Did you mean ${listSome(alike, 3)}?` : didYouMean(typed, known) };
}
