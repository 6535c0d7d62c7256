import type { Grid, Grids } from "./grid.ts";
import type { Selection } from "./open-workbook.ts";

/** How a zip archive (.xlsx, .ods) and an OLE file (.xls) begin. */
const WORKBOOK_STARTS = ["PK\x03\x04", "\xd0\xcf\x11\xe0"];

/** Reads a CSV file or a workbook, which it tells apart by their first bytes. `encoding` is for a CSV file that is not Unicode. */
export async function readGrids(bytes: Buffer, maxBytes: number, encoding?: string): Promise<Grids> {
  return WORKBOOK_STARTS.includes(bytes.toString("latin1", 0, 4))
    ? (await import("./read-workbook.ts")).workbookGrids(bytes, maxBytes)
    : (await import("./read-csv.ts")).csvGrids(bytes, encoding);
}

/** Reads some worksheets of a workbook, and names them all. */
export async function readWorksheets(
  bytes: Buffer,
  selection: Required<Selection>,
): Promise<{ names: string[]; grids: Grid[] }> {
  return (await import("./read-workbook.ts")).selectedGrids(bytes, selection);
}
