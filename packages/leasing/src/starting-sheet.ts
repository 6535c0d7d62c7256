import { appendTo, compareText, type Column, type Row } from "@sheaf/core";
import type { Snapshot, SnapshotObject } from "@sheaf/model";
import { ShareNames } from "./share-names.ts";

export const SHEET_COLUMNS: Column[] = [
  { name: "zone", type: "text" },
  { name: "member", type: "text" },
  { name: "share", type: "share", valueType: "string | number | null" },
  { name: "GlobalId", type: "text" },
  { name: "long name", type: "text" },
  { name: "storey", type: "text" },
  { name: "area", type: "area" },
];

const BLANK_ROW: Row = Object.fromEntries(SHEET_COLUMNS.map(({ name }) => [name, null]));

/** A revision's assignments to zones, then its spaces in no zone, as a share sheet that changes nothing until it is edited. */
export function startingSheet({ objects, steps, withdrawn }: Snapshot): { columns: Column[]; rows: Row[] } {
  const byId = new Map(objects.map((object) => [object.stepId, object]));
  const zones = new ShareNames(objects.filter(({ kind }) => kind === "zone"));
  const spaces = new ShareNames(objects.filter(({ kind }) => kind === "space"));
  // A name is used only where it means this object alone, also after a spreadsheet has turned it into a number.
  const cellFor = (object: SnapshotObject, among: ShareNames<SnapshotObject>[]): string | undefined =>
    [object.name, object.globalId].find((text) => {
      const found =
        text?.trim() && !/\p{Cc}|^'/u.test(text) ? among.flatMap((names) => names.findRoom(text, true)) : [];
      return found.length === 1 && found[0] === object;
    });
  const zoneCell = (zone: SnapshotObject): string | undefined => (zone.stepId < 0 ? zone.name : cellFor(zone, [zones]));
  const row = (zone: string | null, member: SnapshotObject, share: string | number | null): Row => ({
    zone,
    member: cellFor(member, [zones, spaces]) ?? member.globalId ?? member.name ?? null,
    share,
    GlobalId: member.globalId ?? null,
    "long name": member.longName ?? null,
    storey: member.storey ?? null,
    area: member.kind === "space" ? (member.area ?? null) : null,
  });

  const pairs = new Map<string, (Snapshot["steps"][number] & { none?: true })[]>();
  for (const step of [...steps, ...withdrawn.map((pair) => ({ ...pair, none: true as const }))]) {
    const key = `${step.member} ${step.group}`;
    if (byId.get(step.group)?.kind === "zone") appendTo(pairs, key, step);
  }
  const rows: Row[] = [];
  for (const same of pairs.values()) {
    const [{ group, member: memberId, byArea, none, factor }] = same as [(typeof same)[number]];
    const zone = byId.get(group);
    const member = byId.get(memberId);
    // What no row can say is left to the file, which keeps it.
    const isSayable = same.every((step) => !step.part && (step.factor === undefined) === (factor === undefined));
    if (!zone || !member || zone === member || !isSayable || !zoneCell(zone) || !cellFor(member, [zones, spaces]))
      continue;
    const sum = factor === undefined ? null : same.reduce((total, step) => total + (step.factor ?? 0), 0);
    rows.push(row(zoneCell(zone) ?? null, member, none ? "none" : byArea ? "by area" : sum));
  }
  const listed = new Set(rows.map(({ zone }) => zone));
  for (const { stepId, name } of zones.items)
    if (stepId < 0 && !listed.has(name)) rows.push({ ...BLANK_ROW, zone: name });

  const sorted = (some: Row[], first: string): Row[] =>
    some.sort(
      (a, b) => compareText(String(a[first]), String(b[first])) || compareText(String(a.member), String(b.member)),
    );
  const zoned = new Set(steps.filter(({ group }) => byId.get(group)?.kind === "zone").map(({ member }) => member));
  const unassigned = spaces.items.filter(({ stepId }) => !zoned.has(stepId)).map((space) => row(null, space, null));
  return { columns: SHEET_COLUMNS, rows: [...sorted(rows, "zone"), ...sorted(unassigned, "storey")] };
}
