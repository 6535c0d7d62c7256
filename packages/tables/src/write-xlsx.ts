import { PassThrough, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import { warningText, type Column, type ColumnType, type Row, type Table } from "@sheaf/core";
import ExcelJS from "exceljs";
import { fileText } from "./cell-text.ts";

const NUMBER_FORMATS: Partial<Record<ColumnType, string>> = {
  text: "@",
  integer: "#,##0",
  gap: "#,##0",
  number: "0.0###",
  total: "#,##0.00##",
  area: "#,##0.00",
  percent: '0.00"%"',
  share: "0.0#%",
  money: "#,##0.00",
};
/** These two limits are Excel's own. */
const MAX_ROWS = 1_048_575;
const MAX_TEXT_LENGTH = 32_767;
/** The columns' widths are fitted to this many rows. */
const ROWS_MEASURED = 500;

/** Converts a value to what a cell can hold. Text stays text. */
export function cellValue(value: unknown, column: Column): string | number | boolean | null {
  if (typeof value === "boolean" || (typeof value === "number" && Number.isFinite(value))) return value;
  const whole = fileText(value, column);
  const text =
    whole.length > MAX_TEXT_LENGTH
      ? `${whole.slice(0, MAX_TEXT_LENGTH - 50)}… (cut from ${whole.length} characters)`
      : whole;
  // In a workbook, _x0041_ would be read as an A; and XML cannot hold U+FFFE or U+FFFF.
  return text.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_").replace(/[\ufffe\uffff]/g, "\ufffd") || null;
}

function addSheet(workbook: ExcelJS.Workbook, name: string, columns: Column[], sample: Row[]): ExcelJS.Worksheet {
  const sheet = workbook.addWorksheet(name, { views: [{ state: "frozen", ySplit: 1 }] });
  const widthOf = (column: Column, value: unknown): number =>
    typeof value === "number" ? value.toFixed(2).length + 2 : fileText(value, column).length;
  sheet.columns = columns.map((column) => ({
    width: Math.min(
      80,
      2 + Math.max(8, column.name.length + 2, ...sample.map((row) => widthOf(column, row[column.name]))),
    ),
    style: { numFmt: NUMBER_FORMATS[column.type ?? "id"] },
  }));
  if (columns.length > 0) sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: 1, column: columns.length } };
  const header = sheet.addRow(columns.map((column) => cellValue(column.name, column)));
  header.font = { bold: true };
  header.commit();
  return sheet;
}

/** Adds a worksheet with one column of text. */
function addNotes(workbook: ExcelJS.Workbook, name: string, heading: string, lines: string[]): void {
  const sheet = workbook.addWorksheet(name);
  sheet.columns = [{ width: 110, style: { alignment: { wrapText: true, vertical: "top" } } }];
  sheet.addRow([heading]).font = { bold: true };
  for (const line of lines) sheet.addRow([cellValue(line, { name })]).commit();
  sheet.commit();
}

async function fillWorkbook(
  workbook: ExcelJS.stream.xlsx.WorkbookWriter,
  { columns, rows, warnings = [], help }: Table,
): Promise<void> {
  let sheet: ExcelJS.Worksheet | undefined;
  let pending: Row[] = [];
  let written = 0;
  const flush = (): void => {
    sheet ??= addSheet(workbook, "Sheaf", columns, pending);
    for (const row of pending) {
      if (written > 0 && written % MAX_ROWS === 0) {
        sheet.commit();
        sheet = addSheet(workbook, `Sheaf ${written / MAX_ROWS + 1}`, columns, pending);
      }
      sheet.addRow(columns.map((column) => cellValue(row[column.name], column))).commit();
      written++;
    }
    pending = [];
  };
  for await (const row of rows) {
    pending.push(row);
    if (pending.length < ROWS_MEASURED) continue;
    flush();
    await yieldToEventLoop();
  }
  flush();
  sheet?.commit();
  if (help) addNotes(workbook, help.title, help.title, help.lines);
  if (warnings.length > 0) addNotes(workbook, "Warnings", "warning", warnings.map(warningText));
  await workbook.commit();
}

export async function writeXlsx(table: Table, output: Writable): Promise<void> {
  const stream = new PassThrough();
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  workbook.creator = workbook.lastModifiedBy = "Sheaf";
  fillWorkbook(workbook, table).catch((error: unknown) => stream.destroy(error as Error));
  await pipeline(stream, output);
}
