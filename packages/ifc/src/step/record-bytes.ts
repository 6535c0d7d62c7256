import { readFully, slice, type Bytes } from "../input/byte-file.ts";
import type { RecordIndex } from "./record-index.ts";

const BLOCK_BYTES = 2 ** 16;
const MAX_BLOCKS = 256;
/** V8 keeps a number of this size without allocating. */
export const HASH_BITS = 2 ** 30 - 1;

/** A record's bracketed attributes or one of its values, as `bytes` from `start` to `end`. */
export class Span {
  constructor(
    readonly bytes: Buffer,
    readonly start: number,
    readonly end: number,
  ) {}

  /** The bytes as Latin-1 text, so that each byte is one character. */
  get text(): string {
    return this.bytes.toString("latin1", this.start, this.end);
  }
}

/** Gives access to one record's bracketed attributes at a time. A span is valid only until the next call of `show`. */
export class RecordBytes {
  /** The cached blocks, by their number in the file. */
  private readonly blocks = new Map<number, Buffer>();
  /** The next record is mostly in the same block. */
  private lastNumber = -1;
  private lastBlock: Buffer = Buffer.alloc(0);

  constructor(
    private readonly file: Bytes,
    private readonly index: RecordIndex,
  ) {}

  show(slot: number): Span {
    const offset = this.index.offsetAt(slot);
    const length = this.index.lengthAt(slot);
    const within = offset % BLOCK_BYTES;
    if (within + length > BLOCK_BYTES) return new Span(slice(this.file, offset, length), 0, length);
    const number = (offset - within) / BLOCK_BYTES;
    if (number !== this.lastNumber) this.lastBlock = this.block(number);
    this.lastNumber = number;
    return new Span(this.lastBlock, within, within + length);
  }

  private block(number: number): Buffer {
    const known = this.blocks.get(number);
    if (known) return known;
    const oldest = this.blocks.size >= MAX_BLOCKS ? this.blocks.entries().next().value : undefined;
    if (oldest) this.blocks.delete(oldest[0]);
    const block = oldest?.[1] ?? Buffer.allocUnsafe(BLOCK_BYTES);
    readFully(this.file, block, number * BLOCK_BYTES);
    this.blocks.set(number, block);
    return block;
  }
}

/**
 * A map whose keys are the text of a record, or of a part of one. A lookup makes no string, since most records of a
 * file are looked up.
 */
export class ByRecordText<Value> {
  private readonly byHash = new Map<number, { classNumber: number; text: string; value: Value }>();

  get size(): number {
    return this.byHash.size;
  }

  get(classNumber: number, record: Span): Value | undefined {
    const { bytes, start, end } = record;
    const known = this.byHash.get(hashOf(record));
    if (known?.classNumber !== classNumber || known.text.length !== end - start) return undefined;
    const { text } = known;
    for (let offset = start; offset < end; offset++)
      if (bytes[offset] !== text.charCodeAt(offset - start)) return undefined;
    return known.value;
  }

  /** Of two texts with one hash, only the later is kept. */
  set(classNumber: number, record: Span, value: Value): void {
    this.byHash.set(hashOf(record), { classNumber, text: record.text, value });
  }

  clear(): void {
    this.byHash.clear();
  }
}

function hashOf({ bytes, start, end }: Span): number {
  let hash = 0;
  for (let offset = start; offset < end; offset++) hash = (Math.imul(hash, 31) + (bytes[offset] as number)) | 0;
  return hash & HASH_BITS;
}
