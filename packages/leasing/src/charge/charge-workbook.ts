// The manager's workbook: the matrix of units and costs, the tenants' balances, and every line.
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { warningText } from "@sheaf/core";
import { cellValue } from "@sheaf/tables";
import ExcelJS from "exceljs";
import { NUMBER_FORMATS } from "../statement/statement-workbook.ts";
import { balanceRows, CHARGE_NOTE, chargeRows, matrixOf, originOfCharge, type Charge } from "./charge.ts";

type Heading = [title: string, type: keyof typeof NUMBER_FORMATS];
type Value = string | number | null;

const THIN = { style: "thin" } as const;
const TEXT_WIDTH = 28;
const NUMBER_WIDTH = 14;
const NOTE_WIDTH = 100;
/** A wider table would print too small on one page. */
const MAX_COLUMNS_ON_ONE_PAGE = 14;
/** The title, the origin and the count of the warnings stand above the headings. */
const HEADING_ROW = 4;

const cellsOf = (values: Value[]): ExcelJS.CellValue[] => values.map((value) => cellValue(value, { name: "" }));
const sumOf = (cents: (number | null)[]): number => cents.reduce<number>((sum, one) => sum + (one ?? 0), 0) / 100;

function addTable(
  workbook: ExcelJS.Workbook,
  charge: Charge,
  { name, headings, rows, total }: { name: string; headings: Heading[]; rows: Value[][]; total: Value[] },
): void {
  const sheet = workbook.addWorksheet(name, {
    views: [{ state: "frozen", xSplit: 1, ySplit: HEADING_ROW }],
    pageSetup: {
      paperSize: 9 as ExcelJS.PaperSize,
      orientation: "landscape",
      fitToPage: true,
      fitToWidth: Math.ceil(headings.length / MAX_COLUMNS_ON_ONE_PAGE),
      fitToHeight: 0,
      printTitlesRow: `${HEADING_ROW}:${HEADING_ROW}`,
    },
  });
  sheet.columns = headings.map(([, type]) => ({
    width: type === "text" ? TEXT_WIDTH : NUMBER_WIDTH,
    style: { numFmt: NUMBER_FORMATS[type] },
  }));
  const { building, period, warnings } = charge;
  const font = { name: "Calibri", size: 11, bold: true };
  sheet.addRow(cellsOf([`Service charge for ${building}, from ${period.from} to ${period.to}`])).font = {
    ...font,
    size: 14,
  };
  sheet.addRow(cellsOf([originOfCharge(charge)])).font = { ...font, size: 9, bold: false };
  sheet.addRow([warnings.length > 0 ? "Read the warnings under Notes first." : ""]).font = {
    ...font,
    color: { argb: "FF9A3412" },
  };
  sheet.addRow(cellsOf(headings.map(([title]) => title))).eachCell((cell, number) => {
    const horizontal = headings[number - 1]?.[1] === "text" ? "left" : "right";
    cell.style = { font, border: { bottom: THIN }, alignment: { wrapText: true, horizontal } };
  });
  for (const row of rows) sheet.addRow(cellsOf(row)).commit();
  Object.assign(sheet.addRow(cellsOf(total)), { font, border: { top: THIN } });
  sheet.commit();
}

/** Not every program makes a row as high as its wrapped text, so the height is estimated. */
function addNotes(workbook: ExcelJS.Workbook, lines: string[]): void {
  const notes = workbook.addWorksheet("Notes", {
    pageSetup: { orientation: "landscape", fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
  });
  notes.columns = [{ width: NOTE_WIDTH }];
  for (const line of lines) {
    const row = notes.addRow(cellsOf([line]));
    row.getCell(1).style = { alignment: { wrapText: true, vertical: "top" } };
    row.height = Math.min(400, 15 * (1 + Math.ceil((1.1 * line.length) / NOTE_WIDTH)));
  }
  notes.commit();
}

function addMatrix(workbook: ExcelJS.Workbook, charge: Charge): void {
  const { units, costs } = charge;
  const amounts = costs.map(({ cents }) => cents);
  addTable(workbook, charge, {
    name: "Units and costs",
    headings: [
      ["Unit", "text"],
      ["Area (m²)", "area"],
      ...costs.map(({ name }): Heading => [name, "money"]),
      ["Total", "money"],
    ],
    rows: matrixOf(charge).map((cents, index) => [
      units[index]?.name ?? "",
      units[index]?.area ?? null,
      ...cents.map((one) => one && one / 100),
      sumOf(cents),
    ]),
    total: [
      "Total",
      units.reduce((sum, { area }) => sum + area, 0),
      ...amounts.map((cents) => cents / 100),
      sumOf(amounts),
    ],
  });
}

export async function chargeWorkbook(charge: Charge): Promise<Buffer> {
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  workbook.creator = workbook.lastModifiedBy = "Sheaf";
  const { balances, warnings } = charge;
  const charged = sumOf(balances.map((one) => one.charged));
  addMatrix(workbook, charge);
  addTable(workbook, charge, {
    name: "Tenants",
    headings: [
      ["Tenant", "text"],
      ["Charged", "money"],
      ["Paid", "money"],
      ["Still owed", "money"],
    ],
    rows: balanceRows(charge).map((row) => Object.values(row)),
    total: [
      "Total",
      charged,
      sumOf(balances.map(({ paid }) => paid)),
      sumOf(balances.map((one) => one.charged - one.paid)),
    ],
  });
  addTable(workbook, charge, {
    name: "Lines",
    headings: [
      ["Cost", "text"],
      ["Unit", "text"],
      ["Tenant", "text"],
      ["Days", "integer"],
      ["Unit's part", "percent"],
      ["Amount", "money"],
    ],
    rows: chargeRows(charge).map((row) => Object.values({ ...row, percent: row.percent / 100 })),
    total: ["Total", null, null, null, null, charged],
  });
  addNotes(workbook, [...warnings.map(warningText), CHARGE_NOTE]);
  await workbook.commit();
  return bytes;
}
