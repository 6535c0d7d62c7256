import type { Model } from "./model.ts";
import type { Membership } from "./weights.ts";

/**
 * Gives a zone's weighted area where there is no graph to ask: for a snapshot, and for the preview of a letting. Returns
 * undefined if no space has an area, or if one that has an area lacks its weight.
 */
export function zoneArea({ objects }: Model, memberships: Membership[]): number | undefined {
  let sum: number | undefined;
  // The queries add in this order too, and so give the same last digit.
  for (const { member, weight, covered } of memberships.toSorted((a, b) => a.member - b.member)) {
    const area = objects.get(member)?.area;
    if (covered || area === undefined) continue;
    if (weight === undefined) return undefined;
    sum = (sum ?? 0) + weight * area;
  }
  return Number.isFinite(sum) ? sum : undefined;
}
