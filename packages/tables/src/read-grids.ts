import { isUtf8 } from "node:buffer";
import { SheafError } from "@sheaf/model";

export interface Cell {
  /** As the spreadsheet shows it, without outer spaces. */
  text: string;
  /** Where the cell is typed as a number. */
  number?: number;
  isPercentage?: boolean;
  /** Why the cell cannot be used, as for an error value or a date. */
  fault?: string;
}

/** One worksheet, or one way to split a CSV file. */
export interface Grid {
  name: string;
  /** Only for CSV. */
  separator?: string;
  /** Numbered as a spreadsheet numbers them. */
  rows: { number: number; cells: Cell[] }[];
  /** Why the rows stop early. */
  fault?: string;
}

async function decode(bytes: Buffer): Promise<string> {
  const { default: iconv } = await import("iconv-lite");
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return iconv.decode(bytes, "utf-16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return iconv.decode(bytes, "utf-16be");
  return iconv.decode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252");
}

async function csvGrids(bytes: Buffer): Promise<Grid[]> {
  const { parse } = await import("csv-parse/sync");
  const whole = await decode(bytes);
  const [hint = "", declared] = /^"?sep=(.)"?\r?\n/i.exec(whole) ?? [];
  // A DOS editor ends a file with Ctrl-Z.
  const text = whole.slice(hint.length).replace(/\cZ$/, "");
  return (declared ? [declared] : [",", ";", "\t", "|"]).map((separator) => {
    const grid: Grid = { name: "", separator, rows: [] };
    const take = (record: string[]): null => {
      // Sheaf's own CSV has an apostrophe before text that looks like a formula; others write ="007" to keep zeros.
      const cells = record.map((cell) => ({
        text: cell
          .trim()
          .replace(/^'(?=\s*[=+\-@])/, "")
          .replace(/^="(.*)"$/, "$1")
          .trim(),
      }));
      grid.rows.push({ number: grid.rows.length + 1, cells });
      return null;
    };
    try {
      parse(text, {
        delimiter: separator,
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        relax_quotes: true,
        trim: separator !== "\t",
        on_record: take,
      });
    } catch {
      grid.fault = `Row ${grid.rows.length + 1}: its quotation marks do not pair up. Close the text, and double each mark within it.`;
    }
    return grid;
  });
}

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
