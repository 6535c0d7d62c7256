import { SheafError, type Source } from "@sheaf/core";
import { sourcesOf, type ModelState, type Orders } from "@sheaf/graph";
import { READER_VERSION } from "@sheaf/model";
import type { Payload } from "@sheaf/queue";

/** The file, sheet and building that a model should have after a request. */
export interface ImportDecision extends Orders {
  action: "write" | "unchanged" | "superseded";
  file: Source;
  sheet: Source | undefined;
  sheetIsNew: boolean;
  /** The snapshot of the revision that the sheet last applied to, whose spaces its rows follow. */
  snapshot?: string;
}

export const REMOVED_MEANWHILE = "The model was removed after this was sent. Import it again to have it back.";

/** Refuses a change that was made from a revision which is no longer current. */
export function changedMeanwhile(basedOn: number, current: number | undefined): SheafError {
  return new SheafError(
    "REFUSED",
    `These changes start from revision ${basedOn}, and someone has made revision ${current ?? "another"} since. Nothing was saved. Look at that one first.`,
  );
}

export const isSameSource = (a: Source | undefined, b: Source | undefined): boolean =>
  a?.sha256 === b?.sha256 && (a?.entry ?? "") === (b?.entry ?? "") && a?.encoding === b?.encoding;

export const hasSameSources = (
  a: Pick<ImportDecision, "file" | "sheet">,
  b: Pick<ImportDecision, "file" | "sheet">,
): boolean => isSameSource(a.file, b.file) && isSameSource(a.sheet, b.sheet);

/** A code page that was once named holds for the model's later uploads too, until another is named. */
function withEncodingOf(source: Source | undefined, earlier: Source | undefined): Source | undefined {
  return source && source.encoding === undefined && earlier?.encoding
    ? { ...source, encoding: earlier.encoding }
    : source;
}

/** The latest upload sets the file, and the latest that says anything of a sheet or a building sets that, whichever job finishes first. */
export function decideImport(request: Payload<"import">, state: ModelState): ImportDecision {
  const { current, fileOrder, sheetOrder, buildingOrder, removedOrder } = state;
  if (request.order < removedOrder) throw new SheafError("CANCELLED", REMOVED_MEANWHILE);
  if (request.basedOn !== undefined && request.basedOn !== current?.number)
    throw changedMeanwhile(request.basedOn, current?.number);
  if (request.revives && current)
    throw new SheafError(
      "REFUSED",
      `Another model has the name "${request.model}" by now. Rename or remove that, and restore again.`,
    );
  const stored = current && sourcesOf(current);
  const setsFile = request.file !== undefined && request.order >= fileOrder;
  const setsSheet = request.sheet !== undefined && request.order >= sheetOrder;
  const setsBuilding = request.building !== undefined && request.order >= buildingOrder;
  const earlier = request.restores === undefined ? stored : undefined;
  const file = setsFile ? withEncodingOf(request.file, earlier?.file) : stored?.file;
  if (!file)
    throw new SheafError(
      "NOT_FOUND",
      `There is no model "${request.model}" in the portfolio "${request.portfolio}". Import its file first.`,
    );
  const sheet = setsSheet ? withEncodingOf(request.sheet ?? undefined, earlier?.sheet) : stored?.sheet;
  const isCurrent = stored && hasSameSources(stored, { file, sheet }) && current.readerVersion === READER_VERSION;
  return {
    action:
      !setsFile && !setsSheet && !setsBuilding && !request.refreshes
        ? "superseded"
        : isCurrent && !(request.force && (setsFile || setsSheet))
          ? "unchanged"
          : "write",
    file,
    sheet,
    sheetIsNew: setsSheet && request.restores === undefined,
    snapshot: setsSheet ? request.snapshot : current?.snapshot,
    fileOrder: setsFile ? request.order : fileOrder,
    folder: setsFile && request.restores === undefined ? (request.folder ?? null) : state.folder,
    sheetOrder: setsSheet ? request.order : sheetOrder,
    building: setsBuilding ? (request.building ?? null) : state.building,
    buildingOrder: setsBuilding ? request.order : buildingOrder,
  };
}
