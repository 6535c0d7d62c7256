import type { Readable } from "node:stream";
import { SheafError, type ModelKey } from "@sheaf/core";
import { findRevision, sourcesOf } from "@sheaf/graph";
import type { Services } from "../connection/services.ts";

/** Opens a revision's file or share sheet, as it was uploaded. */
export async function openStoredFile(
  { graph, files }: Services,
  key: ModelKey,
  part: "file" | "sheet",
  revision?: number,
): Promise<{ fileName: string; content: Readable }> {
  const source = sourcesOf(await findRevision(graph, key, revision))[part];
  if (!source)
    throw new SheafError("NOT_FOUND", "That revision has no share sheet. The route …/shares gives one to start from.");
  return { fileName: source.fileName, content: await files.open(source.sha256) };
}
