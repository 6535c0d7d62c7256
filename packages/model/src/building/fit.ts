import type { Layout, Position } from "./layout.ts";
import { liesApart } from "./repeated-objects.ts";
import { indexRooms, measureSpaces, type BuildingSpace, type SpaceIndex } from "./space-index.ts";

/** Some layouts in one system of coordinates, ready to have others held against them. */
export class Fit {
  private readonly rooms: SpaceIndex;
  private readonly positions: Position[];
  private readonly positionsById: Map<string, Position | undefined>;

  constructor(layouts: Layout[]) {
    this.rooms = indexRooms(layouts.flatMap(measureSpaces));
    this.positions = layouts.flatMap(positionsOf);
    this.positionsById = new Map(
      layouts.flatMap(({ objects }) =>
        objects.flatMap(({ globalId, position }) => (position ? [[globalId, position]] : [])),
      ),
    );
  }

  /**
   * Counts what speaks for a layout being in these coordinates: the elements of either side that lie in a room of the
   * other, and the elements and rooms that both have in one place.
   */
  of(layout: Layout): number {
    const spaces = measureSpaces(layout, 0);
    const ownRooms = indexRooms(spaces);
    return (
      positionsOf(layout).filter((position) => this.rooms.locate(position).length > 0).length +
      this.positions.filter((position) => ownRooms.locate(position).length > 0).length +
      layout.objects.filter(({ globalId, position }) => this.hasElement(globalId, position)).length +
      spaces.filter((space) => this.hasRoom(space)).length
    );
  }

  private hasElement(globalId: string, position: Position | undefined): boolean {
    const other = this.positionsById.get(globalId);
    return position !== undefined && other !== undefined && !liesApart(position, other);
  }

  private hasRoom({ extent }: BuildingSpace): boolean {
    if (!extent) return false;
    return this.rooms
      .meeting(extent)
      .some((room) => extent.relationTo(room.extent) === "within" && room.extent.relationTo(extent) === "within");
  }
}

export function positionsOf({ elements }: Layout): Position[] {
  return elements.flatMap(({ position }) => (position ? [position] : []));
}
