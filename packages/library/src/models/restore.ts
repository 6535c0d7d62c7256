import { SheafError, type ModelKey } from "@sheaf/core";
import {
  findRemovedModel,
  findRevision,
  readModelState,
  sourcesOf,
  type RemovedModel,
  type StoredRevision,
} from "@sheaf/graph";
import type { ImportRequest } from "@sheaf/queue";
import type { Services } from "../connection/services.ts";
import { importSubmission, type Submission } from "../jobs/submission.ts";

function restore(
  services: Services,
  key: ModelKey,
  stored: StoredRevision,
  more: Partial<ImportRequest> = {},
): Submission {
  const { file, sheet = null } = sourcesOf(stored);
  const request = { file, sheet, restores: stored.number, snapshot: stored.snapshot, ...more };
  return importSubmission(services, key, { file: file.fileName, part: "File", priority: "high" }, () => request);
}

function revive(services: Services, key: ModelKey, removed: RemovedModel, number: number | undefined): Submission {
  const { id, building, formerNames, removedAt, revisions } = removed;
  const { keepHours } = services.settings;
  if (revisions.length === 0 || Date.now() - Date.parse(removedAt) > keepHours * 3_600_000) {
    throw new SheafError(
      "NOT_FOUND",
      `"${key.model}" was removed on ${removedAt.slice(0, 10)}, and cannot be restored. Only what \`import --mirror\` has removed can, for ${keepHours} hours. Import its file again.`,
    );
  }
  const stored = number === undefined ? revisions.at(-1) : revisions.find((revision) => revision.number === number);
  if (!stored)
    throw new SheafError(
      "NOT_FOUND",
      `"${key.model}" has no revision ${number}. Its revisions run from 1 to ${revisions.length}.`,
    );
  return restore(services, key, stored, { building, revives: { id, formerNames } });
}

/**
 * Makes an earlier revision's file and share sheet current again, as a new revision. A model that a mirror has removed comes
 * back with its history and its building, as its last revision unless another is named.
 */
export async function restoreRevision(services: Services, key: ModelKey, revision?: number): Promise<Submission> {
  const { graph } = services;
  const { current } = await readModelState(graph, key);
  const removed = await findRemovedModel(graph, key);
  if (removed && !current) return revive(services, key, removed, revision);
  if (revision === undefined && current) {
    const earlier = removed?.revisions.length
      ? " To have the removed model of this name back, rename or remove this one first."
      : "";
    throw new SheafError(
      "BAD_USAGE",
      `Name the revision of "${key.model}" to restore, from 1 to ${current.number}.${earlier}`,
    );
  }
  return restore(services, key, await findRevision(graph, key, revision));
}
