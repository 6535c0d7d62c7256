import { groupBy, printable } from "@sheaf/core";
import {
  firstFreeStepId,
  isA,
  stableGlobalId,
  withoutMembers,
  type RemovedMembers,
  stepsOf,
  type FindingLog,
  type IfcObject,
  type Model,
  type Relationship,
  type SnapshotSheet,
} from "@sheaf/model";
import { apportionByArea, isByArea, type Apportioned } from "./by-area.ts";
import { matchRows, type Assignment, type MatchOptions } from "./match-rows.ts";
import type { Sheet } from "./read-sheet.ts";
import type { AppliedSystemRows } from "./system-rows.ts";
import { refuseRows, sentenceOf, type RowFault } from "./row-error.ts";
import { checkNewNames, findSlipFaults } from "./sheet-slips.ts";

export interface AppliedSheet {
  /** The model with the sheet applied. */
  model: Model;
  /** The zones that only the sheet names. */
  zones: IfcObject[];
  added: Relationship[];
  removed: RemovedMembers;
  /** The spaces that the sheet takes out of the floor area. */
  excluded: number[];
  /** The number of the file's assignments to zones that no row mentions. */
  keptFromFile: number;
  /** The kinds of group that a stored sheet's bad rows name. */
  badRowsOf: ("zones" | "systems")[];
  /** What the revision's snapshot keeps of the sheet. */
  snapshot: SnapshotSheet;
}

export interface SheetOptions extends MatchOptions {
  findings: FindingLog;
  /** A new sheet is refused if it has any bad row. In a stored sheet, bad rows become findings. */
  isNew: boolean;
  /** The rows that have a system are applied before the others. This is what came of them. */
  systemRows?: AppliedSystemRows;
}

const refuse = (faults: RowFault[]): Error => refuseRows(faults, "share sheet", "nothing was changed");

/** Makes one relationship for each zone and share. */
function toRelationships(
  rows: Assignment[],
  firstStepId: number,
  extra: Relationship["properties"] = {},
): Relationship[] {
  const alike = groupBy(rows, ({ zone, share, byRule }) => `${zone.stepId} ${share} ${byRule}`);
  return [...alike.values()].map((same, index) => {
    const [{ zone, share, byRule }] = same as [Assignment];
    const globalId = stableGlobalId(
      zone.globalId,
      zone.name,
      share,
      same.map(({ member }) => [member.globalId, member.name]),
    );
    const properties = {
      globalId,
      source: "sheet" as const,
      ...extra,
      ...(byRule && { byRule }),
      ...(typeof share === "number" ? { factor: share } : {}),
    };
    return {
      type: "ASSIGNED_TO",
      stepId: firstStepId - index,
      globalId,
      starts: same.map(({ member }) => member.stepId),
      end: zone.stepId,
      properties,
    };
  });
}

interface Changes {
  /** The assignments that the file does not make already. */
  changes: Assignment[];
  removed: AppliedSheet["removed"];
  keptFromFile: number;
}

/** Compares a sheet's assignments with the file's, which they replace. */
function findChanges({ objects, relationships }: Model, assignments: Assignment[], faults: RowFault[]): Changes {
  const inFile = new Map<string, Relationship[]>(
    assignments.map(({ member, zone }) => [`${member.stepId} ${zone.stepId}`, []]),
  );
  let keptFromFile = 0;
  for (const relationship of relationships) {
    const { type, starts, end } = relationship;
    if (type !== "ASSIGNED_TO" && type !== "PART_OF") continue;
    for (const start of starts) {
      const steps = inFile.get(`${start} ${end}`);
      if (steps) steps.push(relationship);
      else if (type === "ASSIGNED_TO" && isA(objects.get(end), "IfcZone")) keptFromFile++;
    }
  }
  const removed = new Map<number, Set<number>>();
  const changes = assignments.filter(({ number, member, zone, share }) => {
    const steps = inFile.get(`${member.stepId} ${zone.stepId}`) ?? [];
    const replaced = steps.filter(({ type }) => type === "ASSIGNED_TO");
    if (share !== "plain" && replaced.length < steps.length && isA(member, "IfcGroup")) {
      faults.push({
        number,
        fault: "the file makes this zone a part of the other, which a sheet cannot change; change the model",
      });
      return false;
    }
    if (replaced.length === 1 && (replaced[0]?.properties.factor ?? "plain") === share) return false;
    for (const { stepId } of replaced)
      removed.set(stepId, (removed.get(stepId) ?? new Set<number>()).add(member.stepId));
    return share !== "none";
  });
  return { changes, removed, keptFromFile };
}

function report(unmatched: RowFault[], byArea: Apportioned, { findings, isNew }: SheetOptions): void {
  // While rows are bad, a zone may lack the very rooms that `by area` goes by.
  if (isNew && unmatched.length + byArea.faults.length > 0)
    throw refuse(unmatched.length > 0 ? unmatched : byArea.faults);
  for (const fault of unmatched) {
    const what = fault.loss
      ? `${printable(fault.loss)} Row ${fault.number} of the share sheet is left out.`
      : `Row ${fault.number} of the share sheet is left out: ${sentenceOf(fault)}`;
    const message = `${what} Check the letting on the plan, or download the sheet anew and correct it.`;
    findings.add("SHEET_ROW_UNMATCHED", null, message);
  }
  for (const fault of byArea.faults) {
    const message = `Row ${fault.number} of the share sheet gives no sound share: ${sentenceOf(fault)}`;
    findings.add("SHEET_ROW_UNMATCHED", null, message, "error");
  }
  for (const fault of byArea.zeroShares) {
    findings.add("SHEET_ZERO_SHARE", null, `Row ${fault.number} of the share sheet: ${sentenceOf(fault)}`);
    findings.addToScope("SHEET_ZERO_SHARE", { objects: fault.zones });
  }
}

/** Applies a share sheet's rows to a model, which stays as it is. */
export function applySheet(original: Model, sheet: Sheet, options: SheetOptions): AppliedSheet {
  const { assignments, newZones: zones, floor, faults, kept } = matchRows(original, sheet.rows, options);
  const { changes, removed, keptFromFile } = findChanges(original, assignments, faults);
  const remaining = withoutMembers(original.relationships, removed);
  const firstStepId = firstFreeStepId(original) - zones.length;
  const stated = toRelationships(
    changes.filter((change) => !isByArea(change)),
    firstStepId,
  );
  const objects = new Map([...original.objects, ...zones.map((zone) => [zone.stepId, zone] as const)]);
  const model = { ...original, objects, floor, relationships: [...remaining, ...stated] };
  const byArea = apportionByArea(model, changes.filter(isByArea));
  const { systemRows } = options;
  const zoneFaults = [...sheet.faults, ...faults];
  const systemFaults = systemRows ? [...sheet.systemFaults, ...systemRows.faults] : [];
  report([...zoneFaults, ...systemFaults], byArea, options);

  const added = [...stated, ...toRelationships(byArea.factored, firstStepId - stated.length, { byArea: true })];
  const applied = { ...model, relationships: [...remaining, ...added] };
  const slips = options.isNew ? findSlipFaults(applied, assignments, changes) : [];
  if (slips.length > 0) throw refuse(slips);
  checkNewNames(original, zones, options.findings);
  const { keys, byKey } = original.spaceValues;
  return {
    model: applied,
    zones,
    added,
    removed,
    excluded: [...floor.spaces.keys()].filter((stepId) => floor.kindOf(stepId) === "excluded"),
    keptFromFile,
    badRowsOf: [
      ...(zoneFaults.length + byArea.faults.length > 0 ? (["zones"] as const) : []),
      ...(systemFaults.length > 0 ? (["systems"] as const) : []),
    ],
    snapshot: {
      ...kept,
      systemRows: systemRows?.kept,
      bindings: { ...kept.bindings, ...systemRows?.bindings },
      fileSteps: stepsOf(original),
      spaceValues: { keys, byKey: [...byKey].map(([key, values]) => [key, [...values]]) },
    },
  };
}
