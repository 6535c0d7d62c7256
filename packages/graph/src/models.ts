import { didYouMean, SheafError, type Column, type ModelKey, type Row, type Source } from "@sheaf/model";
import { clearLeftovers } from "./clear.ts";
import type { Graph } from "./graph.ts";

/** A Revision node. */
export interface StoredRevision {
  id: string;
  number: number;
  job: string;
  sha256: string;
  fileName: string;
  entry: string | null;
  sheetSha256: string | null;
  sheetName: string | null;
  snapshot: string;
  readerVersion: number;
  schema: string;
  importedAt: string;
  objects: number;
  groups: number;
  findings: number;
  errors: number;
  warnings: number;
}

/** Projects `r` without its lists of measures, which can be long. */
export const REVISION_FIELDS = `r {.id, .number, .job, .sha256, .fileName, .entry, .sheetSha256, .sheetName, .snapshot, .readerVersion,
  .schema, .importedAt, .objects, .groups, .findings, .errors, .warnings}`;

type Listed = ModelKey & { revision: StoredRevision; isCurrent: boolean };

export const MODEL_COLUMNS: Column[] = [
  { name: "portfolio", type: "text" },
  { name: "model", type: "text" },
  { name: "revision", type: "integer" },
  { name: "current", type: "text" },
  { name: "importedAt", type: "text" },
  { name: "schema", type: "text" },
  ...["objects", "groups", "findings", "errors"].map((name): Column => ({ name, type: "integer" })),
  ...["sheet", "fileName", "sha256"].map((name): Column => ({ name, type: "id" })),
];

/** A row of MODEL_COLUMNS. */
export function revisionRow({ portfolio, model, revision, isCurrent }: Listed): Row {
  const { number, importedAt, schema, objects, groups, findings, errors, sheetName, fileName, sha256 } = revision;
  return {
    portfolio,
    model,
    revision: number,
    current: isCurrent,
    importedAt,
    schema,
    objects,
    groups,
    findings,
    errors,
    sheet: sheetName,
    fileName,
    sha256,
  };
}

function list(graph: Graph, path: string, { portfolio, model }: Partial<ModelKey>): Promise<Listed[]> {
  return graph.read(
    `MATCH (m:Model)${path}(r)
     WHERE m.name STARTS WITH coalesce($model, '') AND m.name = coalesce($model, m.name) AND m.portfolio = coalesce($portfolio, m.portfolio)
     RETURN m.portfolio AS portfolio, m.name AS model, EXISTS { (m)-[:CURRENT]->(r) } AS isCurrent,
       ${REVISION_FIELDS} AS revision
     ORDER BY portfolio, model, r.number`,
    { portfolio: portfolio?.normalize() ?? null, model: model?.normalize() ?? null },
  );
}

export const listModels = (graph: Graph, scope: Partial<ModelKey> = {}): Promise<Listed[]> =>
  list(graph, "-[:CURRENT]->", scope);
export const listRevisions = (graph: Graph, scope: Partial<ModelKey> = {}): Promise<Listed[]> =>
  list(graph, "<-[:REVISION_OF]-", scope);

/** Says that no model is in the scope, and which ones are near it. */
export async function describeEmptyScope(graph: Graph, { portfolio, model }: Partial<ModelKey>): Promise<string> {
  const all = await graph.read<ModelKey>("MATCH (m:Model) RETURN m.portfolio AS portfolio, m.name AS model");
  const inPortfolio = all.filter((key) => portfolio === undefined || key.portfolio === portfolio);
  const elsewhere = all.find((key) => key.model === model);
  if (all.length === 0) return "There are no models yet. Import one with `sheaf import FILE`.";
  if (elsewhere)
    return `The portfolio "${portfolio}" has no model "${model}". There is one in the portfolio "${elsewhere.portfolio}": name that with --portfolio.`;
  if (inPortfolio.length === 0)
    return `There is no portfolio "${portfolio}".${
      didYouMean(
        portfolio ?? "",
        all.map((key) => key.portfolio),
      ) || " `sheaf models` lists them."
    }`;
  return `There is no model "${model}".${
    didYouMean(
      model ?? "",
      inPortfolio.map((key) => key.model),
    ) || " `sheaf models` lists them."
  }`;
}

/** A model's revisions, oldest first. */
async function requireModel(graph: Graph, key: ModelKey): Promise<StoredRevision[]> {
  const revisions = await listRevisions(graph, key);
  if (revisions.length === 0) throw new SheafError("NOT_FOUND", await describeEmptyScope(graph, key));
  return revisions.map(({ revision }) => revision);
}

/** The revision of that number, else the current one. */
export async function findRevision(graph: Graph, key: ModelKey, number?: number): Promise<StoredRevision> {
  const revisions = await requireModel(graph, key);
  const found = number === undefined ? revisions.at(-1) : revisions.find((revision) => revision.number === number);
  if (found) return found;
  throw new SheafError(
    "NOT_FOUND",
    `"${key.model}" has no revision ${number}. Its revisions run from 1 to ${revisions.length}.`,
  );
}

/** The two revisions to compare: unless they are named, the current one and the one before it. */
export async function findRevisionPair(
  graph: Graph,
  key: ModelKey,
  numbers: { from?: number; to?: number },
): Promise<[StoredRevision, StoredRevision]> {
  const to = await findRevision(graph, key, numbers.to);
  if (numbers.from === undefined && to.number === 1) {
    throw new SheafError(
      "REFUSED",
      `Revision 1 of "${key.model}" has none before it to compare with. Import a changed file or share sheet first.`,
    );
  }
  return [await findRevision(graph, key, numbers.from ?? to.number - 1), to];
}

/** Takes a model out of every answer in one step, then deletes its nodes and its history. */
export async function removeModel(graph: Graph, key: ModelKey): Promise<void> {
  await requireModel(graph, key);
  await graph.write(
    `MATCH (m:Model {portfolio: $portfolio, name: $model}) SET m.lock = true
     WITH m MATCH (m)-[:CURRENT]->(current)
     MERGE (l:Leftover {id: current.id}) SET l.portfolio = $portfolio, l.model = $model
     WITH m MATCH (m)<-[:REVISION_OF]-(r)
     OPTIONAL MATCH (r)-[:HAS_FINDING]->(f)
     DETACH DELETE f, r, m`,
    { portfolio: key.portfolio, model: key.model },
  );
  await clearLeftovers(graph, key);
}

/** The hashes of all files that a revision refers to. */
export async function referencedFiles(graph: Graph): Promise<Set<string>> {
  const rows = await graph.write<{ hash: string }>(
    "MATCH (r:Revision) UNWIND [r.sha256, r.sheetSha256, r.snapshot] AS hash WITH hash WHERE hash IS NOT NULL RETURN DISTINCT hash",
  );
  return new Set(rows.map(({ hash }) => hash));
}

/** The stored files that a revision was made from. */
export function sourcesOf({ sha256, fileName, entry, sheetSha256, sheetName }: StoredRevision): {
  file: Source;
  sheet: Source | undefined;
} {
  return {
    file: { sha256, fileName, entry: entry ?? undefined },
    sheet: sheetSha256 ? { sha256: sheetSha256, fileName: sheetName ?? "" } : undefined,
  };
}
