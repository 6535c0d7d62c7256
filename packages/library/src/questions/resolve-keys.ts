// Users type keys in any letter case, and Cypher needs them as the models spell them.
import { SheafError, type BoundCondition, type Column, type Row, type Warning } from "@sheaf/core";
import { KeyResolver, scopeOf, type Arguments, type Graph, type Query } from "@sheaf/graph";

export interface ResolvedKeys {
  parameters: Arguments;
  /** A sentence with the keys near to `by`, where no model has that key. */
  nearestKeys: string | undefined;
  /** The columns that `show` adds, each with its index in a row's list `shown`. */
  shown: Map<string, number>;
  warnings: Warning[];
}

/** A key may have a comma in its name, so two pieces are joined again where that makes a key of what is none. */
async function rejoin(resolver: KeyResolver, pieces: string[]): Promise<string[]> {
  const keys: string[] = [];
  for (const piece of pieces) {
    const joined =
      keys.length > 0 && (await resolver.spellingsOf(piece)).length === 0
        ? [", ", ","].map((comma) => keys.at(-1) + comma + piece)
        : [];
    const [whole] = (await Promise.all(joined.map((key) => resolver.spellingsOf(key)))).flat();
    if (whole !== undefined) keys.pop();
    keys.push(whole ?? piece);
  }
  return keys;
}

export async function resolveKeys(graph: Graph, query: Query, given: Arguments): Promise<ResolvedKeys> {
  const resolver = new KeyResolver(graph, scopeOf(given));
  const resolved: ResolvedKeys = { parameters: { ...given }, nearestKeys: undefined, shown: new Map(), warnings: [] };
  async function resolve(typed: string): ReturnType<KeyResolver["resolve"]> {
    const found = await resolver.resolve(typed);
    const message = `No object has the key "${typed}".${found.nearest} \`sheaf query keys --member-class CLASS\` lists the keys and their values.`;
    if (found.nearest !== undefined) resolved.warnings.push({ code: "UNKNOWN_KEY", message });
    return found;
  }
  const { by, across, value, where, show } = given;
  if (typeof across === "string") resolved.parameters.across = (await resolve(across)).key;
  if (typeof by === "string") {
    const { key, nearest } = await resolver.resolve(by);
    resolved.parameters.by = key;
    resolved.nearestKeys = nearest;
  } else if (typeof value === "string")
    throw new SheafError("BAD_USAGE", "value needs by: name the key that has this value.");
  if (where) {
    const conditions: BoundCondition[] = [];
    for (const condition of where as BoundCondition[])
      conditions.push({ ...condition, keys: (await resolve(condition.keys[0] ?? "")).spellings });
    resolved.parameters.where = conditions;
  }
  if (show) {
    const keys: string[] = [];
    // A key that is a column already is not shown twice.
    for (const typed of (await rejoin(resolver, show as string[])).filter(
      (key) => !query.columns.some(({ name }) => name === key),
    )) {
      resolved.shown.set(typed, keys.length);
      keys.push((await resolve(typed)).key);
    }
    resolved.parameters.show = keys;
  }
  return resolved;
}

/** The columns of `show` stand before the ids, where they are seen, and where a later release's new columns do not move them. */
export function withChosenColumns({ columns }: Query, { shown }: ResolvedKeys): Column[] {
  const firstId = columns.findIndex(({ type }) => type === "id");
  const chosen = [...shown.keys()].map((name) => ({ name, isChosen: true }));
  return (columns as Column[]).toSpliced(firstId < 0 ? columns.length : firstId, 0, ...chosen);
}

/** Cypher cannot name a column by a parameter, so a query that takes `show` returns their values as the list `shown`. */
export async function* withShownColumns(rows: AsyncIterable<Row>, { shown }: ResolvedKeys): AsyncGenerator<Row> {
  for await (const { shown: values, ...row } of rows) {
    const cells = [...shown].map(([name, index]) => [name, (values as unknown[])[index]] as const);
    yield { ...row, ...Object.fromEntries(cells) };
  }
}
