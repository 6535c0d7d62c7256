import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { SheafError } from "@sheaf/core";
import type { Cell, Grid, Grids } from "./grid.ts";
import { NO_STORED_VALUE, openWorkbook, sheetJs, type Selection } from "./open-workbook.ts";

const RETYPE_ADVICE = "format the column as text, and type the value again";

function numberCell(number: number, format: string, shown: string): Cell {
  const code = format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "");
  // Room 7 under the format 000 is shown as 007, and 1.1 under 0.00 as 1.10.
  const [, whole = "", decimals = ""] = /^(0+)(?:\.(0+))?$/.exec(code) ?? [];
  const padded = number.toFixed(Math.min(decimals.length, 20)).padStart(code.length, "0");
  const text = whole && Number(padded) === number ? padded : String(Number(number.toPrecision(15)));
  // A percent sign in quotation marks is mere decoration: the cell shows 60% and holds 60.
  if (!code.includes("%") && format.includes("%")) return { text: `${number}%` };
  return { text, number, isPercentage: code.includes("%") || (format === "" && shown.includes("%")) };
}

/** A workbook counts days from the end of 1899, or on old Macs from 1904. */
function dayOf(value: CellObject["v"], isFrom1904: boolean): string | undefined {
  const time =
    value instanceof Date ? value.getTime() : (Math.floor(Number(value)) - (isFrom1904 ? 24_107 : 25_569)) * 86_400_000;
  return Number(value) >= 1 && Math.abs(time) < 2e14 ? new Date(time).toISOString().slice(0, 10) : undefined;
}

function toCell({ t: type, v: value, w: shown = "", z = "" }: CellObject, isFrom1904: boolean): Cell {
  const format = String(z);
  if (type === "e")
    return { text: shown || "#ERROR", fault: `holds the error ${shown || "of a formula"}; fix its formula` };
  if (value === NO_STORED_VALUE) {
    const fault = "is a formula without a stored value; open the workbook and save it again, or paste the values";
    return { text: "=", fault };
  }
  const isDate = type === "d" || (type === "n" && (sheetJs.SSF as { is_date(code: string): boolean }).is_date(format));
  if (isDate)
    return {
      text: shown || String(value),
      isDate,
      day: dayOf(value, isFrom1904),
      fault: `is a date; ${RETYPE_ADVICE}`,
    };
  if (typeof value === "number") return numberCell(value, format, shown);
  return { text: String(value ?? "").trim(), isText: true };
}

function gridOf(name: string, worksheet: WorkSheet, isFrom1904: boolean): Grid {
  const rows = new Map<number, Map<number, Cell>>();
  const put = (row: number, column: number, cell: Cell): void =>
    void rows.set(row, (rows.get(row) ?? new Map<number, Cell>()).set(column, cell));
  worksheet["!data"]?.forEach((stored, row) =>
    stored.forEach((one, column) => {
      const cell = toCell(one, isFrom1904);
      if (cell.text) put(row, column, cell);
    }),
  );
  // A tenant's name that is merged down its rooms stands in each of their rows.
  for (const { s: first, e: last } of worksheet["!merges"] ?? []) {
    const cell = rows.get(first.r)?.get(first.c);
    if (cell) for (let row = first.r + 1; row <= last.r; row++) if (rows.has(row)) put(row, first.c, cell);
  }
  const inOrder = [...rows].sort(([a], [b]) => a - b);
  return { name, rows: inOrder.map(([row, cells]) => ({ number: row + 1, cells })) };
}

function gridsOf(workbook: WorkBook, names: string[]): Grids["grids"] {
  const isFrom1904 = workbook.Workbook?.WBProps?.date1904 ?? false;
  return names.map((name) => () => gridOf(name, workbook.Sheets[name] ?? {}, isFrom1904));
}

/** Gives a grid for each visible worksheet. A formula is read as its stored value. */
export async function workbookGrids(bytes: Buffer, maxBytes: number): Promise<Grids> {
  const message = `The sheet unpacks to over ${maxBytes} bytes. Keep only its one worksheet, or raise SHEAF_MAX_SHEET_BYTES.`;
  const workbook = await openWorkbook(bytes, { maxBytes, tooLarge: () => new SheafError("LIMIT_EXCEEDED", message) });
  const visible = workbook.SheetNames.filter((_, index) => !workbook.Workbook?.Sheets?.[index]?.Hidden);
  return { grids: gridsOf(workbook, visible) };
}

/** Gives the names of all worksheets, and a grid for each that is wanted, hidden or not. */
export async function selectedGrids(
  bytes: Buffer,
  selection: Required<Selection>,
): Promise<{ names: string[]; grids: Grid[] }> {
  const workbook = await openWorkbook(bytes, selection);
  const { SheetNames: names } = workbook;
  return { names, grids: gridsOf(workbook, names.filter(selection.isWanted)).map((read) => read()) };
}
