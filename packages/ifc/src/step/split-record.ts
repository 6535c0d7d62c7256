import { Span } from "./record-bytes.ts";
import { bytesWhere } from "./scanner.ts";
import { Reference } from "./values.ts";

const QUOTE = 0x27;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const HASH = 0x23;
const UNSET = 0x24;
const MINUS = 0x2d;
const POINT = 0x2e;
const BACKSLASH = 0x5c;
const GLOBAL_ID_LENGTH = 22;
const MAX_DIGITS = 15;
/** A double holds so many digits, and these powers, exactly. Dividing the one by the other therefore rounds rightly. */
const POWERS_OF_TEN = Array.from({ length: MAX_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));
const WITH_EXPONENT = /^-?\d{1,15}\.\d{0,30}E[+-]?\d{1,2}$/;
const MAX_INTEGER_DIGITS = 9;
const MAX_DECIMAL_LENGTH = 50;
const IN_GLOBAL_ID = bytesWhere(/[\w$]/);
const IN_WORD = bytesWhere(/[\w.+*-]/);

export type PlainList = (Reference | number | PlainList)[];

/** One attribute of a split record. A string is its GlobalId, and a span is a text, number or enumeration for web-ifc. */
export type Part = null | string | Reference | PlainList | Span;

/**
 * Takes apart a plainly written record, such as `('2O2Fr$t4X7Zf8NOew3FLOH',#5,'Pset_WallCommon',$,(#7,#8))`. Thousands
 * of them differ only in their GlobalId and their references, so web-ifc need parse each other value only once.
 * Lists of coordinates and indices do not go to web-ifc either, which would only hand their reals back as text.
 */
export class RecordSplitter {
  private bytes: Buffer = Buffer.alloc(0);
  private offset = 0;
  private end = 0;

  /**
   * Returns undefined for a record that is not plainly written. Such a record goes whole to the cleaner and web-ifc.
   */
  split({ bytes, start, end }: Span, anonymous: boolean): Part[] | undefined {
    this.bytes = bytes;
    this.end = end;
    this.offset = start + 1;
    const parts: Part[] = [];
    if (this.skipGlobalId()) {
      parts.push(anonymous ? null : bytes.toString("latin1", start + 2, start + 2 + GLOBAL_ID_LENGTH));
      if (!this.takes(COMMA)) return undefined;
    }
    do {
      const part = this.attribute();
      if (part === undefined) return undefined;
      parts.push(part);
    } while (this.takes(COMMA));
    return this.takes(CLOSE) && this.offset === end ? parts : undefined;
  }

  private attribute(): Part | undefined {
    if (this.takes(UNSET)) return null;
    const { bytes, end, offset: start } = this;
    if (bytes[start] === HASH) return this.reference();
    if (bytes[start] === OPEN) return this.list(true);
    if (bytes[start] === QUOTE) this.skipText();
    else while (this.offset < end && IN_WORD[bytes[this.offset] as number]) this.offset++;
    return this.offset > start ? new Span(bytes, start, this.offset) : undefined;
  }

  /** Steps over blanks and line ends, and then over this byte if it comes next. */
  private takes(byte: number): boolean {
    this.skipBlanks();
    if (this.offset >= this.end || this.bytes[this.offset] !== byte) return false;
    this.offset++;
    return true;
  }

  private skipBlanks(): void {
    const { bytes, end } = this;
    while (this.offset < end && (bytes[this.offset] as number) <= 0x20) this.offset++;
  }

  private skipGlobalId(): boolean {
    const { bytes, offset } = this;
    const closing = offset + GLOBAL_ID_LENGTH + 1;
    if (closing >= this.end || bytes[offset] !== QUOTE || bytes[closing] !== QUOTE) return false;
    for (let within = offset + 1; within < closing; within++) if (!IN_GLOBAL_ID[bytes[within] as number]) return false;
    this.offset = closing + 1;
    return true;
  }

  /** A text with an apostrophe in it is not followed by a comma here, so its record is left whole. */
  private skipText(): void {
    const { bytes, end } = this;
    let offset = this.offset + 1;
    while (offset < end && bytes[offset] !== QUOTE) offset++;
    // In \S\' the apostrophe is a character, while after \X0\ it ends the text.
    this.offset = bytes[offset - 1] === BACKSLASH && bytes[offset - 2] !== 0x30 ? end : offset + 1;
  }

  private reference(): Reference | undefined {
    if (!this.takes(HASH)) return undefined;
    const { bytes, end, offset: first } = this;
    let id = 0;
    let offset = first;
    for (; offset < end; offset++) {
      const digit = (bytes[offset] as number) - 0x30;
      if (digit < 0 || digit > 9) break;
      id = id * 10 + digit;
    }
    this.offset = offset;
    return offset > first && offset - first <= MAX_DIGITS ? new Reference(id) : undefined;
  }

  private list(mayHoldLists: boolean): PlainList | undefined {
    const list: PlainList = [];
    this.offset++;
    if (this.takes(CLOSE)) return list;
    do {
      this.skipBlanks();
      const byte = this.bytes[this.offset];
      const item = byte === HASH ? this.reference() : byte === OPEN && mayHoldLists ? this.list(false) : this.number();
      if (item === undefined) return undefined;
      list.push(item);
    } while (this.takes(COMMA));
    return this.takes(CLOSE) ? list : undefined;
  }

  private number(): number | undefined {
    const { bytes, end, offset: start } = this;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let offset = first;
    let point = -1;
    let digits = 0;
    let isDecimal = true;
    for (; offset < end && IN_WORD[bytes[offset] as number]; offset++) {
      const digit = (bytes[offset] as number) - 0x30;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (bytes[offset] === POINT && point < 0 && offset > first) point = offset;
      else isDecimal = false;
    }
    this.offset = offset;
    const length = offset - first;
    if (isDecimal && point < 0)
      return length === 0 || length > MAX_INTEGER_DIGITS ? undefined : first > start ? 0 - digits : digits;
    if (isDecimal && length <= MAX_DIGITS + 1)
      return (first > start ? -digits : digits) / (POWERS_OF_TEN[offset - point - 1] as number);
    const text = bytes.toString("latin1", start, offset);
    return (isDecimal && length < MAX_DECIMAL_LENGTH) || WITH_EXPONENT.test(text) ? Number(text) : undefined;
  }
}
