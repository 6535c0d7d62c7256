import { SheafError } from "@sheaf/core";
import ExcelJS from "exceljs";
import yauzl from "yauzl";
import type { Cell, Grid } from "./grid.ts";

function numberCell(number: number, format: string): Cell {
  const code = format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "");
  // Room 7 under the format 000 is shown as 007, and 1.1 under 0.00 as 1.10.
  const [, whole = "", decimals = ""] = /^(0+)(?:\.(0+))?$/.exec(code) ?? [];
  const padded = number.toFixed(Math.min(decimals.length, 20)).padStart(code.length, "0");
  const text = whole && Number(padded) === number ? padded : String(Number(number.toPrecision(15)));
  // A percent sign in quotation marks is mere decoration: the cell shows 60% and holds 60.
  if (!code.includes("%") && format.includes("%")) return { text: `${number}%` };
  return { text, number, isPercentage: code.includes("%") };
}

function toCell(cell: ExcelJS.Cell): Cell {
  const { master } = cell;
  const isFormula = master.type === ExcelJS.ValueType.Formula;
  const value = isFormula ? master.result : master.value;
  if (typeof value === "number") return numberCell(value, master.numFmt || "");
  if (value instanceof Date)
    return {
      text: value.toISOString().slice(0, 10),
      fault: "is a date; format the column as text, and type the value again",
    };
  if (value === null || value === undefined) {
    return isFormula
      ? {
          text: "=",
          fault: "is a formula without a stored value; open the workbook and save it again, or paste the values",
        }
      : { text: "" };
  }
  if (typeof value === "object" && "error" in value)
    return { text: value.error, fault: `holds the error ${value.error}; fix its formula` };
  return { text: (typeof value === "object" ? master.text : String(value)).trim() };
}

/** The visible worksheets. Formulas count by their stored values. */
export async function xlsxGrids(bytes: Buffer, mostBytes: number): Promise<Grid[]> {
  const workbook = new ExcelJS.Workbook();
  try {
    const archive = await yauzl.fromBufferPromise(bytes);
    let unpacked = 0;
    for await (const entry of archive.eachEntry()) {
      if ((unpacked += entry.uncompressedSize) > mostBytes) {
        throw new SheafError(
          "LIMIT_EXCEEDED",
          `The share sheet unpacks to over ${mostBytes} bytes. Keep only its one worksheet, or raise SHEAF_MAX_SHEET_BYTES.`,
        );
      }
    }
    await workbook.xlsx.load(bytes as unknown as ArrayBuffer, {
      ignoreNodes: ["dataValidations", "conditionalFormatting", "drawing", "picture", "tableParts", "extLst"],
    });
    if (workbook.worksheets.length === 0) throw new Error("it has no worksheet");
  } catch (error) {
    if (error instanceof SheafError) throw error;
    throw new SheafError(
      "BAD_SHEET",
      `The share sheet cannot be read as a workbook (${(error as Error).message}). Save it again as .xlsx or CSV.`,
    );
  }
  return workbook.worksheets
    .filter(({ state }) => state !== "hidden" && state !== "veryHidden")
    .map((sheet) => {
      const rows: Grid["rows"] = [];
      sheet.eachRow((row, number) => {
        rows.push({
          number,
          cells: Array.from({ length: row.cellCount }, (_, place) => toCell(row.getCell(place + 1))),
        });
      });
      return { name: sheet.name, rows };
    });
}
