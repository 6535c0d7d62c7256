import iconv from "iconv-lite";
import type { FileText } from "./file-text.ts";

const QUOTE = 0x27;
const BACKSLASH = 0x5c;
/** What may follow the apostrophe that ends a string: the marks of STEP. After any other byte, it was typed as text. */
const FOLLOWS_STRING = new Uint8Array(256).map((_, byte) => Number(",)/;$#.'(*".includes(String.fromCharCode(byte))));

/** This result means that the bytes ended before the string or statement did. */
export const MORE = -1;
/** The string has run on into another record, so its closing apostrophe is missing. */
export const UNCLOSED = -2;

function skipBlanks(bytes: Buffer, start: number, end: number): number {
  let offset = start;
  while (offset < end && (bytes[offset] as number) <= 0x20) offset++;
  return offset;
}

/** How many bytes from a backslash belong together, so that none of them ends the string or starts an escape. */
function escapeLength(bytes: Buffer, start: number, end: number): number {
  if (bytes[start + 1] === BACKSLASH) return 2;
  const letter = (bytes[start + 1] ?? 0) | 0x20;
  const third = bytes[start + 2] ?? 0;
  if (letter === 0x78 /* x */)
    return third === BACKSLASH ? 3 : bytes[start + 3] === BACKSLASH && third >= 0x30 && third <= 0x34 ? 4 : 1;
  if (letter === 0x70 /* p */) return bytes[start + 3] === BACKSLASH && third >= 0x41 ? 4 : 1;
  if (letter !== 0x73 /* s */ || third !== BACKSLASH) return 1;
  // In \S\' the apostrophe is a character. Some writers double it all the same: the count of apostrophes tells.
  let offset = start + 3;
  while (offset < end && bytes[offset] === QUOTE) offset++;
  const quotes = offset - start - 3;
  const next = bytes[skipBlanks(bytes, offset, end)];
  const closes = next === 0x2c || next === 0x29;
  return quotes > 1 && quotes % 2 === Number(closes) ? 5 : 4;
}

/** Returns the offset after the string that opens at `start`, or else MORE or UNCLOSED. */
export function stringEnd(bytes: Buffer, start: number, end: number): number {
  let hasLineEnd = false;
  for (let offset = start + 1; offset < end; offset++) {
    const byte = bytes[offset] as number;
    if (byte === QUOTE) {
      const next = skipBlanks(bytes, offset + 1, end);
      if (next === end) return MORE;
      if (bytes[offset + 1] === QUOTE) {
        offset++;
      } else if (FOLLOWS_STRING[bytes[next] as number]) {
        return hasLineEnd && /;\s*[\r\n]\s*#\d+\s*=/.test(bytes.toString("latin1", start, offset))
          ? UNCLOSED
          : offset + 1;
      } else if (/[(,]\s*$/.test(bytes.toString("latin1", Math.max(start, offset - 80), offset))) {
        // This looks like the opening of the next string, rather than the apostrophe of O'Neil.
        return UNCLOSED;
      }
    } else if (byte === BACKSLASH) {
      if (offset + 4 >= end) return MORE;
      offset += escapeLength(bytes, offset, end) - 1;
    } else if (byte === 10 || byte === 13) {
      hasLineEnd = true;
    }
  }
  return MORE;
}

const ESCAPE =
  /''?|\\(?:\\|S\\(''|[ -~])|X\\([\dA-F]{2})|X2\\((?:[\dA-F]{4})*)(\\X0\\)?|X4\\((?:[\dA-F]{8})*)(\\X0\\)?|P([A-I])\\)?/gi;

function withoutLineEnds(bytes: Buffer): Buffer {
  return bytes.includes(10) || bytes.includes(13)
    ? Buffer.from(bytes.filter((byte) => byte !== 10 && byte !== 13))
    : bytes;
}

/** Decodes a STEP string, given the bytes between its apostrophes. `repaired` is called for each guess. */
export function decodeString(bytes: Buffer, fileText: FileText, repaired: (what: string) => void): string {
  let codePage = 1;
  const decodeByte = (byte: number, encoding: string): string => iconv.decode(Buffer.of(byte), encoding);
  // Line ends are no part of a STEP file's content: old exporters wrap lines in the middle of strings.
  const raw = fileText.decode(withoutLineEnds(bytes), repaired);
  const text = raw.replace(
    ESCAPE,
    (match: string, ...[shifted, byte, units, unitsEnd, points, pointsEnd, page]: (string | undefined)[]) => {
      if (shifted) return decodeByte(shifted.charCodeAt(0) + 128, `iso-8859-${codePage}`);
      // 80 to 9F are control codes in Latin-1; an exporter that writes them means Windows-1252's signs.
      if (byte) return decodeByte(parseInt(byte, 16), "windows-1252");
      if (page) {
        codePage = page.toUpperCase().charCodeAt(0) - 64;
        return "";
      }
      const digits = units ?? points;
      if (digits !== undefined) {
        if (!unitsEnd && !pointsEnd) repaired("an escape without its closing \\X0\\");
        if (units !== undefined) return Buffer.from(digits, "hex").swap16().toString("utf16le");
        return digits.replace(/.{8}/g, (hex) =>
          String.fromCodePoint(parseInt(hex, 16) > 0x10ffff ? 0xfffd : parseInt(hex, 16)),
        );
      }
      if (match.length === 1)
        repaired(`${match === "'" ? "an apostrophe" : "a backslash"} that is not doubled, kept as it stands`);
      return match.charAt(0);
    },
  );
  return text.replace(/\p{Cs}/gu, () => {
    repaired("half of a surrogate pair, read as \ufffd");
    return "\ufffd";
  });
}

/** Text as a STEP string in plain ASCII, with its apostrophes. */
export function encodeString(text: string): string {
  const escape = (run: string): string =>
    run.length === [...run].length
      ? `\\X2\\${Buffer.from(run, "utf16le").swap16().toString("hex").toUpperCase()}\\X0\\`
      : `\\X4\\${[...run].map((sign) => sign.codePointAt(0)?.toString(16).toUpperCase().padStart(8, "0")).join("")}\\X0\\`;
  return `'${text.replace(/['\\]/g, "$&$&").replace(/[^ -~]+/g, escape)}'`;
}

/** A number as a STEP real, which has a decimal point, also before its exponent. */
export const encodeReal = (value: number): string =>
  String(value)
    .toUpperCase()
    .replace(/^(-?\d+)(E|$)/, "$1.$2");
