import { compareText, groupBy, SheafError } from "@sheaf/core";
import {
  fileModelOf,
  FindingLog,
  isA,
  Nesting,
  weighModel,
  zoneArea,
  type Model,
  type Snapshot,
  type SnapshotObject,
  type SnapshotSheet,
} from "@sheaf/model";
import { ownFactor } from "./allocation.ts";
import { applySheet, type AppliedSheet } from "./apply-sheet.ts";
import { sheetZoneId } from "./global-id.ts";
import type { MatchOptions } from "./match-rows.ts";
import { readSheet } from "./read-sheet.ts";
import { ShareNames } from "./share-names.ts";
import { sheetAsCsv, SheetWriter } from "./sheet-writer.ts";

/** One change on the plan. It replaces what the whole's tenants hold of these spaces; with no shares, they are vacant. */
export interface LettingEdit {
  spaces: number[];
  /** A tenant is a zone's name or GlobalId. A share is a factor, `plain`, `by area` or `by storey area`. */
  shares: { tenant: string; share: string | number }[];
  exclude?: boolean;
}

export interface LettingEdits {
  /** The zone that holds the tenants, by name or GlobalId. A new name makes it. */
  within: string;
  edits: LettingEdit[];
}

/** How a building would be let after some edits. */
export interface Letting {
  tenants: {
    stepId: number;
    name: string;
    globalId: string;
    factor: number;
    area: number | null;
    percent: number | null;
  }[];
  /** The tenants' spaces, as the query `members` has them. */
  members: { groupStepId: number; memberStepId: number; weight: number | null; depth: number; covered: boolean }[];
  floorKinds: { stepId: number; floorKind: string }[];
}

type Options = Pick<MatchOptions, "key" | "limits">;

const ZONE_CLASS = { name: "IfcZone", labels: ["IfcZone", "IfcGroup"] };

/** Turns edits on the plan into a share sheet: the stored one's rules and rows, with rows that name the edited spaces. */
class SheetEditor {
  /** With the zones that the edits add. */
  private readonly snapshot: Snapshot;
  private readonly zones: ShareNames<SnapshotObject>;
  private readonly whole: SnapshotObject;

  constructor(
    snapshot: Snapshot,
    private readonly fileModel: Model,
    within: string,
    private readonly options: Options,
  ) {
    this.snapshot = { ...snapshot, objects: [...snapshot.objects] };
    this.zones = new ShareNames(snapshot.objects.filter(({ kind }) => kind === "zone"));
    this.whole = this.zoneNamed(within);
  }

  async edit(edits: LettingEdit[]): Promise<{ csv: Buffer; letting: Letting }> {
    const latest = new Map(edits.flatMap((edit) => edit.spaces.map((space) => [space, edit] as const)));
    const tenants = new Set(
      this.snapshot.steps.filter(({ group }) => group === this.whole.stepId).map(({ member }) => member),
    );
    const named = (this.snapshot.sheet?.named ?? []).filter(
      ({ zone, member }) => !latest.has(member) || (zone !== undefined && !tenants.has(zone)),
    );
    const rows = new Map(named.map((row) => [`${row.member} ${row.zone}`, row]));
    const put = (zone: number | undefined, member: number, share: string | number): void =>
      void rows.set(`${member} ${zone}`, { zone, member, share });
    for (const [space, { shares, exclude }] of latest) {
      if (!this.fileModel.floor.spaces.has(space))
        throw new SheafError("BAD_USAGE", `#${space} is no space of this revision. Load the model again.`);
      if (exclude) put(undefined, space, "exclude");
      for (const { tenant, share } of shares) {
        const { stepId } = this.zoneNamed(tenant);
        if (!tenants.has(stepId)) put(this.whole.stepId, stepId, "plain");
        tenants.add(stepId);
        put(stepId, space, share);
      }
    }

    // Where the file or a rule still gives an edited space to another tenant, a row must say `none`.
    const trial = await this.apply([...rows.values()], false);
    const tenantsById = new Map(
      this.zones.items.filter(({ stepId }) => tenants.has(stepId)).map((zone) => [identityOf(zone), zone.stepId]),
    );
    for (const { type, starts, end } of trial.applied.model.relationships) {
      const zone = trial.applied.model.objects.get(end);
      const tenant = type === "ASSIGNED_TO" && zone ? tenantsById.get(identityOf(zone)) : undefined;
      if (tenant === undefined) continue;
      for (const space of starts) if (latest.has(space) && !rows.has(`${space} ${tenant}`)) put(tenant, space, "none");
    }
    const { csv, applied } = await this.apply([...rows.values()], true);
    return { csv, letting: lettingOf(applied.model, identityOf(this.whole)) };
  }

  private zoneNamed(text: string): SnapshotObject {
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

  /** The rows go through the very file that would be stored, so that saving gives what was shown. */
  private async apply(named: SnapshotSheet["named"], isNew: boolean): Promise<{ csv: Buffer; applied: AppliedSheet }> {
    const csv = await sheetAsCsv(new SheetWriter(this.snapshot).sheet(named));
    const options = { ...this.options, zoneClass: ZONE_CLASS, findings: new FindingLog(), isNew };
    return { csv, applied: applySheet(this.fileModel, await readSheet(csv, options), options) };
  }
}

/** A sheet's zone gets another step id with each sheet, and a file's zone may share its GlobalId. */
const identityOf = ({ stepId, globalId }: { stepId: number; globalId?: string }): string =>
  stepId < 0 ? `${globalId}` : `#${stepId}`;

function lettingOf(model: Model, whole: string): Letting {
  const { objects, relationships, floor } = model;
  const nesting = new Nesting(relationships, (stepId) => objects.get(stepId));
  const steps =
    nesting.groups.find(({ stepId }) => identityOf(objects.get(stepId) ?? { stepId }) === whole)?.steps ?? [];
  const stepsByMember = groupBy(steps, ({ member }) => member.stepId);
  const zones = [...stepsByMember.keys()]
    .flatMap((stepId) => objects.get(stepId) ?? [])
    .filter((zone) => isA(zone, "IfcZone"));
  const weighed = new Map(weighModel(model, nesting, (group) => stepsByMember.has(group.stepId)));

  const lines = zones.map((zone) => {
    const { stepId, name = "", globalId = "" } = zone;
    const area = weighed.has(zone) ? (zoneArea(model, weighed.get(zone) ?? []) ?? null) : 0;
    return { stepId, name, globalId, factor: ownFactor(stepsByMember.get(stepId) ?? []), area };
  });
  const sum = lines.reduce((total, { area, factor }) => total + (area ?? 0) * factor, 0);
  const tenants = lines.map((line) => ({
    ...line,
    percent: line.area !== null && sum > 0 ? (100 * (line.area * line.factor)) / sum : null,
  }));
  const members = zones.flatMap((zone) =>
    (weighed.get(zone) ?? [])
      .filter(({ member }) => floor.spaces.has(member))
      .map(({ member, weight, depth, covered = false }) => ({
        groupStepId: zone.stepId,
        memberStepId: member,
        weight: weight ?? null,
        depth,
        covered,
      })),
  );
  return {
    tenants: tenants.sort((a, b) => compareText(a.name, b.name)),
    members,
    floorKinds: [...floor.spaces.keys()].map((stepId) => ({ stepId, floorKind: floor.kindOf(stepId) ?? "room" })),
  };
}

/** The share sheet that these edits make of a revision's, as CSV, and what it gives. It needs only the snapshot. */
export function editLetting(
  snapshot: Snapshot,
  { within, edits }: LettingEdits,
  options: Options,
): Promise<{ csv: Buffer; letting: Letting }> {
  const fileModel = fileModelOf(snapshot, options.limits);
  if (!fileModel)
    throw new SheafError(
      "REFUSED",
      "An older Sheaf read this model. Run `sheaf refresh` before letting it on the plan.",
    );
  return new SheetEditor(snapshot, fileModel, within, options).edit(edits);
}
