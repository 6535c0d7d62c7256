import { Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Column, Row, Table } from "@sheaf/core";
import { fileText } from "./cell-text.ts";
import { toJson } from "./json.ts";

export const CONTENT_TYPES = {
  json: "application/json; charset=utf-8",
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  parquet: "application/vnd.apache.parquet",
};
export type FileFormat = keyof typeof CONTENT_TYPES;

const CHUNK_LENGTH = 2 ** 16;
const CSV_ROWS_AT_ONCE = 500;

async function* jsonText({ rows }: Table): AsyncGenerator<string> {
  let text = "[";
  let separator = "\n";
  for await (const row of rows) {
    text += separator + toJson(row);
    separator = ",\n";
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = "";
  }
  yield `${text}${separator === "\n" ? "" : "\n"}]\n`;
}

function csvCell(value: unknown, column: Column): string {
  if (typeof value === "number" && column.type === "share") {
    // Moving the decimal point, unlike multiplying, adds no stray digit.
    const [digits, exponent] = value.toExponential().split("e");
    return `${Number(`${digits}e${Number(exponent) + 2}`)}%`;
  }
  // A spreadsheet would run such text as a formula, unless an apostrophe goes before it.
  return typeof value === "number" || typeof value === "bigint"
    ? String(value)
    : fileText(value, column).replace(/^(?='*\s*[=+\-@＝＋－＠]|[\t\n])/, "'");
}

/** Gives a CSV file's first line, and a function for the lines of its rows. */
export async function csvWriter(columns: Column[]): Promise<{ head: string; lines: (rows: Row[]) => string }> {
  const { stringify } = await import("csv-stringify/sync");
  // Excel splits at semicolons in much of Europe, so those are quoted too.
  const textOf = (records: string[][]): string =>
    stringify(records, { record_delimiter: "windows", quoted_match: /[;\t\n]/ });
  return {
    // Without the byte order mark, Excel reads UTF-8 as a legacy code page.
    head: `\ufeff${textOf([columns.map(({ name }) => csvCell(name, { name }))])}`,
    lines: (rows) => textOf(rows.map((row) => columns.map((column) => csvCell(row[column.name], column)))),
  };
}

async function* csvText({ columns, rows }: Table): AsyncGenerator<string> {
  const { head, lines } = await csvWriter(columns);
  yield head;
  let pending: Row[] = [];
  for await (const row of rows) {
    pending.push(row);
    if (pending.length < CSV_ROWS_AT_ONCE) continue;
    yield lines(pending);
    pending = [];
  }
  yield lines(pending);
}

/** Streams rows to `output`, and ends it. A workbook and a Parquet file get the warnings too, since they will travel without them. */
export async function writeTable(table: Table, format: FileFormat, output: Writable): Promise<void> {
  if (format === "xlsx") return (await import("./write-xlsx.ts")).writeXlsx(table, output);
  if (format === "parquet") return (await import("./write-parquet.ts")).writeParquet(table, output);
  return pipeline(Readable.from(format === "csv" ? csvText(table) : jsonText(table)), output);
}
