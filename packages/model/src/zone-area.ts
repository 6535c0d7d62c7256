import { areaSumsOf, type AreaSums } from "./area-sums.ts";
import type { Model } from "./model.ts";
import type { Membership } from "./weights.ts";

/** Returns undefined if no space has an area, or if one that has an area lacks its weight. */
export function areaFromSums({ counted, weighted, sum }: AreaSums): number | undefined {
  return counted > 0 && counted === weighted && Number.isFinite(sum) ? sum : undefined;
}

/** As `rental-shares` adds it up. */
export function zoneArea(model: Model, memberships: Membership[]): number | undefined {
  return areaFromSums(areaSumsOf(model, memberships));
}
