import { groupBy, SheafError, type ModelKey } from "@sheaf/core";
import type { FindingLog, IfcClass, IfcObject, Model, Relationship, Snapshot } from "@sheaf/model";
import { apportionByArea } from "./by-area.ts";
import { stableGlobalId } from "./global-id.ts";
import { matchRows, type Assignment } from "./match-rows.ts";
import type { RowFault, Sheet } from "./read-sheet.ts";

export interface AppliedSheet {
  /** The model with the sheet applied. */
  model: Model;
  /** The zones that only the sheet names. */
  zones: IfcObject[];
  added: Relationship[];
  /** By the step id of one of the file's relationships, the members that leave it. */
  removed: Map<number, Set<number>>;
  /** The file's assignments that the share `none` removes. */
  withdrawn: Snapshot["withdrawn"];
}

export interface SheetOptions {
  key: ModelKey;
  zoneClass: IfcClass;
  /** Given for a stored sheet, whose bad rows are findings. Without it, any bad row refuses the sheet. */
  findings?: FindingLog;
}

const sentence = ({ fault }: RowFault): string => (fault.endsWith("?") ? fault : `${fault}.`);

function refuse(faults: RowFault[]): SheafError {
  const lines = faults.sort((a, b) => a.number - b.number).map((fault) => `Row ${fault.number}: ${sentence(fault)}`);
  const count = new Set(faults.map(({ number }) => number)).size;
  return new SheafError(
    "BAD_SHEET",
    `The share sheet has ${count === 1 ? "a bad row" : `${count} bad rows`}, so nothing was changed.\n${lines.join("\n")}`,
  );
}

/** One relationship for each zone and share. */
function toRelationships(
  rows: Assignment[],
  firstStepId: number,
  extra: Relationship["properties"] = {},
): Relationship[] {
  const alike = groupBy(rows, ({ zone, share }) => `${zone.stepId} ${share}`);
  return [...alike.values()].map((same, place) => {
    const [{ zone, share }] = same as [Assignment];
    const globalId = stableGlobalId(
      zone.globalId,
      zone.name,
      share,
      same.map(({ member }) => [member.globalId, member.name]),
    );
    const properties = { globalId, source: "sheet", ...extra, ...(typeof share === "number" ? { factor: share } : {}) };
    return {
      type: "ASSIGNED_TO",
      stepId: firstStepId - place,
      globalId,
      starts: same.map(({ member }) => member.stepId),
      end: zone.stepId,
      properties,
    };
  });
}

/** Applies a share sheet's rows to a model, which stays as it is. */
export function applySheet(original: Model, sheet: Sheet, options: SheetOptions): AppliedSheet {
  const { assignments, newZones: zones, faults } = matchRows(original, sheet.rows, options);
  const inFile = new Map<string, Relationship[]>(
    assignments.map(({ member, zone }) => [`${member.stepId} ${zone.stepId}`, []]),
  );
  for (const relationship of original.relationships) {
    if (relationship.type !== "ASSIGNED_TO" && relationship.type !== "PART_OF") continue;
    for (const start of relationship.starts) inFile.get(`${start} ${relationship.end}`)?.push(relationship);
  }
  const removed = new Map<number, Set<number>>();
  const withdrawn: Snapshot["withdrawn"] = [];
  const changes = assignments.filter(({ number, member, zone, share }) => {
    const steps = inFile.get(`${member.stepId} ${zone.stepId}`) ?? [];
    const replaced = steps.filter(({ type }) => type === "ASSIGNED_TO");
    if (share !== "plain" && replaced.length < steps.length && member.ifcClass.labels.includes("IfcGroup")) {
      faults.push({
        number,
        fault: "the file makes this zone a part of the other, which a sheet cannot change; change the model",
      });
      return false;
    }
    if (replaced.length === 1 && (replaced[0]?.properties.factor ?? "plain") === share) return false;
    for (const { stepId } of replaced)
      removed.set(stepId, (removed.get(stepId) ?? new Set<number>()).add(member.stepId));
    if (share === "none" && replaced.length > 0) withdrawn.push({ member: member.stepId, group: zone.stepId });
    return share !== "none";
  });

  const kept = original.relationships
    .map((one) =>
      removed.has(one.stepId)
        ? { ...one, starts: one.starts.filter((start) => !removed.get(one.stepId)?.has(start)) }
        : one,
    )
    .filter(({ starts }) => starts.length > 0);
  const stated = toRelationships(
    changes.filter(({ share }) => share !== "by area"),
    -zones.length - 1,
  );
  const objects = new Map([...original.objects, ...zones.map((zone) => [zone.stepId, zone] as const)]);
  const byArea = apportionByArea(
    { ...original, objects, relationships: [...kept, ...stated] },
    changes.filter(({ share }) => share === "by area"),
  );
  const added = [...stated, ...toRelationships(byArea.factored, -zones.length - stated.length - 1, { byArea: true })];

  const unmatched = [...sheet.faults, ...faults];
  // While rows are bad, a zone may lack the very rooms that `by area` goes by.
  if (!options.findings && unmatched.length + byArea.faults.length > 0)
    throw refuse(unmatched.length > 0 ? unmatched : byArea.faults);
  for (const fault of unmatched) {
    options.findings?.add(
      "SHEET_ROW_UNMATCHED",
      null,
      `Row ${fault.number} of the share sheet is left out: ${sentence(fault)} Import a corrected sheet.`,
    );
  }
  for (const fault of byArea.faults) {
    options.findings?.add(
      "SHEET_ROW_UNMATCHED",
      null,
      `Row ${fault.number} of the share sheet gives no sound share: ${sentence(fault)}`,
      "error",
    );
  }
  return { model: { ...original, objects, relationships: [...kept, ...added] }, zones, added, removed, withdrawn };
}
