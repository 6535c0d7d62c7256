import { groupBy, limitExceeded, type Limits } from "@sheaf/core";
import { Covering } from "./covering.ts";

/**
 * Only rooms make up a model's area. An outline stands for the rooms that it covers, and a part lies in a space that
 * is no outline. A share sheet can exclude a room.
 */
export type FloorKind = "room" | "outdoor" | "part" | "outline" | "excluded";

/** What a file says of a space or spatial zone, apart from its area. */
export interface SpaceFacts {
  stepId: number;
  isSpatialZone: boolean;
  isGross: boolean;
  isComplex: boolean;
  isOutdoors: boolean;
  storeyId: number | undefined;
  /** The elevation of the space's storey, in metres. */
  elevation?: number;
  /** The spaces that it aggregates; for a spatial zone also those that it references, or else those within its shape. */
  covers: number[];
  /**
   * The spaces that a spatial zone overlaps and does not cover. It is set only if the zone's extent was found from
   * shapes.
   */
  overlaps?: number[];
  /** The space's shape was needed to find overlaps and is not known, so the space may overlap anything. */
  isUnmeasured?: true;
  /** The step id of the first room with the very same footprint and height, if this is a later one. */
  copyOf?: number;
  /** The other rooms that this one partly lies on, each with the share of this one's floor. Copies are not listed. */
  liesOn?: [stepId: number, share: number][];
}

/** A model's spaces as one floor: which covers which, and which gives way where a group holds both. See docs/areas.md. */
export class Floor {
  readonly covering = new Covering();
  readonly spaces: Map<number, SpaceFacts>;
  private readonly kinds = new Map<number, FloorKind>();
  private readonly roomsOfOutline = new Map<number, number[]>();

  constructor(
    spaces: SpaceFacts[],
    private readonly limits: Limits,
    excluded = new Set<number>(),
  ) {
    this.spaces = new Map(spaces.map((space) => [space.stepId, space]));
    for (const { stepId, covers } of spaces) this.covering.add(stepId, covers);
    this.coverStoreys(spaces);
    this.checkSize();

    const outlines = spaces.filter(
      ({ stepId, isSpatialZone, isGross, isComplex }) =>
        isSpatialZone || ((isGross || isComplex) && this.covering.coversAny(stepId)),
    );
    for (const { stepId } of outlines) this.kinds.set(stepId, "outline");
    for (const { stepId, isOutdoors } of spaces) {
      if (this.isOutline(stepId)) continue;
      const isPart = [...this.covering.above(stepId)].some((outer) => !this.isOutline(outer));
      this.kinds.set(stepId, isPart ? "part" : excluded.has(stepId) ? "excluded" : isOutdoors ? "outdoor" : "room");
    }
    for (const { stepId } of outlines) this.roomsOfOutline.set(stepId, this.findRooms(stepId));
    this.coverOutlines(outlines);
  }

  /** Returns the same floor, with the given spaces taken out of its area. */
  excluding(excluded: Set<number>): Floor {
    return excluded.size === 0 ? this : new Floor([...this.spaces.values()], this.limits, excluded);
  }

  kindOf(stepId: number): FloorKind | undefined {
    return this.kinds.get(stepId);
  }

  /** Returns the rooms that an outline stands for. If it covers no room, returns its outdoor spaces and parts. */
  roomsOf(outline: number): number[] {
    return this.roomsOfOutline.get(outline) ?? [];
  }

  /** Returns the spaces among one group's members that do not count, because other members are the same floor. */
  givingWay(members: Iterable<number>): Set<number> {
    const covered = new Set<number>();
    if (this.covering.isEmpty) return covered;
    const held = new Set([...members].filter((member) => this.spaces.has(member)));
    const isHeldAsFloor = (space: number): boolean =>
      held.has(space) || [...this.covering.above(space)].some((outer) => held.has(outer) && !this.isOutline(outer));
    for (const space of held) {
      const rooms = this.roomsOf(space);
      if (rooms.length > 0 && rooms.every(isHeldAsFloor)) covered.add(space);
    }
    const counting = new Set([...held].filter((space) => !covered.has(space)));
    for (const space of counting) {
      if ([...this.covering.above(space)].some((outer) => counting.has(outer))) covered.add(space);
    }
    return covered;
  }

  /** Returns those of the spaces that count if one group holds them all. */
  counting(spaces: Iterable<number>): number[] {
    const all = [...spaces];
    const covered = this.givingWay(all);
    return all.filter((space) => !covered.has(space));
  }

  private isOutline(stepId: number): boolean {
    return this.kinds.get(stepId) === "outline";
  }

  /** A storey's GFA spaces lie side by side, and each covers all its other spaces. */
  private coverStoreys(spaces: SpaceFacts[]): void {
    for (const onStorey of groupBy(spaces, ({ storeyId }) => storeyId).values()) {
      // A spatial zone with rooms of its own may reach beyond the storey, so it is judged by those.
      const others = onStorey
        .filter(({ isGross, isSpatialZone, covers }) => !isGross && !(isSpatialZone && covers.length > 0))
        .map(({ stepId }) => stepId);
      for (const { stepId, isGross } of onStorey) if (isGross) this.covering.add(stepId, others);
    }
  }

  private checkSize(): void {
    const { limits } = this;
    let pairs = 0;
    for (const space of this.covering.coveringSpaces) {
      pairs += this.covering.below(space).size;
      if (pairs > limits.memberships) throw limitExceeded(limits, "memberships", ", counting spaces that cover others");
    }
  }

  private findRooms(outline: number): number[] {
    const covered = [...this.covering.below(outline)].filter((space) => !this.isOutline(space));
    const rooms = covered.filter((space) => this.kindOf(space) === "room");
    return rooms.length > 0 ? rooms : covered;
  }

  /** An outline also covers another whose rooms are all among its own. */
  private coverOutlines(outlines: SpaceFacts[]): void {
    const roomSets = new Map(outlines.map(({ stepId }) => [stepId, new Set(this.roomsOf(stepId))]));
    for (const inner of outlines.toReversed()) {
      const rooms = this.roomsOf(inner.stepId);
      if (rooms[0] === undefined) continue;
      const above = this.covering.above(inner.stepId);
      for (const outer of this.covering.above(rooms[0])) {
        if (above.has(outer) || (inner.isGross && this.spaces.get(outer)?.isGross)) continue;
        if (rooms.every((room) => roomSets.get(outer)?.has(room))) this.covering.add(outer, [inner.stepId]);
      }
    }
  }
}
