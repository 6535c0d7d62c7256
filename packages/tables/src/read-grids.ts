import type { Grids } from "./grid.ts";

/** How a zip archive (.xlsx, .ods) and an OLE file (.xls) begin. */
const WORKBOOK_STARTS = ["PK\x03\x04", "\xd0\xcf\x11\xe0"];

/** The cells of a CSV file or a workbook, told by content. `encoding` is for a CSV file that is not Unicode. */
export async function readGrids(bytes: Buffer, mostBytes: number, encoding?: string): Promise<Grids> {
  return WORKBOOK_STARTS.includes(bytes.toString("latin1", 0, 4))
    ? (await import("./read-workbook.ts")).workbookGrids(bytes, mostBytes)
    : (await import("./read-csv.ts")).csvGrids(bytes, encoding);
}
