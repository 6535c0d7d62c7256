import { join } from "node:path";
import { asSheafError, groupBy, nameAndArchives } from "@sheaf/core";
import { listModelsOfFolder } from "@sheaf/graph";
import { isCobieFile, isWorkbookFile, startsLikeModel } from "@sheaf/ifc";
import type { FoundInputs } from "./find-inputs.ts";
import { remove } from "../models/remove.ts";
import type { JobResult } from "../jobs/run-jobs.ts";
import type { Services } from "../connection/services.ts";

/**
 * Whether a model is still in the folder: as a file, or as an entry of an archive. An archive's entries are known only
 * once its job has read it. Until then they all stay, and so does all below a link that leads nowhere.
 */
function isStillThere(model: string, files: Set<string>, entriesOf: Map<string, string[]>): boolean {
  return nameAndArchives(model).some((name) => files.has(name) && (entriesOf.get(name)?.includes(model) ?? true));
}

/** The models that each file has turned out to hold, for the files that were read. */
function modelsByFile({ inputs }: FoundInputs, results: JobResult[]): Map<string, string[]> {
  const byFile = groupBy(results, ({ file }) => file);
  const known = new Map<string, string[]>();
  for (const { file, model } of inputs) {
    const own = byFile.get(file) ?? [];
    const isUnread = own.some(
      (result) => result.model === model && (result.status === "failed" || result.status === "queued"),
    );
    if (own.length > 0 && !isUnread)
      known.set(
        model,
        own.map((result) => result.model),
      );
  }
  return known;
}

/**
 * Whether any file of a folder has turned out to be a model. A folder with nothing but broken files is a copy that has
 * gone wrong, and says nothing about what its owner has removed. Of a file that is only queued, its start must do.
 */
async function holdsModel(
  { limits }: Services,
  { inputs }: FoundInputs,
  results: JobResult[],
  folder: string,
): Promise<boolean> {
  const files = new Set(inputs.filter((input) => input.folder === folder).map(({ file }) => file));
  for (const { file, status } of results) {
    if (!files.has(file) || status === "failed") continue;
    const looksRight = isWorkbookFile(file) ? isCobieFile : startsLikeModel;
    if (status !== "queued" || (await looksRight(file, limits).catch(() => false))) return true;
  }
  return false;
}

/**
 * Removes the models that came from these folders and are no longer in them. `results` are those of the folders' import.
 * Gives a result for each, and calls `onDoubt` for a folder from which nothing can safely be removed.
 */
export async function mirrorFolders(
  services: Services,
  found: FoundInputs,
  results: JobResult[],
  onDoubt: (message: string) => void,
): Promise<JobResult[]> {
  const { portfolio, folders } = found;
  // A file that has moved from one of the folders to another keeps its model.
  const files = new Set(folders.flatMap(({ names }) => names));
  const entriesOf = modelsByFile(found, results);
  const removed: JobResult[] = [];
  for (const { path, doubt } of folders) {
    if (doubt || !(await holdsModel(services, found, results, path))) {
      onDoubt(`Nothing is removed for ${path}, because ${doubt ?? "none of its files was taken as a model"}.`);
      continue;
    }
    for (const model of await listModelsOfFolder(services.graph, portfolio, path)) {
      if (isStillThere(model, files, entriesOf)) continue;
      const result = { file: join(path, model), portfolio, model };
      try {
        await remove(services, { portfolio, model }, { isRestorable: true });
        removed.push({ ...result, status: "removed" });
      } catch (error) {
        services.trace(error);
        removed.push({ ...result, status: "failed", error: asSheafError(error).toJSON() });
      }
    }
  }
  return removed;
}
