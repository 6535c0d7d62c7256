/**
 * How a column is shown. An `id` is text that a narrow table may leave out. A `gap` counts the members that a total
 * leaves out. A `total` is a number, and an `area` one in m², that such a gap makes incomplete. A `percent` runs to 100,
 * and a `share` to 1.
 */
export type ColumnType =
  "text" | "id" | "list" | "route" | "integer" | "gap" | "number" | "total" | "area" | "percent" | "share" | "money";

export interface Column {
  name: string;
  /** Absent where only the values tell, as for free Cypher. */
  type?: ColumnType;
  description?: string;
}

export type Row = Record<string, unknown>;

export interface Table {
  columns: Column[];
  rows: Iterable<Row> | AsyncIterable<Row>;
}
