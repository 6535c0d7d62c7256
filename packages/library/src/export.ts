import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ModelKey } from "@sheaf/core";
import { findRevision, listModels, sourcesOf } from "@sheaf/graph";
import { withReadInput, type Exported } from "@sheaf/ingest";
import type { Services } from "./services.ts";
import { failedUploadWarnings } from "./stale-models.ts";
import { writeFile } from "./write-file.ts";

export interface ExportedModel extends Exported {
  hasSheet: boolean;
  /** The IFC file. Read it to its end or destroy it. */
  content: Readable;
}

/** A model's file with its share sheet's zones and assignments in it. */
export async function exportModel(
  { graph, files, requestReaders, limits }: Services,
  key: ModelKey,
): Promise<ExportedModel> {
  const { file, sheet } = sourcesOf(await findRevision(graph, key));
  const folder = await mkdtemp(join(tmpdir(), "sheaf-export-"));
  const output = join(folder, "model.ifc");
  try {
    const exported = await withReadInput({ files, limits }, key, { file, sheet, sheetIsNew: false }, (input) =>
      requestReaders.call("export", { ...input, output }, limits),
    );
    const warnings = [...exported.warnings, ...failedUploadWarnings(await listModels(graph, key))];
    // The open file outlives its name.
    return { ...exported, warnings, hasSheet: sheet !== undefined, content: (await open(output)).createReadStream() };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function exportToFile(
  services: Services,
  key: ModelKey,
  path: string,
): Promise<Omit<ExportedModel, "content">> {
  const { content, ...exported } = await exportModel(services, key);
  await writeFile(path, (output) => pipeline(content, output)).finally(() => content.destroy());
  return exported;
}
