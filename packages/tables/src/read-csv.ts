import { isUtf8 } from "node:buffer";
import type { Grid } from "./grid.ts";
async function decode(bytes: Buffer): Promise<string> {
  const { default: iconv } = await import("iconv-lite");
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return iconv.decode(bytes, "utf-16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return iconv.decode(bytes, "utf-16be");
  return iconv.decode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252");
}

/** One grid for each separator that the file may have. */
export async function csvGrids(bytes: Buffer): Promise<Grid[]> {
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
