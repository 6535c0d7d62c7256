import { isUtf8 } from "node:buffer";
import { decodeText, detectCodePage } from "@sheaf/core/node";
import iconv from "iconv-lite";
import yauzl, { type Entry } from "yauzl";

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
/** Windows writes names in archives in the code page of DOS, where the script has one of its own. */
const DOS_CODE_PAGES: Record<string, string> = { "windows-1251": "cp866", "windows-1250": "cp852" };

/** Many zip programs write UTF-8 names without setting the flag that says so. */
export function isUnicodeName({ generalPurposeBitFlag, extraFields, fileNameRaw }: Entry): boolean {
  return (
    (generalPurposeBitFlag & UTF8_FLAG) !== 0 ||
    isUtf8(fileNameRaw) ||
    extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)
  );
}

/** An entry's name as the zip format has it: Unicode, or else code page 437. */
export function standardNameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false).normalize();
}

export function nameOf(entry: Entry, encoding: string | undefined): string {
  if (encoding === undefined || isUnicodeName(entry)) return standardNameOf(entry);
  return decodeText(entry.fileNameRaw, encoding).replaceAll("\\", "/").normalize();
}

const letterCount = (names: Buffer[], encoding: string): number =>
  names.reduce((sum, name) => sum + (decodeText(name, encoding).match(/\p{Ll}/gu)?.length ?? 0), 0);

/**
 * Returns the code page of the names that are not Unicode. Returns undefined if they do not reveal it, so that code
 * page 437 applies.
 */
export function encodingOfNames(entries: Entry[], named: string | undefined): string | undefined {
  const names = entries.filter((entry) => !isUnicodeName(entry)).map(({ fileNameRaw }) => fileNameRaw);
  if (names.length === 0) return undefined;
  if (named !== undefined) {
    const dos = DOS_CODE_PAGES[named];
    return dos && letterCount(names, dos) > letterCount(names, named) ? dos : named;
  }
  const words = names.map((name) => Buffer.from(name.toString("latin1").replace(/\.\w+$/, ""), "latin1"));
  const fromDos = words.map((word) => iconv.encode(decodeText(word, "cp866"), "windows-1251"));
  return detectCodePage(fromDos) === "windows-1251" ? "cp866" : detectCodePage(words);
}
