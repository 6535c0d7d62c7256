import { randomUUID } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Bytes that can be read at any offset, without being held in memory. */
export interface Bytes {
  readonly size: number;
  /** Fills as much of `target` as it can, and returns the number of bytes read. */
  readInto(target: Buffer, position: number): number;
}

export class ByteFile implements Bytes {
  private constructor(
    readonly descriptor: number,
    public size: number,
  ) {}

  static open(path: string): ByteFile {
    const descriptor = openSync(path, "r");
    return new ByteFile(descriptor, fstatSync(descriptor).size);
  }

  /** An empty file without a name, which vanishes with this process however that ends. */
  static temporary(): ByteFile {
    const path = join(tmpdir(), `sheaf-${randomUUID()}`);
    const descriptor = openSync(path, "wx+", 0o600);
    unlinkSync(path);
    return new ByteFile(descriptor, 0);
  }

  readInto(target: Buffer, position: number): number {
    return readSync(this.descriptor, target, 0, target.length, position);
  }

  append(bytes: Buffer): void {
    for (let done = 0; done < bytes.length;)
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.size + done);
    this.size += bytes.length;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** Fills `target`, unless the bytes end first. Returns the number of bytes read. */
export function readFully(bytes: Bytes, target: Buffer, position: number): number {
  let done = 0;
  for (let more = 1; more > 0 && done < target.length; done += more)
    more = bytes.readInto(target.subarray(done), position + done);
  return done;
}

export function slice(bytes: Bytes, position: number, length: number): Buffer {
  const target = Buffer.allocUnsafe(Math.max(0, Math.min(length, bytes.size - position)));
  return target.subarray(0, readFully(bytes, target, position));
}

export function* chunksOf(bytes: Bytes, start = 0, end = bytes.size): Generator<Buffer> {
  const step = 2 ** 18;
  for (let position = start; position < end; position += step)
    yield slice(bytes, position, Math.min(step, end - position));
}

/** The line that a byte is on, counted from 1, under any kind of line end. */
export function lineAt(bytes: Bytes, position: number): number {
  let line = 1;
  let previous = 0;
  for (const chunk of chunksOf(bytes, 0, position)) {
    for (let offset = 0; offset < chunk.length; offset++) {
      const byte = chunk[offset] as number;
      if (byte === 13 || (byte === 10 && previous !== 13)) line++;
      previous = byte;
    }
  }
  return line;
}
