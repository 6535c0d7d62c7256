import { appendTo } from "@sheaf/core";
import { SpaceIndex, type BuildingSpace } from "./space-index.ts";

/** How a space repeats one of another model. */
export interface Repeat {
  original: BuildingSpace;
  /** The repeat also overlaps other originals, as where an engineer has merged rooms. */
  spansOthers: boolean;
  /** The repeat has the original's GlobalId, but does not overlap it. */
  liesElsewhere: boolean;
}

/** Walls and rounding give slivers of overlap, up to this share of a space. */
const SLIVER = 0.1;

function repeatByShape(space: BuildingSpace, originals: SpaceIndex): Repeat | undefined {
  const { extent } = space;
  if (!extent) return undefined;
  const overlaps = originals
    .meeting(extent)
    .filter(({ isSpatialZone }) => isSpatialZone === space.isSpatialZone)
    .map((original) => ({ original, shared: extent.sharedWith(original.extent) }))
    .sort((a, b) => b.shared - a.shared || a.original.extent.area - b.original.extent.area);
  // An outline is in no model's area, so a room that only an outline covers is new floor.
  const counted = overlaps.filter(({ original }) => space.isOutline || !original.isOutline);
  const [best] = counted;
  if (!best || 2 * counted.reduce((sum, { shared }) => sum + shared, 0) <= extent.area) return undefined;
  const spansOthers = counted
    .slice(1)
    .some(({ original, shared }) => shared > SLIVER * Math.min(extent.area, original.extent.area));
  return { original: best.original, spansOthers, liesElsewhere: false };
}

/** Storeys whose elevations differ by more than this many metres are not the same. */
const OTHER_STOREY_METRES = 2;

/** Without both shapes, only the storeys can tell. Files name theirs differently, so the elevations must differ too. */
function liesElsewhere(space: BuildingSpace, other: BuildingSpace): boolean {
  const { extent, storey, elevation = NaN } = space;
  if (extent && other.extent)
    return extent.sharedWith(other.extent) <= SLIVER * Math.min(extent.area, other.extent.area);
  const isNamedAlike = storey !== undefined && storey === other.storey;
  return !isNamedAlike && Math.abs(elevation - (other.elevation ?? NaN)) > OTHER_STOREY_METRES;
}

/** A file that began as a copy of another has that one's GlobalIds on rooms of its own. */
function repeatByGlobalId(space: BuildingSpace, sameId: BuildingSpace[]): BuildingSpace | undefined {
  const isRenamed = ({ name }: BuildingSpace): boolean =>
    name !== undefined && space.name !== undefined && name !== space.name;
  return sameId.find((other) => !liesElsewhere(space, other)) ?? sameId.find((other) => !isRenamed(other));
}

/** Finds the spaces that repeat one of an earlier model: they have its GlobalId, or mostly lie where it does. */
export function findRepeats(spacesByModel: BuildingSpace[][]): Map<BuildingSpace, Repeat> {
  const repeats = new Map<BuildingSpace, Repeat>();
  const byGlobalId = new Map<string | undefined, BuildingSpace[]>();
  let originals: BuildingSpace[] = [];
  for (const spaces of spacesByModel.filter(({ length }) => length > 0)) {
    const index = new SpaceIndex(originals);
    for (const space of spaces) {
      const twin = repeatByGlobalId(space, byGlobalId.get(space.globalId) ?? []);
      const repeat = twin
        ? {
            original: repeats.get(twin)?.original ?? twin,
            spansOthers: false,
            liesElsewhere: twin.extent !== undefined && space.extent?.sharedWith(twin.extent) === 0,
          }
        : repeatByShape(space, index);
      if (repeat) repeats.set(space, repeat);
    }
    for (const space of spaces) if (space.globalId) appendTo(byGlobalId, space.globalId, space);
    originals = originals.concat(spaces.filter((space) => !repeats.has(space)));
  }
  return repeats;
}
