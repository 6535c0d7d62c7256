import type { FindingLog } from "../finding-log.ts";
import type { Model } from "../model.ts";
import type { OverlappingRooms } from "./overlapping-rooms.ts";

/** Adds up the part of a model's floor area that some finding puts in doubt, in m². Each room counts once. */
export function areaInDoubt(
  { objects, floor }: Model,
  findings: FindingLog,
  overlapping: OverlappingRooms | undefined,
): number {
  const isUnitAssumed = findings.scopeOf("UNIT_ASSUMED").units.has("m²");
  const doubted = (["AREA_IMPLAUSIBLE", "OUTDOOR_SUSPECTED", "SHAPE_UNREAD"] as const).map(
    (code) => findings.scopeOf(code).objects,
  );
  const surplus = overlapping?.surplusAreas;
  let sum = 0;
  for (const stepId of floor.spaces.keys()) {
    if (floor.kindOf(stepId) !== "room") continue;
    const isInDoubt = isUnitAssumed || doubted.some((rooms) => rooms.has(stepId));
    sum += (isInDoubt ? objects.get(stepId)?.area : surplus?.get(stepId)) ?? 0;
  }
  return sum;
}
