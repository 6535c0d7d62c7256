// Sorts, filters and narrows an answer, so that a client need fetch no more than it shows.
import { byColumn, didYouMean, foldName, SheafError, type Column, type Row } from "@sheaf/core";
import type { Answer } from "./query.ts";

export interface Arrangement {
  /** A column's name, after a minus sign for the descending order. Unknown values come last either way. */
  sort?: string;
  /** Only the rows that have this text in some cell, in any letter case. */
  filter?: string;
  /** Only these columns, with commas between. */
  columns?: string;
}

/** Rows past those that are wanted are dropped whenever there are this many more. */
const SPARE_ROWS = 5_000;

function columnOf(columns: Column[], name: string): Column {
  const found = columns.find((column) => column.name === name);
  if (found) return found;
  const names = columns.map((column) => column.name);
  throw new SheafError(
    "BAD_USAGE",
    `There is no column "${name.slice(0, 80)}".${didYouMean(name, names) || ` There are ${names.join(", ")}.`}`,
  );
}

const textOf = (value: unknown): string => (typeof value === "string" ? value : [value].flat().join("; "));

function comparerOf(sort: string, columns: Column[]): (a: Row, b: Row) => number {
  return byColumn(columnOf(columns, sort.replace(/^-/, "")).name, sort.startsWith("-") ? -1 : 1);
}

/** Gives at least the first `wanted` rows of the arranged answer, and counts all. */
export async function arrangeRows(
  answer: Answer,
  { sort, filter = "", columns: names }: Arrangement,
  wanted: number,
): Promise<{ columns: Column[]; rows: Row[]; count: number }> {
  let compare: ((a: Row, b: Row) => number) | undefined;
  let columns: Column[] | undefined;
  const text = foldName(filter);
  const shown = answer.columns.filter(({ type }) => type !== "id");
  function prepare(): Column[] {
    compare = sort === undefined ? undefined : comparerOf(sort, answer.columns);
    return names?.split(",").map((name) => columnOf(answer.columns, name.trim())) ?? answer.columns;
  }
  const firstOf = (some: Row[]): Row[] => (compare ? some.sort(compare) : some).slice(0, wanted);
  let rows: Row[] = [];
  let count = 0;
  for await (const row of answer.rows) {
    // A refusal inside the loop also frees the answer's temporary file.
    columns ??= prepare();
    if (text !== "" && !shown.some(({ name }) => foldName(textOf(row[name])).includes(text))) continue;
    count++;
    if (rows.push(row) >= wanted + SPARE_ROWS) rows = firstOf(rows);
  }
  const chosen = columns ?? prepare();
  const narrowed = firstOf(rows).map((row) => Object.fromEntries(chosen.map(({ name }) => [name, row[name]])));
  return { columns: chosen, rows: narrowed, count };
}
