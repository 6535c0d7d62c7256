// Writes plain data in PackStream, the format of Neo4j's protocol. It gives the very bytes that the driver would.

const NULL = 0xc0;
const FLOAT = 0xc1;
const FALSE = 0xc2;
const TRUE = 0xc3;
/** The markers of integers of 1, 2, 4 and 8 bytes follow each other. So do those of sizes of 1, 2 and 4 bytes. */
const INTEGER = 0xc8;

/** `tiny` has a size below 16 in its low bits, and `sized` is followed by the size. */
interface Markers {
  tiny: number;
  sized: number;
}
const STRING: Markers = { tiny: 0x80, sized: 0xd0 };
const LIST: Markers = { tiny: 0x90, sized: 0xd4 };
const MAP: Markers = { tiny: 0xa0, sized: 0xd8 };

/** A marker and a number. */
const LONGEST_HEAD = 9;
/** Up to here, a loop copies ASCII sooner than a call to Node does. */
const SHORT_TEXT = 64;

class Packing {
  bytes = Buffer.allocUnsafe(1024);
  length = 0;

  /** False where the value is, or holds, anything but plain data. */
  value(value: unknown): boolean {
    this.reserve(LONGEST_HEAD);
    if (typeof value === "string") this.text(value);
    else if (typeof value === "number") this.float(value);
    else if (typeof value === "boolean") this.bytes[this.length++] = value ? TRUE : FALSE;
    else if (value === null || value === undefined) this.bytes[this.length++] = NULL;
    else if (typeof value === "bigint") return this.integer(value);
    else if (Array.isArray(value)) return this.list(value);
    else return Object.getPrototypeOf(value) === Object.prototype && this.map(value as Record<string, unknown>);
    return true;
  }

  private list(items: unknown[]): boolean {
    this.head(LIST, items.length);
    for (const item of items) if (!this.value(item)) return false;
    return true;
  }

  private map(entries: Record<string, unknown>): boolean {
    let keys = Object.keys(entries);
    let values = Object.values(entries);
    if (values.includes(undefined)) {
      keys = keys.filter((key) => entries[key] !== undefined);
      values = values.filter((value) => value !== undefined);
    }
    this.head(MAP, keys.length);
    for (let place = 0; place < keys.length; place++) {
      this.text(keys[place] as string);
      if (!this.value(values[place])) return false;
    }
    return true;
  }

  private float(value: number): void {
    this.bytes[this.length++] = FLOAT;
    this.length = this.bytes.writeDoubleBE(value, this.length);
  }

  private integer(value: bigint): boolean {
    if (value >= -16n && value < 128n) {
      this.length = this.bytes.writeInt8(Number(value), this.length);
      return true;
    }
    const step = [8, 16, 32, 64].findIndex((bits) => BigInt.asIntN(bits, value) === value);
    if (step < 0) return false;
    this.bytes[this.length++] = INTEGER + step;
    this.length =
      step < 3
        ? this.bytes.writeIntBE(Number(value), this.length, 2 ** step)
        : this.bytes.writeBigInt64BE(value, this.length);
    return true;
  }

  private text(text: string): void {
    if (text.length <= SHORT_TEXT && this.ascii(text)) return;
    const size = Buffer.byteLength(text);
    this.reserve(LONGEST_HEAD + size);
    this.head(STRING, size);
    this.length += this.bytes.write(text, this.length);
  }

  /** False, with nothing written, where the text is not ASCII. */
  private ascii(text: string): boolean {
    this.reserve(LONGEST_HEAD + text.length);
    const { bytes, length: before } = this;
    this.head(STRING, text.length);
    const start = this.length;
    for (let place = 0; place < text.length; place++) {
      const code = text.charCodeAt(place);
      if (code > 0x7f) {
        this.length = before;
        return false;
      }
      bytes[start + place] = code;
    }
    this.length = start + text.length;
    return true;
  }

  private head({ tiny, sized }: Markers, size: number): void {
    if (size < 16) {
      this.bytes[this.length++] = tiny | size;
      return;
    }
    const step = size < 0x100 ? 0 : size < 0x10000 ? 1 : 2;
    this.bytes[this.length++] = sized + step;
    this.length = this.bytes.writeUIntBE(size, this.length, 1 << step);
  }

  private reserve(size: number): void {
    if (this.length + size <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.length + size));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}

/** Undefined where the list holds more than texts, numbers, booleans, nulls, lists and plain objects. */
export function packPlain(list: unknown[]): Buffer | undefined {
  const packing = new Packing();
  return packing.value(list) ? packing.bytes.subarray(0, packing.length) : undefined;
}

/** No value that comes from outside can have this key. */
const PACKED = Symbol.for("sheaf.packed");

/** A parameter whose bytes the build's copy of the driver sends as they are. */
export const packedParameter = (bytes: Uint8Array): object => ({ [PACKED]: bytes });

/** The driver asks this of each list and map that it sends. Undefined leaves the packing to it. */
export function bytesOf(value: object): Buffer | undefined {
  if (Array.isArray(value)) return packPlain(value);
  const bytes = (value as { [PACKED]?: Uint8Array })[PACKED];
  return bytes && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
