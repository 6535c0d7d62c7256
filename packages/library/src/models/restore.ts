import { SheafError, type ModelKey } from "@sheaf/core";
import {
  findRemovedModel,
  findRevision,
  listRevisions,
  readModelState,
  sourcesOf,
  type RemovedModel,
  type StoredRevision,
} from "@sheaf/graph";
import { describeDiff, renamingsBetween } from "@sheaf/leasing";
import type { ImportRequest } from "@sheaf/queue";
import type { Services } from "../connection/services.ts";
import { importSubmission, type Submission } from "../jobs/submission.ts";
import { diffRevisions } from "./diff.ts";

function restore(
  services: Services,
  key: ModelKey,
  stored: StoredRevision,
  revisions: StoredRevision[],
  more: Partial<ImportRequest> = {},
): Submission {
  const { file, sheet = null } = sourcesOf(stored);
  const renamings = JSON.stringify(renamingsBetween(revisions, revisions.at(-1)?.number ?? 0, stored.number));
  const request = { file, sheet, restores: stored.number, renamings, snapshot: stored.snapshot, ...more };
  return importSubmission(
    services,
    key,
    { file: file.fileName, part: request.file ? "File" : "Sheet", priority: "high" },
    () => request,
  );
}

function revive(services: Services, key: ModelKey, removed: RemovedModel, number: number | undefined): Submission {
  const { id, building, formerNames, leases, removedAt, revisions } = removed;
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
  return restore(services, key, stored, revisions, { building, revives: { id, formerNames, leases } });
}

/**
 * Makes an earlier revision's file and share sheet current again, as a new revision. A model that a mirror has removed comes
 * back with its history and its building, as its last revision unless another is named. With `sheetOnly`, the model keeps its file.
 */
export async function restoreRevision(
  services: Services,
  key: ModelKey,
  revision?: number,
  { sheetOnly = false } = {},
): Promise<Submission> {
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
  const stored = await findRevision(graph, key, revision);
  const revisions = (await listRevisions(graph, key)).map((listed) => listed.revision);
  return restore(services, key, stored, revisions, sheetOnly ? { file: undefined } : {});
}

/** Says what restoring a revision would change. */
export async function describeRestore(
  services: Services,
  key: ModelKey,
  revision: number,
): Promise<{ changesFile: boolean; notes: string[] }> {
  const current = await findRevision(services.graph, key);
  const earlier = await findRevision(services.graph, key, revision);
  const changesFile = earlier.sha256 !== current.sha256;
  const file = `The building's file goes back to ${earlier.fileName}, as it was on ${earlier.importedAt.slice(0, 10)}.`;
  const sheet =
    earlier.sheetName === null ? "The share sheet goes." : `The share sheet goes back to ${earlier.sheetName}.`;
  const { rows } = await diffRevisions(services, key, { from: current.number, to: revision });
  const notes = [
    changesFile ? file : "The building's file stays.",
    earlier.sheetSha256 === current.sheetSha256 ? [] : sheet,
  ];
  return { changesFile, notes: [...notes.flat(), ...describeDiff(rows)] };
}
