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

/** Broken syntax, at an offset in the scanner's bytes. */
export class SyntaxFault extends Error {
  constructor(
    readonly offset: number,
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
  /** The statement's step id, or -1 if it has none. */
  id = -1;
  keywordStart = 0;
  keywordEnd = 0;
  /** A hash of the keyword that ignores letter case. */
  keywordHash = 0;
  /** The body is the brackets and all between them. It is empty if the statement has none. */
  bodyStart = 0;
  bodyEnd = 0;
  deepest = 0;

  /** Returns the offset after the statement that starts at or after `from`, or MORE if the bytes end first. */
  scan(from: number): number {
    const { bytes, end } = this;
    let offset = (this.start = this.skip(from));
    this.id = -1;
    this.deepest = 0;
    if (offset < end && bytes[offset] === HASH) offset = this.scanId(offset);
    if (offset >= end) return MORE;
    this.keywordStart = offset;
    let hash = 0;
    for (; offset < end; offset++) {
      const byte = bytes[offset] as number;
      if (IN_KEYWORD[byte]) hash = (Math.imul(hash, 31) + (byte | 0x20)) | 0;
      else if (byte !== 10 && byte !== 13) break;
    }
    this.keywordEnd = offset;
    this.keywordHash = hash;
    offset = this.bodyStart = this.bodyEnd = this.skip(offset);
    if (offset < end && bytes[offset] === OPEN) {
      this.bodyEnd = this.scanBody(offset);
      if (this.bodyEnd === MORE) return MORE;
      offset = this.skip(this.bodyEnd);
    }
    if (offset >= end) return MORE;
    if (bytes[offset] === SEMICOLON) return offset + 1;
    if (this.bodyEnd > this.bodyStart)
      throw new SyntaxFault(
        this.bodyEnd - 1,
        "a semicolon is missing after this record, or it has a closing bracket too many",
      );
    throw new SyntaxFault(
      this.start,
      `"${this.textUpTo(Math.min(end, offset + 1, this.start + 40))}" does not start a record`,
    );
  }

  /** The statement's first bytes for a message, with the last character whole if they are UTF-8. */
  private textUpTo(offset: number): string {
    const { bytes, start, end } = this;
    let after = offset;
    while (after < Math.min(end, offset + 3) && (bytes[after] ?? 0) >> 6 === 0b10) after++;
    const quoted = bytes.subarray(start, after);
    return quoted.toString(isUtf8(quoted) ? "utf8" : "latin1").trim();
  }

  keyword(): string {
    return this.bytes
      .toString("latin1", this.keywordStart, this.keywordEnd)
      .replace(/[\r\n]/g, "")
      .toUpperCase();
  }

  /** Skips blanks, no-break spaces from pasted text, and comments. Returns `end` if they reach that far. */
  skip(from: number): number {
    const { bytes, end } = this;
    for (let offset = from; offset < end; offset++) {
      const byte = bytes[offset] as number;
      if (byte <= 0x20 || byte === 0xa0 || byte === 0xc2) continue;
      if (byte !== SLASH || (offset + 1 < end && bytes[offset + 1] !== STAR)) return offset;
      offset = bytes.indexOf("*/", offset + 2, "latin1") + 1;
      if (offset === 0) break;
    }
    return end;
  }

  private scanId(hash: number): number {
    const { bytes, end } = this;
    let id = 0;
    let digits = 0;
    let offset = this.skip(hash + 1);
    for (; offset < end; offset++) {
      const byte = bytes[offset] as number;
      if (byte >= 0x30 && byte <= 0x39) {
        id = id * 10 + (byte - 0x30);
        digits++;
      } else if (byte !== 10 && byte !== 13) break;
    }
    offset = this.skip(offset);
    if (offset >= end) return end;
    if (digits === 0 || bytes[offset] !== EQUALS) throw new SyntaxFault(hash, "a record must start like #12=");
    if (id > Number.MAX_SAFE_INTEGER) throw new SyntaxFault(hash, "a step id is over 2^53");
    this.id = id;
    return this.skip(offset + 1);
  }

  private scanBody(open: number): number {
    const { bytes, end } = this;
    let depth = 0;
    for (let offset = open; offset < end; offset++) {
      const byte = bytes[offset] as number;
      if (!STRUCTURAL[byte]) continue;
      if (byte === OPEN) {
        if (++depth > this.deepest) this.deepest = depth;
      } else if (byte === CLOSE) {
        if (--depth === 0) return offset + 1;
      } else if (byte === QUOTE) {
        const after = stringEnd(bytes, offset, end);
        if (after === MORE) return MORE;
        if (after === UNCLOSED)
          throw new SyntaxFault(offset, "a text is not closed; an apostrophe within a text is written twice");
        offset = after - 1;
      } else if (byte === SLASH) {
        offset = Math.max(offset, this.skip(offset) - 1);
      } else {
        throw new SyntaxFault(open, "a record's brackets or apostrophes are not all closed at its semicolon");
      }
    }
    return MORE;
  }
}
