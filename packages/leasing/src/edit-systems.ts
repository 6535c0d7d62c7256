// Turns "put these into that system" and "take these out" into the rows of a share sheet.
import { SheafError } from "@sheaf/core";
import { systemKey, type Snapshot, type SnapshotSystemRow } from "@sheaf/model";
import { sheetAsCsv, SheetWriter } from "./sheet-writer.ts";

/** An element or a system of the revision, with a cell of a sheet that means it alone. */
export interface NamedMember {
  stepId: number;
  cell: string;
}

export interface SystemEdit {
  /** The system's step id is absent where its name is a new one. */
  system: Omit<NamedMember, "stepId"> & { stepId?: number };
  add: NamedMember[];
  remove: NamedMember[];
}

function editRows(rows: SnapshotSystemRow[], { system, add, remove }: SystemEdit): SnapshotSystemRow[] {
  const isOfSystem = (row: SnapshotSystemRow): boolean =>
    row.systemStepId === undefined
      ? systemKey(row.system) === systemKey(system.cell)
      : row.systemStepId === system.stepId;
  const earlier = new Map(rows.filter(isOfSystem).map((row) => [row.memberStepId, row]));
  const edited = new Set<number | undefined>([...add, ...remove].map(({ stepId }) => stepId));
  // An edit that undoes a row only deletes that row.
  const rowsFor = (members: NamedMember[], share: "plain" | "none"): SnapshotSystemRow[] =>
    members
      .filter(({ stepId }) => earlier.get(stepId)?.isInWithout !== (share === "plain"))
      .map(({ cell }) => ({ system: system.cell, member: cell, where: "", share }));
  const next = [
    ...rows.filter((row) => !isOfSystem(row) || !edited.has(row.memberStepId)),
    ...rowsFor(add, "plain"),
    ...rowsFor(remove, "none"),
  ];
  // A system of the sheet's own that has lost its last member is still declared, since other rows may name it.
  const isDeclared = next.some((row) => isOfSystem(row) && row.share !== "none");
  const isSheets = rows.some((row) => isOfSystem(row) && row.share !== "none") && (system.stepId ?? 0) < 0;
  return isSheets && !isDeclared ? [...next, { system: system.cell, member: "", where: "", share: "plain" }] : next;
}

/** Gives the share sheet that an edit makes of a revision's, as CSV. Its rows about zones stay. */
export function editSystems(snapshot: Snapshot, edit: SystemEdit): Promise<Buffer> {
  if (!snapshot.spaces)
    throw new SheafError(
      "REFUSED",
      "An older Sheaf read this model. Have it read again first. `sheaf refresh` does that.",
    );
  const { named = [], systemRows = [] } = snapshot.sheet ?? {};
  return sheetAsCsv(new SheetWriter(snapshot).sheet(named, { systemRows: editRows(systemRows, edit) }));
}
