import type { Limits } from "@sheaf/core";
import { Floor, type SpaceFacts } from "./floor/floor.ts";
import { isA, isSpace, type IfcObject, type Model, type Origin, type Relationship } from "./model.ts";
import type { Feeds } from "./systems/feeds.ts";

export interface SnapshotObject {
  stepId: number;
  ifcClass: string;
  kind: "zone" | "group" | "space" | "member";
  globalId?: string;
  name?: string;
  longName?: string;
  storey?: string;
  /** A space's own area, or a zone's weighted total. */
  area?: number;
  coefficient?: number;
  isExcluded?: true;
  source?: Origin;
}

/** A `part` is a group that is PART_OF another, rather than assigned to it. */
export interface SnapshotStep {
  member: number;
  group: number;
  factor?: number;
  part?: true;
  byArea?: true;
  byRule?: true;
  source?: Origin;
}

/** The space or element that a share sheet's row named when it last applied. */
export type Binding = Pick<SnapshotObject, "globalId" | "name" | "longName" | "area">;

/** A row of a share sheet that has a system, with cells that name the same objects when they are read again. */
export interface SnapshotSystemRow {
  system: string;
  member: string;
  where: string;
  share: string | number;
  /** A row that names its member has the rest. `isInWithout` tells whether the member would be in without the row. */
  memberName?: string;
  memberStepId?: number;
  systemStepId?: number;
  isInWithout?: boolean;
}

/** A share sheet as it applied to one revision. A share is a factor, or one of the sheet's words. */
export interface SnapshotSheet {
  /** The rows that name their member. A row that excludes its member has no zone. */
  named: { zone?: number; member: number; share: string | number }[];
  /** The rows that pick spaces or make zones by rule, as they are written and in their order. */
  rules: { zone: string; member: string; where: string; share: string | number }[];
  systemRows?: SnapshotSystemRow[];
  /** The space or element that each row named, by row number. */
  bindings: Record<number, Binding>;
  /**
   * The file's own steps and the values that the rules go by are kept, so that another sheet can be tried without the
   * file.
   */
  fileSteps: SnapshotStep[];
  spaceValues: { keys: string[]; byKey: [string, [number, string[]][]][] };
}

/** What stays of a revision once its nodes are cleared: groups, spaces, direct members, and the steps between them. */
export interface Snapshot {
  version: 1;
  objects: SnapshotObject[];
  steps: SnapshotStep[];
  /**
   * The file's assignments that the share sheet removes. Only reader version 1 kept these, and it kept neither `spaces`
   * nor `sheet`.
   */
  withdrawn: { member: number; group: number }[];
  spaces?: SpaceFacts[];
  sheet?: SnapshotSheet;
  /** The boards and what names them, which the links of a building are made from. */
  feeds?: Feeds;
}

export function stepsOf({ objects, relationships }: Model): SnapshotStep[] {
  const isGroup = (stepId: number): boolean => isA(objects.get(stepId), "IfcGroup");
  return relationships.flatMap(({ type, starts, end, properties: { factor, byRule, source } }): SnapshotStep[] => {
    if (type === "ASSIGNED_TO")
      return starts.map((member) => ({ member, group: end, factor, byRule: byRule ? true : undefined, source }));
    return type === "PART_OF" && isGroup(end)
      ? starts.filter(isGroup).map((member) => ({ member, group: end, part: true }))
      : [];
  });
}

function kindOf(object: IfcObject): SnapshotObject["kind"] {
  if (isA(object, "IfcGroup")) return isA(object, "IfcZone") ? "zone" : "group";
  return isSpace(object) ? "space" : "member";
}

export function takeSnapshot(
  model: Model,
  zoneAreas: Map<number, number>,
  more: Pick<Snapshot, "sheet" | "feeds"> = {},
): Snapshot {
  const { objects, floor } = model;
  const steps = stepsOf(model);
  const members = new Set(steps.map(({ member }) => member));
  const kept: SnapshotObject[] = [];
  for (const object of objects.values()) {
    const { stepId, ifcClass, area = zoneAreas.get(stepId) } = object;
    const kind = kindOf(object);
    const isExcluded = floor.kindOf(stepId) === "excluded" || undefined;
    if (kind !== "member" || members.has(stepId))
      kept.push({ ...object, ifcClass: ifcClass.name, kind, area, isExcluded });
  }
  return { version: 1, objects: kept, steps, withdrawn: [], spaces: [...floor.spaces.values()], ...more };
}

const LABELS = { zone: ["IfcZone", "IfcGroup"], group: ["IfcGroup"], space: [], member: [] };

function modelFrom(objects: SnapshotObject[], steps: SnapshotStep[], floor: Floor, sheet?: SnapshotSheet): Model {
  const { keys = [], byKey = [] } = sheet?.spaceValues ?? {};
  const withClass = (object: SnapshotObject): IfcObject => ({
    ...object,
    // A zone's area there is its total, which is no area of its own.
    area: object.kind === "space" ? object.area : undefined,
    ifcClass: { name: object.ifcClass, labels: [object.ifcClass, ...LABELS[object.kind]] },
  });
  return {
    schema: "IFC4",
    objects: new Map(objects.map((object) => [object.stepId, withClass(object)])),
    relationships: steps.map(({ member, group, factor, part }, stepId): Relationship => ({
      type: part ? "PART_OF" : "ASSIGNED_TO",
      stepId,
      starts: [member],
      end: group,
      properties: factor === undefined ? {} : { factor },
    })),
    floor,
    spaceValues: { keys, byKey: new Map(byKey.map(([key, values]) => [key, new Map(values)])) },
  };
}

/** Returns a revision's groups and spaces. Returns undefined for a snapshot of reader version 1. */
export function modelOf({ objects, steps, spaces }: Snapshot, limits: Limits): Model | undefined {
  const excluded = new Set(objects.filter(({ isExcluded }) => isExcluded).map(({ stepId }) => stepId));
  return spaces && modelFrom(objects, steps, new Floor(spaces, limits, excluded));
}

/** Returns the same as its file has them, without its share sheet. */
export function fileModelOf({ objects, steps, spaces, sheet }: Snapshot, limits: Limits): Model | undefined {
  const ofFile = objects.filter(({ stepId }) => stepId >= 0);
  const fileSteps = (sheet?.fileSteps ?? steps).filter(({ member, group }) => member >= 0 && group >= 0);
  return spaces && modelFrom(ofFile, fileSteps, new Floor(spaces, limits), sheet);
}
