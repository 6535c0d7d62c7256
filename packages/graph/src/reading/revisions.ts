import { SheafError, type ModelKey, type Source } from "@sheaf/core";
import { FAILED_UPLOAD, type FailedUpload } from "../writing/failed-uploads.ts";
import type { Graph } from "../connection/graph.ts";
import { describeEmptyScope, MODEL_SCOPE, scopeParameters, type Scope } from "./model-scope.ts";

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
  encoding: string | null;
  sheetEncoding: string | null;
  snapshot: string;
  readerVersion: number;
  schema: string;
  importedAt: string;
  /** Who made it. This and `restores` are null for a revision from before format 5. */
  actor: string | null;
  /** The number of the revision that it restores, if it does. */
  restores: number | null;
  /** The units that it renames, as JSON. */
  renamings: string | null;
  objects: number;
  groups: number;
  memberships: number;
  findings: number;
  errors: number;
  warnings: number;
  /** The first reader stored none of these five counts. */
  spaces: number | null;
  letSpaces: number | null;
  distributionElements: number | null;
  terminals: number | null;
  locatedTerminals: number | null;
  /** The hash of the links that start at its nodes. It is null until the model has been in a building. */
  linksHash: string | null;
  /** These three are those of `SystemFacts`. Readers before the fifth stored none. */
  hasSystemRows: boolean | null;
  hasFeeds: boolean | null;
  proxies: number[] | null;
  /** The number of its rooms. It is null for a revision of an earlier reader, whose snapshot tells it. */
  rooms: number | null;
  /** Which of its objects may have facts. */
  factsScope: "none" | "rooms" | "all" | null;
}

/** Projects `r` without its lists of measures, which can be long. */
export const REVISION_FIELDS = `r {.id, .number, .job, .sha256, .fileName, .entry, .sheetSha256, .sheetName, .encoding, .sheetEncoding,
  .snapshot, .readerVersion, .schema, .importedAt, .actor, .restores, .objects, .groups, .memberships, .findings, .errors, .warnings,
  .spaces, .letSpaces, .distributionElements, .terminals, .locatedTerminals, .linksHash, .hasSystemRows, .hasFeeds, .proxies, .rooms, .factsScope,
  .renamings}`;

export type ListedRevision = ModelKey & {
  revision: StoredRevision;
  building: string | null;
  isCurrent: boolean;
  isRecovering: boolean | null;
  /** The hashes of the file and the sheet of the revision before it, if there is one. */
  before: { sha256: string; sheetSha256: string | null } | null;
  failedUpload: FailedUpload | null;
};

const BEFORE =
  "head([(model)<-[:REVISION_OF]-(earlier) WHERE earlier.number = r.number - 1 | earlier {.sha256, .sheetSha256}])";

/** Lists the current revision of each model, or of one page of them. */
export function listModels(
  graph: Graph,
  scope: Scope = {},
  page?: { offset: number; limit: number },
): Promise<ListedRevision[]> {
  return graph.read(
    `${MODEL_SCOPE}
     WITH model, r ORDER BY model.portfolio, model.name ${page ? "SKIP toInteger($offset) LIMIT toInteger($limit)" : ""}
     RETURN model.portfolio AS portfolio, model.name AS model, model.building AS building, true AS isCurrent, ${FAILED_UPLOAD} AS failedUpload,
       model.isRecovering AS isRecovering, ${BEFORE} AS before, ${REVISION_FIELDS} AS revision`,
    { ...scopeParameters(scope), ...page },
  );
}

export async function countModels(graph: Graph, scope: Scope): Promise<number> {
  const [found] = await graph.read<{ count: number }>(
    `${MODEL_SCOPE} RETURN count(*) AS count`,
    scopeParameters(scope),
  );
  return found?.count ?? 0;
}

export function listRevisions(graph: Graph, scope: Scope = {}): Promise<ListedRevision[]> {
  return graph.read(
    `${MODEL_SCOPE}
     WITH model, r AS current MATCH (model)<-[:REVISION_OF]-(r)
     RETURN model.portfolio AS portfolio, model.name AS model, model.building AS building, r = current AS isCurrent,
       CASE WHEN r = current THEN ${FAILED_UPLOAD} END AS failedUpload,
       model.isRecovering AS isRecovering, ${BEFORE} AS before, ${REVISION_FIELDS} AS revision
     ORDER BY portfolio, model, r.number`,
    scopeParameters(scope),
  );
}

/** Lists the models of some of a portfolio's buildings, each with its current revision. */
export function listModelsOfBuildings(
  graph: Graph,
  portfolio: string,
  buildings: string[],
): Promise<{ model: string; building: string; revision: StoredRevision }[]> {
  return graph.read(
    `UNWIND $buildings AS building MATCH (m:Model {portfolio: $portfolio, building: building})-[:CURRENT]->(r)
     RETURN m.name AS model, building, ${REVISION_FIELDS} AS revision ORDER BY model`,
    { portfolio, buildings },
  );
}

/** Lists a model's revisions, oldest first. Throws NOT_FOUND if there is no such model. */
async function requireModel(graph: Graph, key: ModelKey): Promise<StoredRevision[]> {
  const revisions = await listRevisions(graph, key);
  if (revisions.length === 0) throw new SheafError("NOT_FOUND", await describeEmptyScope(graph, key));
  return revisions.map(({ revision }) => revision);
}

/** Finds the revision of that number, else the current one. */
export async function findRevision(graph: Graph, key: ModelKey, number?: number): Promise<StoredRevision> {
  const revisions = await requireModel(graph, key);
  const found = number === undefined ? revisions.at(-1) : revisions.find((revision) => revision.number === number);
  if (found) return found;
  throw new SheafError(
    "NOT_FOUND",
    `"${key.model}" has no revision ${number}. Its revisions run from 1 to ${revisions.length}.`,
  );
}

/** Finds the two revisions to compare: unless they are named, the current one and the one before it. */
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

/** Lists the revisions that a job has published: one, or one for each model of its archive. */
export async function findRevisionsOfJob(
  graph: Graph,
  { portfolio, model }: ModelKey,
  job: string,
): Promise<(ModelKey & { revision: StoredRevision })[]> {
  return graph.read(
    `MATCH (m:Model)<-[:REVISION_OF]-(r {job: $job}) USING INDEX m:Model(name) WHERE m.name STARTS WITH $model AND m.portfolio = $portfolio
     RETURN m.portfolio AS portfolio, m.name AS model, ${REVISION_FIELDS} AS revision ORDER BY model`,
    { portfolio, model, job },
  );
}

/** Lists the models of a portfolio whose current file came with the import of this folder. */
export async function listModelsOfFolder(graph: Graph, portfolio: string, folder: string): Promise<string[]> {
  const rows = await graph.read<{ name: string }>(
    `${MODEL_SCOPE} AND model.folder = $folder RETURN model.name AS name ORDER BY name`,
    { ...scopeParameters({ portfolio }), folder },
  );
  return rows.map(({ name }) => name);
}

export async function setSnapshot(graph: Graph, id: string, snapshot: string): Promise<void> {
  await graph.write("MATCH (r:Revision {id: $id}) SET r.snapshot = $snapshot", { id, snapshot });
}

/** Gives the hashes of all files that a revision or a fact sheet refers to. */
export async function referencedFiles(graph: Graph): Promise<Set<string>> {
  const rows = await graph.write<{ hash: string }>(
    `CALL () {
       MATCH (r:Revision) UNWIND [r.sha256, r.sheetSha256, r.snapshot] AS hash RETURN hash
       UNION MATCH (sheet:SheafFactSheet) RETURN sheet.sha256 AS hash
     } WITH hash WHERE hash IS NOT NULL RETURN hash`,
  );
  return new Set(rows.map(({ hash }) => hash));
}

/** Gives the stored files that a revision was made from. */
export function sourcesOf({
  sha256,
  fileName,
  entry,
  encoding,
  sheetSha256,
  sheetName,
  sheetEncoding,
}: StoredRevision): {
  file: Source;
  sheet: Source | undefined;
} {
  return {
    file: { sha256, fileName, entry: entry ?? undefined, encoding: encoding ?? undefined },
    sheet: sheetSha256
      ? { sha256: sheetSha256, fileName: sheetName ?? "", encoding: sheetEncoding ?? undefined }
      : undefined,
  };
}
