import {
  countModels,
  describeEmptyScope,
  listModels,
  listRevisions,
  staleWarnings,
  type ListedRevision,
  type Scope,
} from "@sheaf/graph";
import { SheafError, type Column, type ModelKey, type Table, type Warning } from "@sheaf/core";
import type { GraphServices } from "../connection/graph-services.ts";
import type { ModelRow } from "../public/types.ts";

export const MODEL_COLUMNS: Column[] = [
  { name: "portfolio", type: "text" },
  { name: "model", type: "text" },
  { name: "revision", type: "integer" },
  { name: "current", type: "text", valueType: "boolean" },
  { name: "importedAt", type: "text", valueType: "string", isTime: true },
  { name: "schema", type: "text", valueType: "string" },
  { name: "objects", type: "integer" },
  { name: "groups", type: "integer" },
  { name: "findings", type: "integer" },
  { name: "errors", type: "integer" },
  { name: "sheet", type: "id" },
  { name: "fileName", type: "id", valueType: "string" },
  { name: "sha256", type: "id", valueType: "string" },
  {
    name: "uploadError",
    type: "text",
    description: "the code with which a later upload failed, so that this revision may be out of date",
  },
  { name: "uploadErrorMessage", type: "id" },
  { name: "uploadFailedAt", type: "id" },
  { name: "building", type: "text", description: "the building that the model is a file of" },
  { name: "actor", type: "text", description: "who made the revision" },
  { name: "restores", type: "integer", valueType: "number | null", description: "the revision that this one restores" },
  {
    name: "changed",
    type: "text",
    valueType: "string",
    description: "what differs from the revision before: file, sheet, file and sheet, or nothing",
  },
  { name: "uploadFailedPart", type: "id", description: "what that upload was: file or sheet" },
];

function changeOf({ revision, before }: ListedRevision): string {
  const parts = [
    revision.sha256 !== before?.sha256 && "file",
    revision.sheetSha256 !== (before?.sheetSha256 ?? null) && "sheet",
  ];
  return parts.filter(Boolean).join(" and ") || "nothing";
}

function modelRow(listed: ListedRevision): ModelRow {
  const { portfolio, model, building, revision, isCurrent, failedUpload } = listed;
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
    uploadError: failedUpload?.code ?? null,
    uploadErrorMessage: failedUpload?.message ?? null,
    uploadFailedAt: failedUpload?.failedAt ?? null,
    building,
    actor: revision.actor,
    restores: revision.restores,
    changed: changeOf(listed),
    uploadFailedPart: failedUpload?.part ?? null,
  };
}

/** Lists each model's current revision, or with `revisions` every one. */
export async function modelsTable(
  { graph }: GraphServices,
  { revisions, ...scope }: Scope & { revisions?: boolean },
): Promise<Table & { rows: ModelRow[]; warnings: Warning[] }> {
  const listed = await (revisions ? listRevisions : listModels)(graph, scope);
  const warnings: Warning[] =
    listed.length > 0 ? staleWarnings(listed) : [{ code: "NO_MODEL", message: await describeEmptyScope(graph, scope) }];
  return { columns: MODEL_COLUMNS, rows: listed.map(modelRow), warnings };
}

/** Gives one page of the models, and counts all. Its warnings are of that page's models. */
export async function modelsPage(
  services: GraphServices,
  scope: Scope,
  page: { offset: number; limit: number },
): Promise<Table & { count: number }> {
  const [listed, count] = await Promise.all([
    listModels(services.graph, scope, page),
    countModels(services.graph, scope),
  ]);
  if (count === 0) return { ...(await modelsTable(services, scope)), count };
  return { columns: MODEL_COLUMNS, rows: listed.map(modelRow), warnings: staleWarnings(listed), count };
}

/** Throws NOT_FOUND where there is no such model. */
export async function getModel({ graph }: GraphServices, key: ModelKey): Promise<ModelRow> {
  const [listed] = await listModels(graph, key);
  if (!listed) throw new SheafError("NOT_FOUND", await describeEmptyScope(graph, key));
  return modelRow(listed);
}
