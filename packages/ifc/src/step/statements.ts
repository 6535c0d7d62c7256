import { limitExceeded, SheafError, type Limits } from "@sheaf/core";
import { lineAt, slice, type Bytes } from "../input/byte-file.ts";
import type { PlainRecords } from "./plain-records.ts";
import { Scanner, SyntaxFault } from "./scanner.ts";
import { MORE } from "./strings.ts";

const WINDOW_BYTES = 2 ** 20;

/** Moves a scanner through a file, statement by statement, with only a window of it in memory. */
export class Statements {
  readonly scanner = new Scanner();
  /** The window's offset in the file. */
  base = 0;
  private window = Buffer.allocUnsafe(WINDOW_BYTES);
  private offset = 0;

  constructor(
    private readonly file: Bytes,
    private readonly limits: Limits,
    private readonly onProgress: (fraction: number) => void,
  ) {
    this.base = /^(?:\xef\xbb\xbf)*/.exec(slice(file, 0, 9).toString("latin1"))?.[0].length ?? 0;
  }

  /** The offset in the file just after the current statement. */
  get position(): number {
    return this.base + this.offset;
  }

  /** Moves on past the plain records that follow in the window. */
  skipPlainRecords(plain: PlainRecords): void {
    this.offset = plain.indexFrom(this.scanner.bytes, this.offset, this.base);
  }

  /** Scans the next statement. Returns false if the file ends before one is complete. */
  next(): boolean {
    const { scanner, limits } = this;
    for (;;) {
      let after: number;
      try {
        after = scanner.scan(this.offset);
      } catch (error) {
        throw error instanceof SyntaxFault ? this.malformed(this.base + error.offset, error.message) : error;
      }
      // The attributes' own brackets are no list.
      if (scanner.deepest - 1 > limits.nesting) throw limitExceeded(limits, "nesting", this.where());
      if ((after === MORE ? scanner.end : after) - this.offset > limits.recordBytes)
        throw limitExceeded(limits, "recordBytes", this.where());
      if (after !== MORE) {
        this.offset = after;
        return true;
      }
      if (!this.refill()) return false;
    }
  }

  malformed(position: number, what: string): SheafError {
    return new SheafError(
      "MALFORMED",
      `Line ${lineAt(this.file, position)}: ${what}. Fix that line, or export the file again.`,
    );
  }

  private where(): string {
    return `, on line ${lineAt(this.file, this.base + this.scanner.start)}`;
  }

  private refill(): boolean {
    const { scanner } = this;
    const kept = scanner.end - this.offset;
    if (this.base + scanner.end >= this.file.size) return false;
    const window = kept * 2 > this.window.length ? Buffer.allocUnsafe(this.window.length * 2) : this.window;
    this.window.copy(window, 0, this.offset, scanner.end);
    this.window = window;
    this.base += this.offset;
    this.offset = 0;
    const added = this.file.readInto(window.subarray(kept), this.base + kept);
    scanner.end = kept + added;
    scanner.bytes = window.subarray(0, scanner.end);
    this.onProgress(this.base / this.file.size);
    return added > 0;
  }
}
