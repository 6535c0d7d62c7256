import type { RecordIndex } from "./record-index.ts";
import { bytesWhere, STRUCTURAL, type Scanner } from "./scanner.ts";
import { stringEnd } from "./strings.ts";

const QUOTE = 0x27;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;
const HASH = 0x23;
const BLANK = 0x20;
const MAX_DIGITS = 15;
/** A record that is nested deeper, or is longer, is left to the scanner, which knows the limits. */
export const MAX_DEPTH = 4;
const ENDS_TEXT = bytesWhere(/['\\\r\n;]/);

/** A keyword is looked up by its four bytes after "IFC". */
const HASHED_FROM = 3;
const HASH_BITS = 12;
/** Keywords of one hash are tried in turn. Any more than these are left to the scanner. */
const MAX_ALIKE = 32;

/** A keyword as it is spelt in the file, with its opening bracket. */
interface Spelling {
  classNumber: number;
  isObject: boolean;
  length: number;
  /** The keyword's bytes, in groups of four. The last group may overlap the one before. */
  words: Int32Array;
  /** Another keyword with the same hash. */
  alike: Spelling | undefined;
}

/**
 * Indexes runs of plainly written records, which are nearly all of a file, twice as fast as the scanner does. It stops
 * at anything else: a comment, a fault, or a keyword that the scanner has not met yet.
 */
export class PlainRecords {
  /** The number of objects among the records indexed so far. */
  objects = 0;
  private readonly byHash = new Array<Spelling | undefined>(2 ** HASH_BITS).fill(undefined);
  private window: { bytes: Buffer; view: DataView; end: number } | undefined;

  constructor(
    private readonly index: RecordIndex,
    private readonly longest: number,
  ) {}

  /** Learns the keyword of the scanner's record, unless more than a blank parts it from its bracket. */
  learn(scanner: Scanner, classNumber: number, isObject: boolean): void {
    const { bytes, keywordStart: start, keywordEnd, bodyStart: open } = scanner;
    if (open !== (bytes[keywordEnd] === BLANK ? keywordEnd + 1 : keywordEnd)) return;
    const length = open + 1 - start;
    const { view } = this.look(bytes);
    if (length < HASHED_FROM + 4 || this.find(view, start, bytes.length)) return;
    const hash = hashAt(view, start);
    let alike = 0;
    for (let other = this.byHash[hash]; other; other = other.alike) alike++;
    if (alike >= MAX_ALIKE) return;
    const words = Int32Array.from({ length: Math.ceil(length / 4) }, (_, word) =>
      bytes.readInt32LE(start + Math.min(4 * word, length - 4)),
    );
    this.byHash[hash] = { classNumber, isObject, length, words, alike: this.byHash[hash] };
  }

  /** Returns the offset after the last record that it has indexed. `base` is the offset of `bytes` in the file. */
  indexFrom(bytes: Buffer, from: number, base: number): number {
    const { index, longest } = this;
    const { view, end } = this.look(bytes);
    let done = from;
    while (done < end) {
      let offset = done;
      while ((bytes[offset] as number) <= BLANK) offset++;
      if (bytes[offset++] !== HASH) break;
      const firstDigit = offset;
      let id = 0;
      for (let digit; (digit = (bytes[offset] as number) - 0x30) >= 0 && digit <= 9; offset++) id = id * 10 + digit;
      if (offset === firstDigit || offset - firstDigit > MAX_DIGITS) break;
      if (bytes[offset] === BLANK) offset++;
      if (bytes[offset++] !== EQUALS) break;
      if (bytes[offset] === BLANK) offset++;

      const spelling = this.find(view, offset, end);
      if (!spelling) break;
      const open = offset + spelling.length - 1;
      offset = endOfBody(bytes, view, open, end);
      if (offset < 0 || bytes[offset] !== SEMICOLON || offset - done >= longest) break;
      index.add(id, spelling.classNumber, base + open, offset - open);
      if (spelling.isObject) this.objects++;
      done = offset + 1;
    }
    return done;
  }

  /**
   * `end` is the offset of the last semicolon that has three bytes after it. Each loop here stops at a semicolon, so
   * none runs past that.
   */
  private look(bytes: Buffer): { view: DataView; end: number } {
    if (this.window?.bytes !== bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      this.window = { bytes, view, end: bytes.subarray(0, -3).lastIndexOf(SEMICOLON) };
    }
    return this.window;
  }

  private find(view: DataView, start: number, end: number): Spelling | undefined {
    if (start + HASHED_FROM + 4 > end) return undefined;
    let spelling = this.byHash[hashAt(view, start)];
    while (spelling && !isAt(spelling, view, start, end)) spelling = spelling.alike;
    return spelling;
  }
}

function hashAt(view: DataView, start: number): number {
  return Math.imul(view.getInt32(start + HASHED_FROM, true), 0x2c1b3c6d) >>> (32 - HASH_BITS);
}

function isAt({ length, words }: Spelling, view: DataView, start: number, end: number): boolean {
  const last = words.length - 1;
  if (start + length > end || view.getInt32(start + length - 4, true) !== words[last]) return false;
  for (let word = 0; word < last; word++) if (view.getInt32(start + 4 * word, true) !== words[word]) return false;
  return true;
}

/** Returns the offset after the bracket that closes the one at `open`, or -1 if what lies between is not plain. */
function endOfBody(bytes: Buffer, view: DataView, open: number, end: number): number {
  const isStructural = STRUCTURAL;
  let depth = 1;
  let offset = open + 1;
  for (;;) {
    // Four bytes at a time: each that is structural sets its bit.
    const four = view.getInt32(offset, true);
    const found =
      (isStructural[four & 0xff] as number) |
      ((isStructural[(four >> 8) & 0xff] as number) << 1) |
      ((isStructural[(four >> 16) & 0xff] as number) << 2) |
      ((isStructural[four >>> 24] as number) << 3);
    if (found === 0) {
      offset += 4;
      continue;
    }
    const lowestBit = 31 - Math.clz32(found & -found);
    offset += lowestBit;
    const byte = bytes[offset++];
    if (byte === CLOSE) {
      if (--depth === 0) return offset;
    } else if (byte === OPEN) {
      if (++depth > MAX_DEPTH) return -1;
    } else if (byte === QUOTE) {
      const quote = offset - 1;
      while (!ENDS_TEXT[bytes[offset] as number]) offset++;
      if (bytes[offset++] === QUOTE && (bytes[offset] === COMMA || bytes[offset] === CLOSE)) continue;
      offset = stringEnd(bytes, quote, bytes.length);
      if (offset < 0 || offset > end) return -1;
    } else return -1;
  }
}
