import { groupBy, type Column, type Row } from "@sheaf/core";
import type { Snapshot, SnapshotSheet, SnapshotStep } from "@sheaf/model";
import { SHEET_COLUMNS, SheetWriter } from "./sheet-writer.ts";

export const SHEET_HELP = {
  title: "How to fill it in",
  lines: [
    "One row gives one member to one zone. Only the columns zone, member, share, where and system are read. A row with no zone, system or share is skipped.",
    "zone: a tenant, a department or any other zone. A new name makes a new zone.",
    "member: a room's name, long name or GlobalId; or another zone. Put each tenant into one whole, in a row such as: Lettable | Tenant A.",
    "share: empty for all of it, or 60%, 0.6 or 1/3.",
    "share by area: the room is divided among the zones that list it so, by the area that each holds in full. by storey area counts only the room's own storey.",
    "share none: removes an assignment that the model's file makes. Deleting its row here does not.",
    "share exclude, with no zone: takes a space, such as a roof, out of the floor area.",
    "where, in place of a member: picks rooms by rule, afresh for each revision, such as: storey = Ground floor and longName = Office*. A row that names a member beats a rule, and a later rule beats an earlier one.",
    "A property in braces, such as {storey}, in a zone's name makes one zone for each of its values. As a member, the same text stands for all those zones.",
    "system, in a row with no zone: puts an element, by its name, tag or GlobalId, or another system into that system. A new name makes a new system. There, where picks distribution elements, and the share none takes out.",
    "Dates are not read. Where tenants come and go, name the zones after the units, and say who holds which when with `sheaf leases`.",
    "downloaded at: the revision that this sheet shows. If someone changes the model meanwhile, Sheaf says what this sheet would undo. Leave it as it is.",
    "Save this workbook, and apply it with `sheaf shares MODEL --set FILE`, or upload it on the page.",
  ],
};

/** The steps into zones that no row of the stored sheet accounts for, as rows that change nothing. */
function rowsOfSteps({ steps, withdrawn, sheet }: Snapshot, writer: SheetWriter): SnapshotSheet["named"] {
  const named = new Set(sheet?.named.map(({ zone, member }) => `${member} ${zone}`));
  const intoZones = steps.filter(({ group, byRule }) => !byRule && writer.objects.get(group)?.kind === "zone");
  const rows: SnapshotSheet["named"] = withdrawn.map(({ group, member }) => ({ zone: group, member, share: "none" }));
  for (const [pair, same] of groupBy(intoZones, ({ member, group }) => `${member} ${group}`)) {
    const [{ group, member, byArea, factor }] = same as [SnapshotStep];
    // An assignment that no row can express gets no row. The file still makes it.
    const fitsInRow = same.every((step) => !step.part && (step.factor === undefined) === (factor === undefined));
    const sum = factor === undefined ? "plain" : same.reduce((total, step) => total + (step.factor ?? 0), 0);
    if (fitsInRow && !named.has(pair) && group !== member)
      rows.push({ zone: group, member, share: byArea ? "by area" : sum });
  }
  return rows.filter((row) => {
    const zone = writer.objects.get(row.zone ?? NaN);
    const member = writer.objects.get(row.member);
    return zone && member && writer.zoneCell(zone) && writer.memberCell(member);
  });
}

/** A revision's rules and assignments to zones, then its spaces in no zone, as a share sheet that changes nothing until it is edited. */
export function startingSheet(snapshot: Snapshot): { columns: Column[]; rows: Row[] } {
  const writer = new SheetWriter(snapshot);
  const named = [...(snapshot.sheet?.named ?? []), ...rowsOfSteps(snapshot, writer)];
  const zoned = new Set(
    snapshot.steps.filter(({ group }) => writer.objects.get(group)?.kind === "zone").map(({ member }) => member),
  );
  const unassigned = writer.spaces.items
    .filter(({ stepId, isExcluded }) => !zoned.has(stepId) && !isExcluded)
    .sort((a, b) => writer.compareMembers(a.stepId, b.stepId))
    .map((space) => writer.row(null, space, null));
  return { columns: SHEET_COLUMNS, rows: [...writer.sheet(named), ...unassigned] };
}
