import type { Model } from "../model.ts";

/** What a model's zones hold together, with no floor counted twice. */
export interface FloorTotals {
  /** The area of the spaces in zones. It is null if there are such spaces and none of them has an area. */
  zonedArea: number | null;
  /** The floor that some zone counts beyond the model's rooms, such as a let terrace. It is null if there is none. */
  otherFloor: number | null;
  /** The number of spaces in `otherFloor` that have no area. */
  otherFloorMissing: number;
}

/** Adds up a model's floor. `zoned` holds the step ids of the spaces that some zone counts. */
export function floorTotals({ objects, floor }: Model, zoned: Set<number>): FloorTotals {
  const sumOf = (spaces: number[]): number | null => {
    const areas = spaces.toSorted((a, b) => a - b).flatMap((space) => objects.get(space)?.area ?? []);
    return areas.length > 0 ? areas.reduce((sum, area) => sum + area, 0) : null;
  };
  const rooms = [...floor.spaces.keys()].filter((space) => floor.kindOf(space) === "room");
  const held = new Set([...rooms, ...zoned]);
  const outermost = [...held].filter((space) => ![...floor.covering.above(space)].some((outer) => held.has(outer)));
  const others = outermost.filter((space) => floor.kindOf(space) !== "room");
  // An outline that is let in place of its rooms brings its walls with it, so no zone comes to over 100%.
  const beneath = floor.counting(
    new Set(others.flatMap((space) => [...floor.covering.below(space)].filter((inner) => held.has(inner)))),
  );
  const withOthers = Math.max(sumOf(others) ?? 0, sumOf(beneath) ?? 0);
  const roomsBeneath = sumOf(beneath.filter((space) => floor.kindOf(space) === "room")) ?? 0;
  return {
    zonedArea: zoned.size === 0 ? 0 : sumOf(floor.counting(zoned)),
    otherFloor: withOthers > roomsBeneath ? withOthers - roomsBeneath : null,
    otherFloorMissing: others.filter((space) => objects.get(space)?.area === undefined).length,
  };
}
