import { compareText } from "./text.ts";
import type { Warning } from "./warnings.ts";

/**
 * How a column is shown. An `id` is text that a narrow table may leave out. A `gap` counts the members that a total
 * leaves out. A `total` is a number, and an `area` one in m², that such a gap makes incomplete. A `percent` runs to 100,
 * and a `share` to 1.
 */
export type ColumnType =
  "text" | "id" | "list" | "route" | "integer" | "gap" | "number" | "total" | "area" | "percent" | "share" | "money";

/** What a column's cells can hold, as TypeScript writes it. */
export const VALUE_TYPES = [
  "string",
  "string | null",
  "string[]",
  "number",
  "number | null",
  "number[]",
  "boolean",
  "unknown",
  "string | number | null",
] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

export interface Column {
  name: string;
  /** The type is absent if only the values tell it, as for free Cypher. */
  type?: ColumnType;
  description?: string;
  /** What the column's cells hold. It is needed only if `valueTypeOf` cannot work that out. */
  valueType?: ValueType;
  /** Its cells are times, in ISO 8601. */
  isTime?: boolean;
  /** The user has asked for this very column, so a narrow table never leaves it out. */
  isChosen?: boolean;
}

export type Row = Record<string, unknown>;

export interface Table {
  columns: Column[];
  rows: Iterable<Row> | AsyncIterable<Row>;
  warnings?: Warning[];
  /** Instructions that a workbook shows on a second worksheet. */
  help?: { title: string; lines: string[] };
}

/** The one source of a column's type in the library's declarations and in the API's description. */
export function valueTypeOf({ name, type, valueType }: Column): ValueType {
  if (valueType) return valueType;
  if (type === "list" || type === "route") return "string[]";
  if (type === "integer" || type === "gap" || name.endsWith("StepId")) return "number";
  if (type !== "text" && type !== "id") return "number | null";
  return name === "portfolio" || name === "model" || name.endsWith("Class") ? "string" : "string | null";
}

/** Gives the order of rows by one column: upwards for the sign 1, downwards for -1. Unknown values come last either way. */
export function byColumn(name: string, sign: number): (a: Row, b: Row) => number {
  const textOf = (value: unknown): string => (Array.isArray(value) ? value.join("; ") : String(value));
  return ({ [name]: a = null }, { [name]: b = null }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const areNumbers = typeof a === "number" && typeof b === "number";
    return sign * (areNumbers ? a - b : compareText(textOf(a), textOf(b)));
  };
}
