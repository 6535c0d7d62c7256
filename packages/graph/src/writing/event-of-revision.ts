import type { Source } from "@sheaf/core";
import type { StoredRevision } from "../reading/revisions.ts";
import type { NewEvent } from "../teams/record-event.ts";
import type { Draft } from "./draft.ts";

/** Says what a new revision changes, against the one `before` it. */
export function eventOfRevision(
  { key, job }: Draft,
  before: StoredRevision | null,
  { file, sheet, restores }: { file: Source; sheet: Source | undefined; restores?: number },
): NewEvent {
  const event = { ...key, job };
  if (restores !== undefined) return { ...event, action: "restored", detail: `revision ${restores}` };
  const isNewSheet = sheet?.sha256 !== (before?.sheetSha256 ?? undefined);
  const ofSheet = sheet ? sheet.fileName : "share sheet removed";
  if (isNewSheet && before?.sha256 === file.sha256) return { ...event, action: "shares", detail: ofSheet };
  return { ...event, action: "imported", detail: isNewSheet ? `${file.fileName}, ${ofSheet}` : file.fileName };
}
