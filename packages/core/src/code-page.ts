import { isAscii, isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type * as Chardet from "chardet";
import iconv from "iconv-lite";
import { SheafError } from "./errors.ts";

export const WESTERN = "windows-1252";
const SAMPLE_BYTES = 2 ** 16;

/** chardet's names, each with the code page that Windows writes for that script. */
const MULTI_BYTE: Record<string, string> = {
  Shift_JIS: "shift_jis",
  "EUC-JP": "euc-jp",
  GB18030: "gb18030",
  Big5: "big5",
  "EUC-KR": "euc-kr",
};
const OTHER_ALPHABETS: Record<string, string> = {
  "windows-1251": "windows-1251",
  "KOI8-R": "koi8-r",
  "windows-1253": "windows-1253",
  "ISO-8859-7": "windows-1253",
  "windows-1255": "windows-1255",
  "ISO-8859-8": "windows-1255",
  "windows-1256": "windows-1256",
};
const OTHER_LATIN: Record<string, string> = {
  "windows-1250": "windows-1250",
  "ISO-8859-2": "windows-1250",
  "windows-1254": "windows-1254",
  "ISO-8859-9": "windows-1254",
};

/** How text that is not UTF-8 is read, and on what grounds. */
export interface CodePage {
  encoding: string;
  basis: "named" | "detected" | "assumed";
}

/** Refuses a name that is no code page in which ASCII stays ASCII. */
export function checkEncoding(name: string): string {
  const encoding = name.trim().toLowerCase();
  const marks = "#1=A('a',$);";
  const isKnown = iconv.encodingExists(encoding) && !/^(hex|base64|utf-?7)/.test(encoding);
  if (isKnown && iconv.decode(Buffer.from(marks), encoding) === marks) return encoding;
  throw new SheafError(
    "BAD_USAGE",
    `"${name}" is no code page that Sheaf can be told to read. Name one such as windows-1251, windows-1250, shift_jis or gbk. UTF-16 needs no naming.`,
  );
}

export function decodeText(bytes: Buffer, encoding: string): string {
  return iconv.decode(bytes, encoding);
}

/** Says how text was read. The result follows the word "has" in a message. */
export function describeGuess({ encoding, basis }: CodePage): string {
  const why = basis === "detected" ? "which its text fits best" : "since its text does not tell for sure";
  return `bytes that are not UTF-8, read as ${encoding}, ${why}`;
}

/**
 * Collects the distinct pieces of text, between quotes, commas and line ends, that are not ASCII. Only they reveal a
 * code page.
 */
export function sampleText(chunks: Iterable<Buffer>): { legacy: Buffer[]; unicode: number } {
  const pieces = new Set<string>();
  let size = 0;
  for (const chunk of chunks) {
    if (isAscii(chunk)) continue;
    // No second byte of a character is as low as these marks.
    for (const piece of chunk.toString("latin1").split(/[\0-\x1f"',;<>]+/)) {
      if (size > SAMPLE_BYTES || !/[\x80-\xff]/.test(piece) || pieces.has(piece)) continue;
      pieces.add(piece);
      size += piece.length;
    }
    if (size > SAMPLE_BYTES) break;
  }
  const legacy = [...pieces].map((piece) => Buffer.from(piece, "latin1")).filter((piece) => !isUtf8(piece));
  return { legacy, unicode: pieces.size - legacy.length };
}

const countBeyondAscii = (text: string): number => text.match(/[\x80-\xff]/g)?.length ?? 0;

/** The code page that fits a text best, with chardet's confidence in it and in the next. */
function rank(text: string): { name: string; confidence: number; next: number } {
  const { analyse } = createRequire(import.meta.url)("chardet") as typeof Chardet;
  const [best, second] = analyse(Buffer.from(` ${text} `, "latin1"));
  return { name: best?.name ?? "", confidence: best?.confidence ?? 0, next: second?.confidence ?? 0 };
}

/** In another alphabet whole words are beyond ASCII. In a Western name, such letters stand among plain ones. */
function detectAlphabet(text: string): string | undefined {
  const words = text.match(/(?<![A-Za-z\x80-\xff])[\x80-\xff]{2,}(?![A-Za-z\x80-\xff])/g) ?? [];
  // The English words of a mixed name would only blur it.
  const distinct = [...new Set(words)].join(" ");
  if (countBeyondAscii(distinct) < 16 || words.join("").length < 0.7 * countBeyondAscii(text)) return undefined;
  const { name, confidence, next } = rank(distinct);
  return confidence >= 20 && confidence >= 2 * next ? OTHER_ALPHABETS[name] : undefined;
}

/** Returns the code page of these pieces of text, or undefined if it cannot be told with confidence. */
export function detectCodePage(pieces: Buffer[]): string | undefined {
  const text = pieces.map((piece) => piece.toString("latin1")).join(" ");
  const { name, confidence, next } = rank(text);
  if (name in MULTI_BYTE && confidence >= 70 && confidence >= next + 20) return MULTI_BYTE[name];
  const alphabet = detectAlphabet(text);
  if (alphabet) return alphabet;
  // Latin code pages differ in few letters, so it takes much text, or letters that would be Western signs within words.
  const isEnough = countBeyondAscii(text) >= 200 && confidence >= 3 * next;
  const hasSignsInWords = (text.match(/[\xa3\xaf\xb3\xb9\xbf\x8c\x9f](?=[a-z]{2})/g)?.length ?? 0) >= 3;
  return confidence >= 30 && (isEnough || hasSignsInWords) ? OTHER_LATIN[name] : undefined;
}

/** The code page that the user has named, else the one that the text tells, else the Western one. */
export function chooseCodePage(pieces: Buffer[], named: string | undefined): CodePage {
  if (named) return { encoding: named, basis: "named" };
  const detected = pieces.length > 0 ? detectCodePage(pieces) : undefined;
  return detected ? { encoding: detected, basis: "detected" } : { encoding: WESTERN, basis: "assumed" };
}
