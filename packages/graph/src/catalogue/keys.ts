import { didYouMean, foldName, listSome } from "@sheaf/core";
import type { Graph } from "../graph.ts";

/** A key as some model spells it, and a sentence with the nearest others, in case it turns out to be the wrong one. */
export async function resolveKey(graph: Graph, typed: string): Promise<{ key: string; nearest: () => string }> {
  const rows = await graph.read<{ key: string }>(
    "CALL db.propertyKeys() YIELD propertyKey AS key RETURN key ORDER BY key",
  );
  const known = rows.map(({ key }) => key);
  const key = known.includes(typed) ? typed : (known.find((one) => foldName(one) === foldName(typed)) ?? typed);
  function nearest(): string {
    const others = known.filter((one) => one !== key && !/^(name|longName|tag)Key$/.test(one));
    const endsSo = others.filter((one) => foldName(one).endsWith(`.${foldName(typed)}`));
    return endsSo.length > 0
      ? ` Did you mean ${listSome(
          endsSo.map((one) => `"${one}"`),
          3,
        )}?`
      : didYouMean(typed, others);
  }
  return { key, nearest };
}
