import { SheafError } from "@sheaf/core";
import {
  FindingLog,
  takeSnapshot,
  type Model,
  type Snapshot,
  type SnapshotObject,
  type SnapshotSheet,
} from "@sheaf/model";
import { applySheet, type AppliedSheet } from "./apply-sheet.ts";
import { sheetZoneId } from "./global-id.ts";
import type { MatchOptions } from "./match-rows.ts";
import { readSheet } from "./read-sheet.ts";
import { ShareNames } from "./share-names.ts";
import { sheetAsCsv, SheetWriter } from "./sheet-writer.ts";

export type EditOptions = Pick<MatchOptions, "key" | "limits">;
type NamedRow = SnapshotSheet["named"][number];

/** A sheet as it would be stored, and what it gives. */
export interface EditedSheet {
  csv: Buffer;
  applied: AppliedSheet;
  findings: FindingLog;
}

const ZONE_CLASS = { name: "IfcZone", labels: ["IfcZone", "IfcGroup"] };

/** A sheet's zone gets another step id with each sheet, and a file's zone may share its GlobalId. */
export const identityOf = ({ stepId, globalId }: { stepId: number; globalId?: string }): string =>
  stepId < 0 ? `${globalId}` : `#${stepId}`;

/** The rules and rows of a revision's share sheet, while they are being changed. */
export class SheetEditor {
  /** With the zones that the edits add. */
  readonly snapshot: Snapshot;
  readonly zones: ShareNames<SnapshotObject>;
  readonly whole: SnapshotObject;
  /** The step ids of the zones that are directly in the whole. */
  readonly tenants: Set<number>;
  rules: SnapshotSheet["rules"];
  private readonly rows = new Map<string, NamedRow>();

  constructor(
    snapshot: Snapshot,
    readonly fileModel: Model,
    private readonly within: string,
    private readonly options: EditOptions,
  ) {
    this.snapshot = { ...snapshot, objects: [...snapshot.objects] };
    this.zones = new ShareNames(snapshot.objects.filter(({ kind }) => kind === "zone"));
    this.whole = this.zoneNamed(within);
    this.tenants = new Set(
      snapshot.steps.filter(({ group }) => group === this.whole.stepId).map(({ member }) => member),
    );
    this.rules = snapshot.sheet?.rules ?? [];
    for (const { zone, member, share } of snapshot.sheet?.named ?? []) this.put(zone, member, share);
  }

  get named(): NamedRow[] {
    return [...this.rows.values()];
  }

  shareOf(zone: number, member: number): NamedRow["share"] | undefined {
    return this.rows.get(`${member} ${zone}`)?.share;
  }

  put(zone: number | undefined, member: number, share: NamedRow["share"]): void {
    this.rows.set(`${member} ${zone}`, { zone, member, share });
  }

  drop(isDropped: (row: NamedRow) => boolean): void {
    for (const [key, row] of this.rows) if (isDropped(row)) this.rows.delete(key);
  }

  /** A new name makes a zone. */
  zoneNamed(text: string): SnapshotObject {
    const [zone, another] = this.zones.find(text);
    if (another) throw new SheafError("REFUSED", `Several zones are named "${text}". Give the GlobalId of one.`);
    if (zone) return zone;
    const name = text.trim().normalize();
    const stepId = this.snapshot.objects.reduce((lowest, object) => Math.min(lowest, object.stepId), 0) - 1;
    const made: SnapshotObject = {
      stepId,
      ifcClass: "IfcZone",
      kind: "zone",
      name,
      globalId: sheetZoneId(this.options.key, name),
    };
    this.zones.add(made);
    this.snapshot.objects.push(made);
    return made;
  }

  tenantNamed(text: string): SnapshotObject {
    const zone = this.zoneNamed(text);
    if (zone !== this.whole) return zone;
    throw new SheafError(
      "BAD_USAGE",
      `"${zone.name}" holds all the tenants, and cannot be one of them. Name a tenant.`,
    );
  }

  /** The rows go through the very file that would be stored, so that saving gives what was shown. */
  async apply(isNew: boolean): Promise<EditedSheet> {
    const csv = await sheetAsCsv(new SheetWriter(this.snapshot).sheet(this.named, { rules: this.rules }));
    const options = { ...this.options, zoneClass: ZONE_CLASS, findings: new FindingLog(), isNew };
    const sheet = await readSheet(csv, options);
    const applied = applySheet(this.fileModel, sheet, options);
    return { csv, applied, findings: options.findings };
  }

  /** Gives an editor that goes on from what these rows have given. */
  after({ applied }: EditedSheet): SheetEditor {
    const sheet = { ...applied.snapshot, systemRows: this.snapshot.sheet?.systemRows };
    return new SheetEditor(
      takeSnapshot(applied.model, new Map(), { sheet }),
      this.fileModel,
      this.within,
      this.options,
    );
  }
}
