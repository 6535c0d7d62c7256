import { listSome, plural, type Warning } from "@sheaf/core";
import type { RowOf } from "./question.ts";
import { MAX_NAMED, objectName } from "./warning-text.ts";

type Affected = RowOf<"affected">;

export const WHERE_ROOMS_ARE =
  "Rooms in another file are found if it has the same --building and the same coordinates.";

function namesOf(rows: Affected[]): string[] {
  return [...new Set(rows.map((row) => objectName(row.terminal, row.terminalClass, row.terminalStepId)))];
}

/** Says which of the terminals that are cut off have no known room, or lie between two. */
export function roomWarnings(rows: Affected[]): Warning[] {
  const roomless = namesOf(rows.filter(({ spaceStepId }) => spaceStepId === null));
  const between = namesOf(rows.filter(({ orSpaces }) => orSpaces.length > 0));
  const warnings: Warning[] = [];
  if (roomless.length > 0) {
    const message = `No room, and so no zone, is known for ${plural(roomless.length, "terminal")}: ${listSome(roomless, MAX_NAMED)}. ${WHERE_ROOMS_ARE}`;
    warnings.push({ code: "TERMINALS_WITHOUT_ROOM", message });
  }
  if (between.length > 0) {
    const message = `Two rooms are about as near to ${listSome(between, MAX_NAMED)}. Both count; \`affected\` names the second in \`orSpaces\`.`;
    warnings.push({ code: "ROOM_UNCERTAIN", message });
  }
  return warnings;
}
