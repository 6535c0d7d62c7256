import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { writeTable } from "@sheaf/tables";
import { compareText, type Column, type Row } from "@sheaf/core";
import type { Snapshot, SnapshotObject, SnapshotSheet } from "@sheaf/model";
import { ShareNames } from "./share-names.ts";

export const SHEET_COLUMNS: Column[] = [
  { name: "zone", type: "text" },
  { name: "member", type: "text" },
  { name: "share", type: "share", valueType: "string | number | null" },
  { name: "GlobalId", type: "text" },
  { name: "long name", type: "text" },
  { name: "storey", type: "text" },
  { name: "area", type: "area" },
  { name: "where", type: "text" },
  { name: "system", type: "text" },
];

export const BLANK_ROW: Row = Object.fromEntries(SHEET_COLUMNS.map(({ name }) => [name, null]));

const shareCell = (share: string | number | null): string | number | null => (share === "plain" ? null : share);

export async function sheetAsCsv(rows: Row[]): Promise<Buffer> {
  const output = new PassThrough();
  const [csv] = await Promise.all([buffer(output), writeTable({ columns: SHEET_COLUMNS, rows }, "csv", output)]);
  return csv;
}

/** Writes the rows of a share sheet so that each reads back as what it is meant to name. */
export class SheetWriter {
  readonly objects: Map<number, SnapshotObject>;
  readonly zones: ShareNames<SnapshotObject>;
  readonly spaces: ShareNames<SnapshotObject>;
  private readonly elevations: Map<number, number | undefined>;

  constructor(private readonly snapshot: Snapshot) {
    const { objects, spaces } = snapshot;
    this.objects = new Map(objects.map((object) => [object.stepId, object]));
    this.zones = new ShareNames(objects.filter(({ kind }) => kind === "zone"));
    this.spaces = new ShareNames(objects.filter(({ kind }) => kind === "space"));
    this.elevations = new Map(spaces?.map(({ stepId, elevation }) => [stepId, elevation]));
  }

  /** Returns undefined for a zone that no cell can name alone. */
  zoneCell(zone: SnapshotObject): string | undefined {
    return zone.stepId < 0 ? zone.name : this.cellFor(zone, (text) => this.zones.find(text));
  }

  memberCell(member: SnapshotObject): string | undefined {
    return this.cellFor(member, (text) => [...this.zones.find(text), ...this.spaces.findRoom(text, true)]);
  }

  row(zone: string | null, member: SnapshotObject, share: string | number | null): Row {
    const cell = this.memberCell(member) ?? member.globalId ?? member.name ?? null;
    return {
      zone,
      member: cell,
      share: shareCell(share),
      GlobalId: member.globalId ?? null,
      // Where the member must be a GlobalId, its name is shown here.
      "long name":
        [member.longName, cell !== member.name && member.name && `(name: ${member.name})`].filter(Boolean).join(" ") ||
        null,
      storey: member.storey ?? null,
      area: member.kind === "space" ? (member.area ?? null) : null,
      where: null,
      system: null,
    };
  }

  /** The stored sheet's rules, then these rows by zone and from the ground up, then those that have a system. */
  sheet(named: SnapshotSheet["named"], changed: Partial<Pick<SnapshotSheet, "rules" | "systemRows">> = {}): Row[] {
    const { rules: ruleRows = [], systemRows = [] } = { ...this.snapshot.sheet, ...changed };
    const rules = ruleRows.map(({ zone, member, where, share }) => ({
      ...BLANK_ROW,
      zone: zone || null,
      member: member || null,
      share: shareCell(share),
      where: where || null,
    }));
    const rows = named
      .toSorted((a, b) => this.compareMembers(a.member, b.member))
      .map(({ zone, member, share }) => {
        const holder = this.objects.get(zone ?? NaN);
        return this.row(
          holder ? (this.zoneCell(holder) ?? null) : null,
          this.objects.get(member) as SnapshotObject,
          share,
        );
      });
    // A zone that holds nothing is declared by a row of its own, if another zone holds it.
    const listed = new Set([...rules, ...rows].map(({ zone }) => zone));
    for (const member of new Set(named.map((row) => this.objects.get(row.member)))) {
      if (member && member.stepId < 0 && !listed.has(member.name)) rows.push({ ...BLANK_ROW, zone: member.name });
    }
    return [
      ...rules,
      ...rows.sort((a, b) => compareText((a.zone as string | null) ?? "", (b.zone as string | null) ?? "")),
      ...systemRows.map(({ system, member, memberName, where, share }) => ({
        ...BLANK_ROW,
        system,
        "long name": memberName && memberName !== member ? `(name: ${memberName})` : null,
        member: member || null,
        share: shareCell(share),
        where: where || null,
      })),
    ];
  }

  /** Sorts zones first, then spaces from the ground up. */
  compareMembers(a: number, b: number): number {
    const first = this.objects.get(a);
    const second = this.objects.get(b);
    const height = (stepId: number): number => this.elevations.get(stepId) ?? -Number.MAX_SAFE_INTEGER;
    return (
      height(a) - height(b) ||
      compareText(first?.storey ?? "", second?.storey ?? "") ||
      compareText(first?.name ?? "", second?.name ?? "")
    );
  }

  /** A name is used only where it means this object alone, also after a spreadsheet has turned it into a number. */
  private cellFor(object: SnapshotObject, find: (text: string) => SnapshotObject[]): string | undefined {
    return [object.name, object.globalId].find((text) => {
      const found = text?.trim() && !/\p{Cc}|^'|\{.*\}/u.test(text) ? find(text) : [];
      return found.length === 1 && found[0] === object;
    });
  }
}
