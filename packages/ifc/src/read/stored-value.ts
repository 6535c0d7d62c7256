import type { Scalar, Value } from "@sheaf/model";
import { Enumeration, Typed, type Datum } from "../step/values.ts";
import { toSi, type Units } from "./units.ts";

/** A value as the graph stores it. Null is one that the file states and that cannot be used. */
export interface Stored {
  value: Value | null;
  /** The SI unit is set only if the value is a single number. */
  unit?: string;
}

const INTEGERS = /^Ifc(Integer|PositiveInteger|TimeStamp)$/;

/** Neo4j's lists hold one type of value. */
function uniform(items: Scalar[]): Scalar[] {
  if (items.every((item) => typeof item === typeof items[0])) return items;
  return items.every((item) => typeof item === "number" || typeof item === "bigint")
    ? items.map(Number)
    : items.map(String);
}

/** Converts a value to SI. `measure` is its declared type, for a value that carries none. Returns undefined for an unset one. */
export function storedValue(datum: Datum, measure: string, units: Units, unitId?: number): Stored | undefined {
  if (datum instanceof Typed) return storedValue(datum.value, datum.type, units, unitId);
  if (typeof datum === "string" || typeof datum === "boolean") return { value: datum };
  if (typeof datum === "bigint") return { value: datum, unit: "" };
  if (datum instanceof Enumeration) return { value: datum.name };
  if (typeof datum === "number") {
    const unit = units.of(measure, unitId);
    const value = unit ? toSi(datum, unit) : NaN;
    if (!unit || !Number.isFinite(value)) return { value: null };
    return { value: Number.isSafeInteger(value) && INTEGERS.test(measure) ? BigInt(value) : value, unit: unit.symbol };
  }
  if (!Array.isArray(datum)) return undefined;
  const items = datum.flatMap((item) => storedValue(item, measure, units, unitId) ?? []).map(({ value }) => value);
  if (items.includes(null)) return { value: null };
  return items.length > 0 ? { value: uniform(items.flat() as Scalar[]) } : undefined;
}
