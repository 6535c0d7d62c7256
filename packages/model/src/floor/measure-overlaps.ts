import { Extent } from "../building/extent.ts";
import type { Footprint } from "../building/layout.ts";
import { SpaceIndex, type BuildingSpace } from "../building/space-index.ts";
import type { SpaceFacts } from "./floor.ts";

/** Floors that are further apart in height, in metres, are two floors, as with a gallery in a hall or a ceiling void. */
const SAME_FLOOR_METRES = 1;
/** Walls and rounding give slivers of overlap, up to this share of the smaller room. */
const SLIVER = 0.1;
/** A room is found to lie on no more larger ones than this, so that a heap of rooms does not give every pair. */
const MAX_LIES_ON = 16;

export interface MeasuredRoom {
  facts: SpaceFacts;
  footprint: Footprint;
}

function boxesShare(a: Extent, b: Extent): number {
  const width = Math.min(a.east, b.east) - Math.max(a.west, b.west);
  return width * (Math.min(a.north, b.north) - Math.max(a.south, b.south));
}

/** Marks the rooms with the very same shape as an earlier one, and returns the others. */
function withoutCopies(rooms: MeasuredRoom[]): MeasuredRoom[] {
  const firsts = new Map<string, MeasuredRoom>();
  for (const room of rooms) {
    const shape = JSON.stringify(room.footprint);
    const first = firsts.get(shape);
    if (first) room.facts.copyOf = first.facts.stepId;
    else firsts.set(shape, room);
  }
  return [...firsts.values()];
}

/** Notes in the rooms' facts which of them lie on each other, as `copyOf` and `liesOn`. */
export function measureOverlaps(rooms: MeasuredRoom[]): void {
  const distinct = withoutCopies(rooms.filter(({ footprint }) => footprint.rings.length > 0));
  const factsOf = new Map(distinct.map(({ facts }) => [facts.stepId, facts]));
  // Extents overlap where they share over half their height. With one height for all, only that of the floor matters.
  const spaces = distinct.map(({ facts: { stepId }, footprint }) => {
    const extent = new Extent({ ...footprint, top: footprint.bottom + 2 * SAME_FLOOR_METRES });
    return { stepId, model: 0, isSpatialZone: false, isOutline: false, coveredBy: [], extent } satisfies BuildingSpace;
  });
  const index = new SpaceIndex(spaces);
  for (const { stepId, extent } of spaces) {
    let found = 0;
    for (const other of index.meeting(extent)) {
      // The smaller room of a pair makes the comparison, so a hall is compared with every room in it.
      const isLarger = (other.extent.area - extent.area || other.stepId - stepId) > 0;
      if (!isLarger || boxesShare(extent, other.extent) <= SLIVER * extent.area) continue;
      const shared = extent.sharedWith(other.extent);
      if (shared <= SLIVER * extent.area) continue;
      ((factsOf.get(stepId) as SpaceFacts).liesOn ??= []).push([other.stepId, shared / extent.area]);
      ((factsOf.get(other.stepId) as SpaceFacts).liesOn ??= []).push([stepId, shared / other.extent.area]);
      if (++found === MAX_LIES_ON) break;
    }
  }
}
