import { compareText, groupBy } from "@sheaf/core";
import { isA, Nesting, weighModel, zoneArea, type IfcObject, type Model } from "@sheaf/model";
import { ownFactor } from "./allocation.ts";

/** Who holds what within one whole. */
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

export function lettingOf(model: Model, isWhole: (zone: IfcObject) => boolean): Letting {
  const { objects, relationships, floor } = model;
  const nesting = new Nesting(relationships, (stepId) => objects.get(stepId));
  const steps = nesting.groups.find(({ stepId }) => isWhole(objects.get(stepId) as IfcObject))?.steps ?? [];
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
  const hasWeights = [...weighed.values()].every((all) => all.every(({ weight }) => weight !== undefined));
  const tenants = lines.map((line) => ({
    ...line,
    percent: hasWeights && line.area !== null && sum > 0 ? (100 * (line.area * line.factor)) / sum : null,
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
