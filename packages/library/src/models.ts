import type { Column, ModelKey, Table, Warning } from "@sheaf/core";
import {
  describeEmptyScope,
  findRevision,
  listModels,
  listRevisions,
  type ListedRevision,
  type Scope,
} from "@sheaf/graph";
import type { GraphServices } from "./graph-services.ts";
import type { ModelRow } from "./public/types.ts";

export const MODEL_COLUMNS: Column[] = [
  { name: "portfolio", type: "text" },
  { name: "model", type: "text" },
  { name: "revision", type: "integer" },
  { name: "current", type: "text", valueType: "boolean" },
  { name: "importedAt", type: "text", valueType: "string" },
  { name: "schema", type: "text", valueType: "string" },
  { name: "objects", type: "integer" },
  { name: "groups", type: "integer" },
  { name: "findings", type: "integer" },
  { name: "errors", type: "integer" },
  { name: "sheet", type: "id" },
  { name: "fileName", type: "id", valueType: "string" },
  { name: "sha256", type: "id", valueType: "string" },
];

function modelRow({ portfolio, model, revision, isCurrent }: ListedRevision): ModelRow {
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

/** Each model's current revision, or with `revisions` every one. */
export async function modelsTable(
  { graph }: GraphServices,
  { revisions, ...scope }: Scope & { revisions?: boolean },
): Promise<Table & { rows: ModelRow[]; warnings: Warning[] }> {
  const listed = await (revisions ? listRevisions : listModels)(graph, scope);
  const warnings: Warning[] =
    listed.length > 0 ? [] : [{ code: "NO_MODEL", message: await describeEmptyScope(graph, scope) }];
  return { columns: MODEL_COLUMNS, rows: listed.map(modelRow), warnings };
}

/** Throws NOT_FOUND where there is no such model. */
export async function getModel({ graph }: GraphServices, key: ModelKey): Promise<ModelRow> {
  return modelRow({ ...key, revision: await findRevision(graph, key), isCurrent: true });
}
