import { didYouMean, foldCellText, foldName, listSome, nearest } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { listFactSheets } from "../facts/fact-sheets.ts";
import { MODEL_SCOPE, scopeParameters, type Scope } from "../reading/model-scope.ts";
import { expandPieces } from "./pieces.ts";

const MAX_CANDIDATES = 40;
const KEYS_CONTAINING = expandPieces(`CALL db.propertyKeys() YIELD propertyKey AS key
  WITH key WHERE toLower(normalize(key, NFKC)) CONTAINS $part
  WITH key WHERE NOT @is-internal-key(key) RETURN key`);
/** Any model may have these. A key from a file has a dot, and no fact may take their names, so each has this one spelling. */
const OWN_KEYS = [
  "model",
  "building",
  "use",
  "useGroup",
  "useSource",
  "storey",
  "name",
  "longName",
  "ifcClass",
  "typeName",
];

/** Gives the longest run of plain letters and digits in a folded key. Every spelling of the key has it. */
const plainPartOf = (folded: string): string => folded.match(/[a-z\d]+/g)?.sort((a, b) => b.length - a.length)[0] ?? "";

const OBJECTS_IN_SCOPE = `${MODEL_SCOPE}
  MATCH (n:IfcObjectDefinition {revision: r.id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
  WHERE n.stepId IS NOT NULL`;

/** Neo4j knows every key that any model has ever had, so these are looked for among the models in scope. */
async function keysInUse(graph: Graph, candidates: string[], scope: Scope): Promise<string[]> {
  const rows = await graph.read<{ key: string }>(
    `${OBJECTS_IN_SCOPE}
     UNWIND [key IN $candidates WHERE n[key] IS NOT NULL] AS key RETURN DISTINCT key ORDER BY key`,
    { ...scopeParameters(scope), candidates },
  );
  return rows.map(({ key }) => key);
}

/** Leaves out the keys that only portfolios have which the caller may not know of. */
async function knownToCaller(graph: Graph, keys: string[]): Promise<string[]> {
  if (graph.caller.portfolios === null || keys.length === 0) return keys;
  const rows = await graph.read<{ key: string }>(
    `UNWIND $keys AS key CALL (key) { ${OBJECTS_IN_SCOPE} AND n[key] IS NOT NULL RETURN n LIMIT 1 } RETURN key`,
    { ...scopeParameters({}), keys },
  );
  return rows.map(({ key }) => key);
}

/** A key as the models spell it. */
export interface ResolvedKey {
  /** The spelling to use where only one can be. */
  key: string;
  spellings: string[];
  /** Where no model has the key, this is a sentence with the keys that may be meant. */
  nearest?: string;
}

/** Finds the spellings of the keys that one question names. */
export class KeyResolver {
  private facts: Promise<string[]> | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly scope: Scope,
  ) {}

  async spellingsOf(typed: string): Promise<string[]> {
    const wanted = foldCellText(typed);
    const isSpelling = (one: string): boolean => foldCellText(one) === wanted;
    if (OWN_KEYS.some(isSpelling)) return OWN_KEYS.filter(isSpelling);
    const [stored, facts] = await Promise.all([this.keysContaining(plainPartOf(wanted)), this.factKeys()]);
    return [...new Set([...(await knownToCaller(this.graph, stored.filter(isSpelling))), ...facts.filter(isSpelling)])];
  }

  async resolve(typed: string): Promise<ResolvedKey> {
    const { graph, scope } = this;
    const spellings = await this.spellingsOf(typed);
    if (spellings.length === 1) return { key: spellings[0] as string, spellings };
    if (spellings.length > 1) {
      const inUse = await keysInUse(graph, spellings, scope);
      return { key: inUse.includes(typed) ? typed : (inUse[0] ?? typed), spellings };
    }
    const known = [...new Set([...(await this.keysContaining("")), ...(await this.factKeys())])];
    const wanted = foldName(typed);
    const isAlike = (one: string): boolean =>
      (!one.includes(".") && foldName(one).startsWith(wanted)) || foldName(one).endsWith(`.${wanted}`);
    const candidates = [...known.filter(isAlike).slice(0, MAX_CANDIDATES), ...nearest(typed, known, MAX_CANDIDATES)];
    const inUse = [...(await keysInUse(graph, candidates, scope)), ...(await this.factKeys())];
    const alike = inUse.filter(isAlike).map((one) => `"${one}"`);
    const near = alike.length > 0 ? ` Did you mean ${listSome(alike, 3)}?` : didYouMean(typed, inUse);
    return { key: typed, spellings: [typed], nearest: near };
  }

  /** Neo4j may know 100,000 names, so it picks among them itself. */
  private async keysContaining(part: string): Promise<string[]> {
    return (await this.graph.read<{ key: string }>(KEYS_CONTAINING, { part })).map(({ key }) => key);
  }

  /** Lists the keys that no object need have as a property: those of the fact sheets in scope, and those that every model or room may have. */
  private factKeys(): Promise<string[]> {
    this.facts ??= listFactSheets(this.graph, this.scope.portfolio?.normalize()).then((sheets) => [
      ...OWN_KEYS,
      ...sheets.flatMap(({ keys }) => keys),
    ]);
    return this.facts;
  }
}
