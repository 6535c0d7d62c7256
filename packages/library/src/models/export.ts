import type { Readable } from "node:stream";
import { SheafError, type ModelKey } from "@sheaf/core";
import { failedUploadWarnings, findRevision, listModels, readModelState, sourcesOf } from "@sheaf/graph";
import { isWorkbookFile } from "@sheaf/ifc";
import { firstKeyOf, withReadInput, type Exported } from "@sheaf/ingest";
import { makeFile, saveContent } from "../files/temporary-file.ts";
import type { Services } from "../connection/services.ts";

export interface ExportedModel extends Exported {
  hasSheet: boolean;
  /** The IFC file. Read it to its end or destroy it. */
  content: Readable;
}

/** Gives a model's file with its share sheet's zones and assignments in it. */
export async function exportModel(
  { graph, files, requestReaders, limits }: Services,
  key: ModelKey,
): Promise<ExportedModel> {
  const revision = await findRevision(graph, key);
  const { file, sheet } = sourcesOf(revision);
  const sources = { file, sheet, sheetIsNew: false, snapshot: revision.snapshot };
  const stale = failedUploadWarnings(await listModels(graph, key));
  const firstKey = firstKeyOf(key, await readModelState(graph, key));
  const { result, content } = await makeFile((output) =>
    withReadInput({ files, limits }, firstKey, sources, (input) =>
      requestReaders.call("export", { ...input, output }, limits),
    ),
  );
  return { ...result, warnings: [...result.warnings, ...stale], hasSheet: sheet !== undefined, content };
}

export async function exportToFile(
  services: Services,
  key: ModelKey,
  path: string,
): Promise<Omit<ExportedModel, "content">> {
  if (isWorkbookFile(path) && isWorkbookFile((await findRevision(services.graph, key)).fileName))
    throw new SheafError(
      "BAD_USAGE",
      "An export is IFC, since Sheaf does not write COBie. Give the file a name that ends in .ifc.",
    );
  const { content, ...exported } = await exportModel(services, key);
  await saveContent(content, path);
  return exported;
}
