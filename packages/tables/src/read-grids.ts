import { SheafError } from "@sheaf/core";
import type { Grid } from "./grid.ts";
import { csvGrids } from "./read-csv.ts";

/** The cells of a CSV or XLSX file, told by content. */
export async function readGrids(bytes: Buffer, mostBytes: number): Promise<Grid[]> {
  if (bytes.toString("latin1", 0, 4) === "\xd0\xcf\x11\xe0") {
    throw new SheafError(
      "BAD_SHEET",
      "The share sheet is an old .xls workbook, or has a password. Save it as .xlsx or CSV, without one.",
    );
  }
  return bytes.toString("latin1", 0, 3) === "PK\x03"
    ? (await import("./read-xlsx.ts")).xlsxGrids(bytes, mostBytes)
    : csvGrids(bytes);
}
