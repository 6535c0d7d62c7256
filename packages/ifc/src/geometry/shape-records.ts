import type { Instance } from "../step/instance.ts";
import { Reference, untyped, type Datum } from "../step/values.ts";
import type { LoadedRecords } from "./load-records.ts";
import { PROVEN_CLASSES } from "./proven-classes.ts";
import { unproven, unread, UnreadShape } from "./unread-shape.ts";
import { scaled, unitVector, type Vector } from "./vectors.ts";

/** Mapped items that share records can describe more points than memory holds. */
const MAX_PARTS = 3_000_000;

export interface ShapeUnits {
  metresPerUnit: number;
  /** This is undefined if the file's unit of angles cannot be worked out. */
  radiansPerUnit: number | undefined;
}

/** One space's records, read strictly: whatever is missing, malformed or unproven throws. Lengths come in metres. */
export class ShapeRecords {
  constructor(
    private readonly loaded: LoadedRecords,
    readonly units: ShapeUnits,
    private readonly unfolded = { parts: 0 },
  ) {}

  /** Returns the same records, with every length multiplied by `factor`. */
  enlarged(factor: number): ShapeRecords {
    const units = { ...this.units, metresPerUnit: this.units.metresPerUnit * factor };
    return new ShapeRecords(this.loaded, units, this.unfolded);
  }

  /** The record that `datum`, a value of `from`, refers to. */
  resolve(from: Instance, datum: Datum, className?: string): Instance {
    if (!(datum instanceof Reference)) throw unread(from, "lacks a reference");
    const record = this.loaded.instances.get(datum.id);
    const fault = this.loaded.faults.get(datum.id);
    if (fault) throw new UnreadShape(fault);
    if (!record) throw unread(from, `refers to #${datum.id}, which is no part of a shape`);
    if (!PROVEN_CLASSES.has(record.entity.name)) throw unproven(record);
    if (className && !record.isA(className)) throw unread(record, `stands where an ${className} must`);
    if (record.misfits.length > 0) throw unread(record, `is malformed: ${record.describeMisfits()}`);
    this.count(record, 1);
    return record;
  }

  required(from: Instance, attribute: string, className?: string): Instance {
    if (from.get(attribute) === null) throw unread(from, `has no ${attribute}`);
    return this.resolve(from, from.get(attribute), className);
  }

  optional(from: Instance, attribute: string, className?: string): Instance | undefined {
    return from.get(attribute) === null ? undefined : this.required(from, attribute, className);
  }

  /** Resolves a list of references, which must have at least one. */
  all(from: Instance, attribute: string, className?: string): Instance[] {
    const list = from.list(attribute);
    if (list.length === 0) throw unread(from, `has no ${attribute}`);
    return list.map((datum) => this.resolve(from, datum, className));
  }

  flag(from: Instance, attribute: string): boolean {
    const value = untyped(from.get(attribute));
    if (typeof value !== "boolean") throw unread(from, `has no ${attribute} of true or false`);
    return value;
  }

  /** Reads a length that must be positive. */
  size(from: Instance, attribute: string): number {
    const length = this.length(from, attribute);
    if (length <= 0) throw unread(from, `has no positive ${attribute}`);
    return length;
  }

  length(from: Instance, attribute: string): number {
    const value = from.number(attribute);
    if (value === undefined) throw unread(from, `has no ${attribute}`);
    return value * this.units.metresPerUnit;
  }

  /** Returns the coordinates of an IfcCartesianPoint, in metres. */
  position(point: Instance): Vector {
    return scaled(vectorOf(point, point.get("Coordinates")), this.units.metresPerUnit);
  }

  point(from: Instance, attribute: string): Vector {
    return this.position(this.required(from, attribute, "IfcCartesianPoint"));
  }

  points(from: Instance, attribute: string): Vector[] {
    return this.all(from, attribute, "IfcCartesianPoint").map((point) => this.position(point));
  }

  pointList(from: Instance, attribute: string): Vector[] {
    const list = this.required(from, attribute, "IfcCartesianPointList");
    const rows = list.list("CoordList");
    this.count(list, rows.length);
    return rows.map((row) => scaled(vectorOf(list, row), this.units.metresPerUnit));
  }

  /** Returns a vector of length 1, or undefined if the attribute is unset. */
  direction(from: Instance, attribute: string): Vector | undefined {
    const record = this.optional(from, attribute, "IfcDirection");
    if (!record) return undefined;
    const direction = unitVector(vectorOf(record, record.get("DirectionRatios")));
    if (!direction) throw unread(record, "points nowhere");
    return direction;
  }

  /** The items that a list of indices picks. IFC counts from 1. */
  pick<Item>(from: Instance, indices: Datum, items: Item[]): Item[] {
    const list = untyped(indices);
    if (!Array.isArray(list)) throw unread(from, "lacks a list of indices");
    this.count(from, list.length);
    return list.map((datum) => {
      const index = untyped(datum);
      const item = typeof index === "number" ? items[index - 1] : undefined;
      if (item === undefined) throw unread(from, "has an index beyond its points");
      return item;
    });
  }

  /** Adds to the points and records that the shape has unfolded to so far. */
  count(record: Instance, parts: number): void {
    this.unfolded.parts += parts;
    if (this.unfolded.parts > MAX_PARTS) throw unread(record, `takes the shape beyond ${MAX_PARTS} points and parts`);
  }
}

function vectorOf(record: Instance, datum: Datum): Vector {
  const values = Array.isArray(datum) ? datum.map(untyped) : [];
  const [x, y, z = 0] = values;
  if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number" || values.length > 3)
    throw unread(record, "does not give two or three coordinates");
  return [x, y, z];
}
