import type { RecordBytes } from "./record-bytes.ts";
import { bytesWhere } from "./scanner.ts";
import { Reference, type Datum } from "./values.ts";

const QUOTE = 0x27;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const HASH = 0x23;
const UNSET = 0x24;
const BACKSLASH = 0x5c;
const GLOBAL_ID_LENGTH = 22;
const MAX_DIGITS = 15;
const IN_GLOBAL_ID = bytesWhere(/[\w$]/);

/**
 * A relationship or a property set, such as `('2O2Fr$t4X7Zf8NOew3FLOH',#5,'Pset_WallCommon',$,(#7,#8))`. Thousands of
 * them differ only in their GlobalId and their references, so web-ifc need parse each distinct `texts` only once.
 */
export interface SplitRecord {
  globalId: string | null;
  ownerHistory: Datum;
  /** The attributes between the owner history and the first reference, as they are written. */
  texts: string;
  references: Datum[];
}

/** Takes plainly written records apart. Any other is left whole to the cleaner and web-ifc. */
export class RecordSplitter {
  private bytes: Buffer = Buffer.alloc(0);
  private place = 0;
  private end = 0;

  split({ bytes, start, end }: RecordBytes, anonymous: boolean): SplitRecord | undefined {
    this.bytes = bytes;
    this.end = end;
    this.place = start + 1;
    if (!this.skipGlobalId() || !this.takes(COMMA)) return undefined;
    const ownerHistory = this.reference();
    if (ownerHistory === undefined || !this.takes(COMMA)) return undefined;

    const textsStart = this.place;
    let textsEnd = textsStart;
    while (this.takes(UNSET) || this.skipText()) {
      textsEnd = this.place;
      if (!this.takes(COMMA)) return undefined;
    }
    const references: Datum[] = [];
    do {
      const value = this.takes(OPEN) ? this.restOfList() : this.reference();
      if (value === undefined) return undefined;
      references.push(value);
    } while (this.takes(COMMA));
    if (textsEnd === textsStart || !this.takes(CLOSE) || this.place !== end) return undefined;
    return {
      globalId: anonymous ? null : bytes.toString("latin1", start + 2, start + 2 + GLOBAL_ID_LENGTH),
      ownerHistory: anonymous ? null : ownerHistory,
      texts: bytes.toString("latin1", textsStart, textsEnd),
      references,
    };
  }

  /** Steps over blanks and line ends, and then over this byte if it comes next. */
  private takes(byte: number): boolean {
    const { bytes, end } = this;
    while (this.place < end && (bytes[this.place] as number) <= 0x20) this.place++;
    if (this.place >= end || bytes[this.place] !== byte) return false;
    this.place++;
    return true;
  }

  private skipGlobalId(): boolean {
    const { bytes, place } = this;
    const closing = place + GLOBAL_ID_LENGTH + 1;
    if (closing >= this.end || bytes[place] !== QUOTE || bytes[closing] !== QUOTE) return false;
    for (let within = place + 1; within < closing; within++) if (!IN_GLOBAL_ID[bytes[within] as number]) return false;
    this.place = closing + 1;
    return true;
  }

  /** A text with an apostrophe in it is not followed by a comma here, so its record is left whole. */
  private skipText(): boolean {
    if (!this.takes(QUOTE)) return false;
    const { bytes, end } = this;
    while (this.place < end && bytes[this.place] !== QUOTE) this.place++;
    // In \S\' the apostrophe is a character, while after \X0\ it ends the text.
    this.place = bytes[this.place - 1] === BACKSLASH && bytes[this.place - 2] !== 0x30 ? end : this.place + 1;
    return true;
  }

  /** Null for `$`, and undefined for anything else but a reference. */
  private reference(): Reference | null | undefined {
    if (!this.takes(HASH)) return this.takes(UNSET) ? null : undefined;
    const { bytes, end, place: first } = this;
    let id = 0;
    let place = first;
    for (; place < end; place++) {
      const digit = (bytes[place] as number) - 0x30;
      if (digit < 0 || digit > 9) break;
      id = id * 10 + digit;
    }
    this.place = place;
    return place > first && place - first <= MAX_DIGITS ? new Reference(id) : undefined;
  }

  private restOfList(): Reference[] | undefined {
    const list: Reference[] = [];
    do {
      const item = this.reference();
      if (!item) return undefined;
      list.push(item);
    } while (this.takes(COMMA));
    return this.takes(CLOSE) ? list : undefined;
  }
}
