import { isUtf8 } from "node:buffer";
import { MORE, stringEnd, UNCLOSED } from "./strings.ts";

const QUOTE = 0x27;
const OPEN = 0x28;
const CLOSE = 0x29;
const STAR = 0x2a;
const SLASH = 0x2f;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;
const HASH = 0x23;
export const bytesWhere = (pattern: RegExp): Uint8Array =>
  new Uint8Array(256).map((_, byte) => Number(pattern.test(String.fromCharCode(byte))));
const IN_KEYWORD = bytesWhere(/[\w!-]/);
export const STRUCTURAL = bytesWhere(/['()/;]/);

/** Broken syntax, at a place in the scanner's bytes. */
export class SyntaxFault extends Error {
  constructor(
    readonly place: number,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Finds the parts of one STEP statement, `[#id =] KEYWORD [(...)] ;`, without looking into its attributes.
 * It keeps nothing between statements, so a statement that the bytes cut short is simply scanned again.
 */
export class Scanner {
  bytes: Buffer = Buffer.alloc(0);
  end = 0;

  start = 0;
  /** -1 where the statement has none. */
  id = -1;
  keywordStart = 0;
  keywordEnd = 0;
  /** Of the keyword in upper case. */
  keywordHash = 0;
  /** The brackets and all between them; empty where the statement has none. */
  bodyStart = 0;
  bodyEnd = 0;
  deepest = 0;

  /** The place after the statement that starts at or after `from`, or MORE. */
  scan(from: number): number {
    const { bytes, end } = this;
    let place = (this.start = this.skip(from));
    this.id = -1;
    this.deepest = 0;
    if (place < end && bytes[place] === HASH) place = this.scanId(place);
    if (place >= end) return MORE;
    this.keywordStart = place;
    let hash = 0;
    for (; place < end; place++) {
      const byte = bytes[place] as number;
      if (IN_KEYWORD[byte]) hash = (Math.imul(hash, 31) + (byte | 0x20)) | 0;
      else if (byte !== 10 && byte !== 13) break;
    }
    this.keywordEnd = place;
    this.keywordHash = hash;
    place = this.bodyStart = this.bodyEnd = this.skip(place);
    if (place < end && bytes[place] === OPEN) {
      this.bodyEnd = this.scanBody(place);
      if (this.bodyEnd === MORE) return MORE;
      place = this.skip(this.bodyEnd);
    }
    if (place >= end) return MORE;
    if (bytes[place] === SEMICOLON) return place + 1;
    if (this.bodyEnd > this.bodyStart)
      throw new SyntaxFault(
        this.bodyEnd - 1,
        "a semicolon is missing after this record, or it has a closing bracket too many",
      );
    throw new SyntaxFault(
      this.start,
      `"${this.textUpTo(Math.min(end, place + 1, this.start + 40))}" does not start a record`,
    );
  }

  /** The statement's first bytes for a message, with the last character whole if they are UTF-8. */
  private textUpTo(place: number): string {
    const { bytes, start, end } = this;
    let after = place;
    while (after < Math.min(end, place + 3) && (bytes[after] ?? 0) >> 6 === 0b10) after++;
    const quoted = bytes.subarray(start, after);
    return quoted.toString(isUtf8(quoted) ? "utf8" : "latin1").trim();
  }

  keyword(): string {
    return this.bytes
      .toString("latin1", this.keywordStart, this.keywordEnd)
      .replace(/[\r\n]/g, "")
      .toUpperCase();
  }

  /** Skips blanks, no-break spaces from pasted text, and comments. Gives `end` where they reach it. */
  skip(from: number): number {
    const { bytes, end } = this;
    for (let place = from; place < end; place++) {
      const byte = bytes[place] as number;
      if (byte <= 0x20 || byte === 0xa0 || byte === 0xc2) continue;
      if (byte !== SLASH || (place + 1 < end && bytes[place + 1] !== STAR)) return place;
      place = bytes.indexOf("*/", place + 2, "latin1") + 1;
      if (place === 0) break;
    }
    return end;
  }

  private scanId(hash: number): number {
    const { bytes, end } = this;
    let id = 0;
    let digits = 0;
    let place = this.skip(hash + 1);
    for (; place < end; place++) {
      const byte = bytes[place] as number;
      if (byte >= 0x30 && byte <= 0x39) {
        id = id * 10 + (byte - 0x30);
        digits++;
      } else if (byte !== 10 && byte !== 13) break;
    }
    place = this.skip(place);
    if (place >= end) return end;
    if (digits === 0 || bytes[place] !== EQUALS) throw new SyntaxFault(hash, "a record must start like #12=");
    if (id > Number.MAX_SAFE_INTEGER) throw new SyntaxFault(hash, "a step id is over 2^53");
    this.id = id;
    return this.skip(place + 1);
  }

  private scanBody(open: number): number {
    const { bytes, end } = this;
    let depth = 0;
    for (let place = open; place < end; place++) {
      const byte = bytes[place] as number;
      if (!STRUCTURAL[byte]) continue;
      if (byte === OPEN) {
        if (++depth > this.deepest) this.deepest = depth;
      } else if (byte === CLOSE) {
        if (--depth === 0) return place + 1;
      } else if (byte === QUOTE) {
        const after = stringEnd(bytes, place, end);
        if (after === MORE) return MORE;
        if (after === UNCLOSED)
          throw new SyntaxFault(place, "a text is not closed; an apostrophe within a text is written twice");
        place = after - 1;
      } else if (byte === SLASH) {
        place = Math.max(place, this.skip(place) - 1);
      } else {
        throw new SyntaxFault(open, "a record's brackets or apostrophes are not all closed at its semicolon");
      }
    }
    return MORE;
  }
}
