import { isSpace, type Model } from "./model.ts";
import type { Membership } from "./weights.ts";

/** As `rental-shares` adds it up. Returns undefined if no space has an area, or if one that has an area lacks its weight. */
export function zoneArea({ objects }: Model, memberships: Membership[]): number | undefined {
  const parts = memberships.flatMap(({ member, weight = NaN, covered }) => {
    const object = objects.get(member);
    return !covered && isSpace(object) && object?.area !== undefined ? weight * object.area : [];
  });
  const area = parts.reduce((sum, part) => sum + part, 0);
  return parts.length > 0 && Number.isFinite(area) ? area : undefined;
}
