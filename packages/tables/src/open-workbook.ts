import { createRequire } from "node:module";
import type * as SheetJS from "@e965/xlsx";
import { SheafError } from "@sheaf/core";
import yauzl from "yauzl";
import { hiddenOdsWorksheets } from "./hidden-ods-worksheets.ts";

// Only this build of SheetJS brings the code pages of old .xls files.
export const sheetJs = createRequire(import.meta.url)("@e965/xlsx") as typeof SheetJS;

/** The placeholder that a cell gets when its formula has no stored value. */
export const NO_STORED_VALUE = "sheaf:no-stored-value";
const OPTIONS: SheetJS.ParsingOptions = { cellNF: true, cellHTML: false, cellFormula: false };

/** Matches the XML of a cell that has a formula, and no value or an empty one. */
const BARE_FORMULA =
  /<(\w+:)?c((?:\s[^<>]*)?)>\s*<(?:\w+:)?f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/(?:\w+:)?f>)\s*(<(?:\w+:)?v\s*(?:\/>|><\/(?:\w+:)?v>))?\s*<\/(?:\w+:)?c>/g;

/** SheetJS reads a formula that was never calculated as 0, or as empty. Either would pass for a share. */
function markBareFormulas(worksheet: Buffer): Buffer {
  const marked = worksheet.toString("latin1").replace(BARE_FORMULA, (cell, prefix = "", attributes: string, value) => {
    const givesEmptyText = value !== undefined && /\st=["']str["']/.test(attributes);
    if (givesEmptyText) return cell;
    const others = attributes.replace(/\st=["']\w*["']/, "");
    return `<${prefix}c${others} t="str"><${prefix}v>${NO_STORED_VALUE}</${prefix}v></${prefix}c>`;
  });
  return Buffer.from(marked, "latin1");
}

/** The part of SheetJS that reads an unpacked archive. It comes without types. */
interface ArchiveReader {
  CFB: {
    utils: { cfb_new(): object; cfb_add(container: object, name: string, content: Buffer, options: object): void };
  };
  parse_zip: (container: object, options: SheetJS.ParsingOptions) => SheetJS.WorkBook;
}

/** Unpacks with yauzl, which holds each entry to the size that it declares. */
async function openArchive(bytes: Buffer, maxBytes: number): Promise<SheetJS.WorkBook> {
  const {
    CFB: { utils },
    parse_zip: parseArchive,
  } = sheetJs as unknown as ArchiveReader;
  const container = utils.cfb_new();
  const archive = await yauzl.fromBufferPromise(bytes);
  let unpacked = 0;
  let hidden = new Set<number>();
  for await (const entry of archive.eachEntry()) {
    if (/\.(png|jpe?g|gif|emf|wmf|tiff?)$|\/$/i.test(entry.fileName)) continue;
    unpacked += entry.uncompressedSize;
    if (unpacked > maxBytes) {
      throw new SheafError(
        "LIMIT_EXCEEDED",
        `The sheet unpacks to over ${maxBytes} bytes. Keep only its one worksheet, or raise SHEAF_MAX_SHEET_BYTES.`,
      );
    }
    const content = Buffer.concat((await (await archive.openReadStreamPromise(entry)).toArray()) as Buffer[]);
    if (entry.fileName === "content.xml") hidden = hiddenOdsWorksheets(content.toString());
    const isXml = /\.xml$/i.test(entry.fileName);
    utils.cfb_add(container, entry.fileName, isXml ? markBareFormulas(content) : content, { unsafe: true });
  }
  const workbook = parseArchive(container, { ...OPTIONS });
  if (hidden.size > 0) {
    const Sheets = workbook.SheetNames.map((name, index) => ({ name, Hidden: hidden.has(index) ? 1 : 0 }) as const);
    workbook.Workbook = { ...workbook.Workbook, Sheets };
  }
  return workbook;
}

/** Opens an .xlsx, .ods or .xls workbook. */
export async function openWorkbook(bytes: Buffer, maxBytes: number): Promise<SheetJS.WorkBook> {
  try {
    const isArchive = bytes.toString("latin1", 0, 2) === "PK";
    return isArchive ? await openArchive(bytes, maxBytes) : sheetJs.read(bytes, { ...OPTIONS, type: "buffer" });
  } catch (error) {
    if (error instanceof SheafError) throw error;
    const why = /password|encrypt/i.test(String(error))
      ? "has a password. Save it without one"
      : "is damaged, cut short or no workbook. Save it again as .xlsx or CSV";
    throw new SheafError("BAD_SHEET", `The sheet ${why}.`, { cause: error });
  }
}
