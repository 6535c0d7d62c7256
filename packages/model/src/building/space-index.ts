import { groupBy } from "@sheaf/core";
import Flatbush from "flatbush";
import { Extent } from "./extent.ts";
import type { Layout, LayoutSpace, Position } from "./layout.ts";

/** An element may lie this many metres beside a space, above its ceiling and below its floor. */
const BESIDE = 0.5;
const ABOVE = 1.5;
const BELOW = 0.1;
/** A second space that is at most this much further away is named too. */
const AS_NEAR = 0.05;
const EXACT = 0.001;
/** Flatbush indexes two dimensions only, so there is one index for each slice of this many metres of height. */
const SLICE_METRES = 4;
/** A space of absurd height is filed under no more slices than this. */
const MAX_SLICES = 1_000;

/** A space of one of a building's models. */
export interface BuildingSpace extends LayoutSpace {
  /** The model's index in the building's list. */
  model: number;
  extent: Extent | undefined;
}

export interface Nearby {
  space: BuildingSpace;
  how: "inside" | "near";
}

type MeasuredSpace = BuildingSpace & { extent: Extent };
type Box = Pick<Extent, "west" | "south" | "east" | "north" | "bottom" | "top">;

interface Candidate {
  space: MeasuredSpace;
  rank: number;
  distance: number;
}

const sliceAt = (height: number): number => Math.floor(height / SLICE_METRES);

function slicesOf({ bottom, top }: Box): number[] {
  const lowest = sliceAt(bottom);
  const count = Math.min(MAX_SLICES, sliceAt(top) - lowest + 1);
  const slices: number[] = [];
  for (let index = 0; index < count; index++) slices.push(lowest + index);
  return slices;
}

function byNearness(a: Candidate, b: Candidate): number {
  return (
    a.rank - b.rank ||
    a.distance - b.distance ||
    a.space.extent.area - b.space.extent.area ||
    a.space.stepId - b.space.stepId
  );
}

/** Finds spaces by where they are. */
export class SpaceIndex {
  private readonly slices = new Map<number, { spaces: MeasuredSpace[]; boxes: Flatbush }>();

  constructor(all: BuildingSpace[]) {
    const filed = all
      .filter((space): space is MeasuredSpace => space.extent !== undefined)
      .flatMap((space) => slicesOf(space.extent).map((slice) => ({ space, slice })));
    for (const [slice, entries] of groupBy(filed, (entry) => entry.slice)) {
      const spaces = entries.map(({ space }) => space);
      const boxes = new Flatbush(spaces.length);
      for (const { extent } of spaces) boxes.add(extent.west, extent.south, extent.east, extent.north);
      boxes.finish();
      this.slices.set(slice, { spaces, boxes });
    }
  }

  get isEmpty(): boolean {
    return this.slices.size === 0;
  }

  /** Returns the spaces whose bounding boxes meet the given box. */
  meeting(box: Box): MeasuredSpace[] {
    const found: MeasuredSpace[] = [];
    const slices = slicesOf(box);
    for (const slice of slices) {
      const { spaces = [], boxes } = this.slices.get(slice) ?? {};
      for (const index of boxes?.search(box.west, box.south, box.east, box.north) ?? []) {
        const space = spaces[index] as MeasuredSpace;
        const { bottom, top } = space.extent;
        // A space that is filed under several of these slices is taken from the lowest.
        if (slice !== slices[0] && slice !== sliceAt(bottom)) continue;
        if (bottom <= box.top && top >= box.bottom) found.push(space);
      }
    }
    return found;
  }

  /** Returns the spaces whose bounding boxes come within `metres` of a position. */
  around([x, y, z]: Position, metres: number): MeasuredSpace[] {
    const inPlan = { west: x - metres, east: x + metres, south: y - metres, north: y + metres };
    return this.meeting({ ...inPlan, bottom: z - metres, top: z + metres });
  }

  /**
   * Returns the space at a position, and then any that is about as near. Inside beats beside, which beats above or
   * below.
   */
  locate([x, y, z]: Position): Nearby[] {
    const near: Candidate[] = [];
    const reach = BESIDE + EXACT;
    const inPlan = { west: x - reach, east: x + reach, south: y - reach, north: y + reach };
    for (const space of this.meeting({ ...inPlan, bottom: z - ABOVE, top: z + BELOW + EXACT })) {
      const above = Math.max(0, z - space.extent.top);
      const below = Math.max(0, space.extent.bottom - z);
      const beside = above <= ABOVE && below <= BELOW ? space.extent.distanceTo(x, y) : Infinity;
      const rank = (above + below > EXACT ? 2 : 0) + (beside > EXACT ? 1 : 0);
      // Elements hang above ceilings far more often than they lie below floors.
      const distance = Math.round((beside + above + 3 * below) / EXACT) * EXACT;
      if (beside <= BESIDE) near.push({ space, rank, distance });
    }
    if (near.length === 0) return [];
    // An outline also takes in the walls, so it would beat the room that a socket belongs to.
    const rooms = near.filter(({ space }) => !space.isOutline);
    const candidates = rooms.length > 0 ? rooms : near;
    const best = candidates.reduce((best, other) => (byNearness(other, best) < 0 ? other : best));
    const isSameFloor = ({ model, stepId, coveredBy }: BuildingSpace): boolean =>
      model === best.space.model && (best.space.coveredBy.includes(stepId) || coveredBy.includes(best.space.stepId));
    const rivals = candidates.filter(
      (other) => other !== best && other.distance <= best.distance + AS_NEAR && !isSameFloor(other.space),
    );
    return [best, ...rivals.sort(byNearness)].map(({ space, rank }) => ({
      space,
      how: rank === 0 ? "inside" : "near",
    }));
  }
}

/** Returns the spaces of the model at the index `model`, each with its extent. */
export function measureSpaces({ spaces }: Layout, model: number): BuildingSpace[] {
  return spaces.map((space) => ({
    ...space,
    model,
    extent: space.footprint?.rings.length ? new Extent(space.footprint) : undefined,
  }));
}

/** A spatial zone is never an element's room. */
export const indexRooms = (spaces: BuildingSpace[]): SpaceIndex =>
  new SpaceIndex(spaces.filter((space) => !space.isSpatialZone));
