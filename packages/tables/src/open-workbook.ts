import { createRequire } from "node:module";
import { crc32 } from "node:zlib";
import type * as SheetJS from "@e965/xlsx";
import { SheafError } from "@sheaf/core";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { hiddenOdsWorksheets } from "./hidden-ods-worksheets.ts";
import { findWorksheetParts } from "./worksheet-parts.ts";

// Only this build of SheetJS brings the code pages of old .xls files.
export const sheetJs = createRequire(import.meta.url)("@e965/xlsx") as typeof SheetJS;

/** The placeholder that a cell gets when its formula has no stored value. */
export const NO_STORED_VALUE = "sheaf:no-stored-value";
const OPTIONS: SheetJS.ParsingOptions = { cellNF: true, cellHTML: false, cellFormula: false, dense: true };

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

/** Which parts of a workbook are read, and how large they may be. */
export interface Selection {
  /** Where this is given, the other worksheets are not even unpacked, and stay empty. */
  isWanted?: (worksheet: string) => boolean;
  maxBytes: number;
  tooLarge: () => SheafError;
}

const PICTURE_OR_FOLDER = /\.(png|jpe?g|gif|emf|wmf|tiff?)$|\/$/i;

async function contentOf(archive: ZipFile, entry: Entry): Promise<Buffer> {
  const content = Buffer.concat((await (await archive.openReadStreamPromise(entry)).toArray()) as Buffer[]);
  if (crc32(content) !== entry.crc32) throw new Error(`The checksum of ${entry.fileName} is wrong.`);
  return content;
}

/** Unpacks with yauzl, which holds each entry to the size that it declares. So a workbook is refused before it is unpacked. */
async function openArchive(bytes: Buffer, { isWanted, maxBytes, tooLarge }: Selection): Promise<SheetJS.WorkBook> {
  const {
    CFB: { utils },
    parse_zip: parseArchive,
  } = sheetJs as unknown as ArchiveReader;
  const archive = await yauzl.fromBufferPromise(bytes);
  const entries = new Map<string, Entry>();
  for await (const entry of archive.eachEntry())
    if (!PICTURE_OR_FOLDER.test(entry.fileName)) entries.set(entry.fileName, entry);
  const parts = await findWorksheetParts(async (name) => {
    const entry = entries.get(name);
    return isWanted && entry && entry.uncompressedSize <= maxBytes
      ? String(await contentOf(archive, entry))
      : undefined;
  });
  for (const [name, part] of parts) if (!isWanted?.(name)) entries.delete(part);
  if ([...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0) > maxBytes) throw tooLarge();

  const container = utils.cfb_new();
  let hidden = new Set<number>();
  for (const [name, entry] of entries) {
    const content = await contentOf(archive, entry);
    if (name === "content.xml") hidden = hiddenOdsWorksheets(content.toString());
    utils.cfb_add(container, name, /\.xml$/i.test(name) ? markBareFormulas(content) : content, { unsafe: true });
  }
  const sheets = parts.size > 0 && isWanted ? [...parts.keys()].filter(isWanted) : undefined;
  const workbook = parseArchive(container, { ...OPTIONS, ...(sheets && { sheets }) });
  if (hidden.size > 0) {
    const Sheets = workbook.SheetNames.map((name, index) => ({ name, Hidden: hidden.has(index) ? 1 : 0 }) as const);
    workbook.Workbook = { ...workbook.Workbook, Sheets };
  }
  return workbook;
}

/** Opens an .xlsx, .ods or .xls workbook. */
export async function openWorkbook(bytes: Buffer, selection: Selection): Promise<SheetJS.WorkBook> {
  try {
    const isArchive = bytes.toString("latin1", 0, 2) === "PK";
    return isArchive ? await openArchive(bytes, selection) : sheetJs.read(bytes, { ...OPTIONS, type: "buffer" });
  } catch (error) {
    if (error instanceof SheafError) throw error;
    const why = /password|encrypt/i.test(String(error))
      ? "has a password. Save it without one"
      : "is damaged, cut short or no workbook. Save it again as .xlsx or CSV";
    throw new SheafError("BAD_SHEET", `The sheet ${why}.`, { cause: error });
  }
}
