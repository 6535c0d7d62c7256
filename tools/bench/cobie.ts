import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as sheetJs from "@e965/xlsx";
import type { Outcome } from "@sheaf/core";
import type { Bench } from "./bench.ts";
import { figure, median, printTable } from "./measure.ts";

/** The columns of each worksheet that hold names of rows which are copied. */
const NAMING_COLUMNS: Record<string, string[]> = {
  Space: ["Name"],
  Zone: ["Name", "SpaceNames"],
  Type: ["Name"],
  Component: ["Name", "TypeName", "Space"],
  System: ["Name", "ComponentNames"],
  Attribute: ["RowName"],
};
type Row = Record<string, string | number>;

function copyOf(row: Row, columns: string[], copy: number): Row {
  const isOfBuilding = row.SheetName === "Facility" || row.SheetName === "Floor";
  const named = isOfBuilding ? [] : columns.filter((column) => row[column] !== undefined && row[column] !== "n/a");
  const renamed = named.map((column): [string, string] => [
    column,
    String(row[column]).replace(/[^,]+/g, `$& copy ${copy}`),
  ]);
  return { ...row, ...Object.fromEntries(renamed), ExtIdentifier: "n/a" };
}

/** Writes a workbook with each room, product and attribute of another so many times. Gives the number of its attributes. */
function multiply(file: string, times: number, path: string): number {
  const book = sheetJs.read(readFileSync(file));
  let attributes = 0;
  for (const [name, columns] of Object.entries(NAMING_COLUMNS)) {
    const rows = sheetJs.utils.sheet_to_json<Row>(book.Sheets[name] ?? {});
    const copies = Array.from({ length: times }, (_, copy) => rows.map((row) => copyOf(row, columns, copy))).flat();
    book.Sheets[name] = sheetJs.utils.json_to_sheet(copies, { dense: true });
    if (name === "Attribute") attributes = copies.length;
  }
  writeFileSync(path, sheetJs.write(book, { type: "buffer", compression: true, bookSST: true }) as Buffer);
  return attributes;
}

export async function benchCobie({ folder, importAnew }: Bench, file: string, sizes: number[]): Promise<void> {
  const rows: string[][] = [];
  const path = join(folder, "cobie.xlsx");
  for (const times of sizes) {
    const attributes = multiply(file, times, path);
    const runs = [await importAnew(path), await importAnew(path), await importAnew(path)];
    const [{ objects } = {}] = JSON.parse(runs[0]?.stdout ?? "") as Outcome[];
    rows.push([
      ...[times, attributes, objects].map(String),
      figure(statSync(path).size / 1e6),
      figure(median(runs.map((run) => run.seconds))),
      figure(median(runs.map((run) => run.megabytes))),
    ]);
  }
  printTable(
    "A COBie workbook, median of 3 imports",
    ["copies", "attributes", "objects", "file MB", "seconds", "peak MB"],
    rows,
  );
}
