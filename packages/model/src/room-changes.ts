// Compares the rooms of two revisions, from their snapshots.
import { readLimits } from "@sheaf/core";
import { Floor } from "./floor/floor.ts";
import type { Snapshot, SnapshotObject } from "./snapshot.ts";

/** What `changes` needs to know of one revision. Both are null where its snapshot does not tell rooms from other spaces. */
export interface RoomTotals {
  rooms: number | null;
  /** The area is null too where no room has one. */
  area: number | null;
}

export interface RoomChanges {
  added: SnapshotObject[];
  removed: SnapshotObject[];
  kept: [before: SnapshotObject, after: SnapshotObject][];
}

/** The model was within its limits when it was imported. */
const NO_LIMITS = { ...readLimits({}), memberships: Infinity };

/** Lists the rooms, with those that a sheet excludes. The first reader did not tell rooms from outlines and parts. */
function roomsOf({ objects, spaces }: Snapshot): SnapshotObject[] {
  const floor = spaces && new Floor(spaces, NO_LIMITS);
  return objects.filter(({ stepId, ifcClass }) => (floor ? floor.kindOf(stepId) === "room" : ifcClass === "IfcSpace"));
}

/** Adds up a model's floor area, in the order in which the queries do. */
export function roomTotals(snapshot: Snapshot): RoomTotals {
  if (!snapshot.spaces) return { rooms: null, area: null };
  const rooms = roomsOf(snapshot)
    .filter(({ isExcluded }) => !isExcluded)
    .sort((a, b) => a.stepId - b.stepId);
  const areas = rooms.flatMap(({ area }) => area ?? []);
  return { rooms: rooms.length, area: areas.length > 0 ? areas.reduce((sum, area) => sum + area, 0) : null };
}

/** `earlierOf` is what `matchObjects` gives. A space that is there in both revisions is neither added nor removed. */
export function roomChanges(before: Snapshot, after: Snapshot, earlierOf: Map<number, SnapshotObject>): RoomChanges {
  const staying = new Set(earlierOf.values());
  const rooms = roomsOf(after);
  return {
    added: rooms.filter(({ stepId }) => !earlierOf.has(stepId)),
    removed: roomsOf(before).filter((room) => !staying.has(room)),
    kept: rooms.flatMap((room) =>
      earlierOf.has(room.stepId) ? [[earlierOf.get(room.stepId) as SnapshotObject, room]] : [],
    ),
  };
}
