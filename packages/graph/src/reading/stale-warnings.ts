import { listSome, type ModelKey, type Warning } from "@sheaf/core";
import { READER_VERSION } from "@sheaf/model";
import type { FailedUpload } from "../writing/failed-uploads.ts";
import type { ListedRevision } from "./revisions.ts";

/** Says which of these models answer from an earlier file than their owners sent, or have had a share sheet refused. */
export function failedUploadWarnings(models: (ModelKey & { failedUpload: FailedUpload | null })[]): Warning[] {
  function about(part: FailedUpload["part"], messageFor: (names: string) => string): Warning[] {
    const names = models.flatMap(({ portfolio, model, failedUpload: failed }) =>
      failed?.part === part ? `${portfolio}/${model} (${failed.code} on ${failed.failedAt.slice(0, 10)})` : [],
    );
    return names.length > 0 ? [{ code: "UPLOAD_FAILED", message: messageFor(listSome(names, 5)) }] : [];
  }
  return [
    ...about(
      "file",
      (names) =>
        `This may be out of date: the latest upload failed for ${names}. \`sheaf models --format json\` says why; put that right and send it again, or keep the current revision with \`sheaf restore\`.`,
    ),
    ...about(
      "sheet",
      (names) =>
        `A share sheet was refused for ${names}, so this answer has none of its changes, and the model is as it was before. \`sheaf events\` says why.`,
    ),
  ];
}

/** Says which of these models a newer reader might answer otherwise for. */
export function olderReaderWarnings(models: (ModelKey & { readerVersion: number })[]): Warning[] {
  const names = models.flatMap(({ portfolio, model, readerVersion }) =>
    readerVersion < READER_VERSION ? `${portfolio}/${model}` : [],
  );
  if (names.length === 0) return [];
  const message = `An older Sheaf read ${listSome(names, 5)}, and today's may find other areas, uses or faults. \`sheaf refresh\` reads the stored files again.`;
  return [{ code: "OLDER_READER", message }];
}

/** Says that models may be missing, where these come from a recovery that has not ended. */
export function recoveryWarnings(models: { isRecovering: boolean | null }[]): Warning[] {
  if (!models.some(({ isRecovering }) => isRecovering)) return [];
  const message =
    "Models may be missing: a recovery from a backup has not ended. If it was cut off, run `sheaf recover` again.";
  return [{ code: "RECOVERY_UNFINISHED", message }];
}

/** Says which of the listed models have a failed upload, or were read by an older reader. */
export function staleWarnings(listed: ListedRevision[]): Warning[] {
  const current = listed.filter(({ isCurrent }) => isCurrent).map((one) => ({ ...one, ...one.revision }));
  return [...recoveryWarnings(listed), ...failedUploadWarnings(listed), ...olderReaderWarnings(current)];
}
