import { groupBy } from "@sheaf/core";
import type { FindingLog } from "../finding-log.ts";
import { describe, isA, type IfcObject, type Model } from "../model.ts";
import { squareMetres } from "./area-rules.ts";

/** A room that lies mostly on others, and that a total would be right without. */
interface Surplus {
  room: IfcObject;
  /** The room that it shares most floor with. */
  on: IfcObject;
  /** The part of its area that is counted twice, in m². */
  area: number;
}

const inDoubt = (area: number): string => squareMetres(Number(area.toFixed(2)));
const csvCell = (text: string): string => (/[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** The rooms of one model that lie on each other. Outlines, parts, outdoor and excluded spaces are no rooms. */
export class OverlappingRooms {
  /** For each room that lies on or under any other, the step id that it and its exact copies go by. */
  private readonly shapeOf = new Map<number, number>();
  private readonly zoned = new Set<number>();
  private readonly spacesById: Map<string | undefined, IfcObject[]>;

  constructor(private readonly model: Model) {
    const { floor, objects, relationships } = model;
    const copied = new Set([...floor.spaces.values()].map(({ copyOf }) => copyOf));
    for (const { stepId, copyOf, liesOn } of floor.spaces.values()) {
      const isInvolved = copyOf !== undefined || liesOn !== undefined || copied.has(stepId);
      if (isInvolved && floor.kindOf(stepId) === "room") this.shapeOf.set(stepId, copyOf ?? stepId);
    }
    for (const { type, starts, end } of this.shapeOf.size > 0 ? relationships : [])
      if (type === "ASSIGNED_TO" && isA(objects.get(end), "IfcZone")) for (const start of starts) this.zoned.add(start);
    const spaces = [...floor.spaces.keys()].flatMap((stepId) => objects.get(stepId) ?? []);
    this.spacesById = groupBy(spaces, ({ globalId }) => globalId);
  }

  /** Every room that has any part in an overlap. */
  get rooms(): number[] {
    return [...this.shapeOf.keys()];
  }

  has(stepId: number): boolean {
    return this.shapeOf.has(stepId);
  }

  /** The area that may count twice, in m², by the room that the model's area would be right without. */
  get surplusAreas(): Map<number, number> {
    return new Map(this.surplusAmong(this.rooms).map(({ room, area }) => [room.stepId, area]));
  }

  /** Adds a finding for each room that the model's area would be right without. */
  report(findings: FindingLog): void {
    for (const surplus of this.surplusAmong(this.rooms))
      findings.add("ROOMS_OVERLAP", surplus.room.stepId, this.describeOne(surplus));
  }

  /** Returns the warning for a total that counts these rooms, or undefined if none of them lies on another. */
  describe(rooms: number[]): string | undefined {
    const all = this.surplusAmong(rooms);
    const [largest] = all.toSorted((a, b) => b.area - a.area);
    if (!largest || all.length === 1) return largest && this.describeOne(largest);
    const total = all.reduce((sum, { area }) => sum + area, 0);
    return `${all.length} rooms lie on others, so ${inDoubt(total)} may count twice. ${this.describeOne(largest)} \`sheaf query findings --code ROOMS_OVERLAP\` has the other rows.`;
  }

  private describeOne({ room, on, area }: Surplus): string {
    const doubt = room.area === undefined ? "" : `, and ${inDoubt(area)} is in doubt`;
    const isIdUnique = room.globalId !== undefined && this.spacesById.get(room.globalId)?.length === 1;
    const member = (isIdUnique ? room.globalId : room.name) ?? room.longName ?? room.globalId ?? "";
    return `${describe(room)} lies on ${describe(on)}. Both count${doubt}. To leave the first out, add the row \`,${csvCell(member)},exclude\` to a share sheet with the columns zone,member,share.`;
  }

  /**
   * Takes rooms away until none lies mostly on the others. A room in no zone goes first, then one that lies on more
   * others, as an unmarked gross area does, and then the later one in the file.
   */
  private surplusAmong(rooms: number[]): Surplus[] {
    const { floor, objects } = this.model;
    const liesOn = (room: number): [number, number][] => floor.spaces.get(this.shapeOf.get(room) ?? room)?.liesOn ?? [];
    const ordered = [...new Set(rooms)].sort(
      (a, b) => Number(this.zoned.has(a)) - Number(this.zoned.has(b)) || liesOn(b).length - liesOn(a).length || b - a,
    );
    // Each shape's rooms that are still there. The one that goes next is the last.
    const staying = groupBy(ordered.toReversed(), (room) => this.shapeOf.get(room));
    return ordered.flatMap((stepId): Surplus[] => {
      const copies = staying.get(this.shapeOf.get(stepId)) ?? [];
      const beneath: [number, number][] =
        copies.length > 1
          ? [[this.shapeOf.get(stepId) as number, 1]]
          : liesOn(stepId).filter(([shape]) => staying.get(shape)?.length);
      const share = beneath.reduce((sum, [, part]) => sum + part, 0);
      if (share <= 0.5) return [];
      copies.pop();
      const [most] = beneath.reduce((best, other) => (other[1] > best[1] ? other : best));
      const room = objects.get(stepId) as IfcObject;
      const on = objects.get(staying.get(most)?.[0] as number) as IfcObject;
      return [{ room, on, area: (room.area ?? 0) * Math.min(1, share) }];
    });
  }
}
