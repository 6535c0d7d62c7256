import { areaSumsOf } from "./area-sums.ts";
import type { Model } from "./model.ts";
import type { Membership } from "./weights.ts";

/** As `rental-shares` adds it up. Returns undefined if no space has an area, or if one that has an area lacks its weight. */
export function zoneArea(model: Model, memberships: Membership[]): number | undefined {
  const { counted, weighted, sum } = areaSumsOf(model, memberships);
  return counted > 0 && counted === weighted && Number.isFinite(sum) ? sum : undefined;
}
