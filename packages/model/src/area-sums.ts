import { isA, type Model } from "./model.ts";
import type { Membership } from "./weights.ts";

/** What queries/rollup.cypher would find by going through a group's members that are not groups, for the measure `area`. */
export interface AreaSums {
  members: number;
  /** Those that give way to others of the same floor. */
  covered: number;
  /** Of the rest, those that have an area. */
  counted: number;
  /** Of the rest, those that have no weight. */
  undefinedWeights: number;
  /** Of the counted, those that have a weight. */
  weighted: number;
  /** Their weights times their areas. It is the group's area only if all that are counted are weighted. */
  sum: number;
}

export function areaSumsOf({ objects }: Model, memberships: Membership[]): AreaSums {
  const sums = { members: 0, covered: 0, counted: 0, undefinedWeights: 0 };
  const parts: { member: number; area: number }[] = [];
  for (const { member, weight, covered } of memberships) {
    const object = objects.get(member);
    if (isA(object, "IfcGroup")) continue;
    sums.members++;
    if (covered) {
      sums.covered++;
      continue;
    }
    if (weight === undefined) sums.undefinedWeights++;
    if (object?.area === undefined) continue;
    sums.counted++;
    if (weight !== undefined) parts.push({ member, area: weight * object.area });
  }
  // The queries add in this order too, and so give the same last digit.
  parts.sort((a, b) => a.member - b.member);
  return { ...sums, weighted: parts.length, sum: parts.reduce((sum, { area }) => sum + area, 0) };
}
