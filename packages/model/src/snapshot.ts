import { isA, isSpace, type Model } from "./model.ts";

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
}

/** What stays of a revision once its nodes are cleared: groups, spaces, direct members, and the steps between them. */
export interface Snapshot {
  version: 1;
  objects: SnapshotObject[];
  /** A `part` is a group that is PART_OF another, rather than assigned to it. */
  steps: { member: number; group: number; factor?: number; part?: true; byArea?: true }[];
  /** The file's assignments that the share sheet removes. */
  withdrawn: { member: number; group: number }[];
}

export function takeSnapshot(
  { objects, relationships }: Model,
  zoneAreas: Map<number, number>,
  withdrawn: Snapshot["withdrawn"] = [],
): Snapshot {
  const isGroup = (stepId: number): boolean => isA(objects.get(stepId), "IfcGroup");
  const steps = relationships.flatMap(({ type, starts, end, properties: { factor, byArea } }): Snapshot["steps"] => {
    if (type === "ASSIGNED_TO")
      return starts.map((member) => ({ member, group: end, factor, byArea: byArea ? true : undefined }));
    return type === "PART_OF" && isGroup(end)
      ? starts.filter(isGroup).map((member) => ({ member, group: end, part: true }))
      : [];
  });
  const members = new Set(steps.map(({ member }) => member));
  const kept: SnapshotObject[] = [];
  for (const object of objects.values()) {
    const kind = isA(object, "IfcZone")
      ? "zone"
      : isGroup(object.stepId)
        ? "group"
        : isSpace(object)
          ? "space"
          : "member";
    if (kind === "member" && !members.has(object.stepId)) continue;
    kept.push({ ...object, ifcClass: object.ifcClass.name, kind, area: object.area ?? zoneAreas.get(object.stepId) });
  }
  return { version: 1, objects: kept, steps, withdrawn };
}
