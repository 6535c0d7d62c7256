import { randomUUID } from "node:crypto";
import { open, unlink, type FileHandle } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Row } from "@sheaf/core";

const ROWS_IN_MEMORY = 10_000;

/** Holds a result until it is known to be of one revision. All but its last rows wait in a temporary file. */
export class ResultBuffer {
  count = 0;
  private rows: Row[] = [];
  private file: FileHandle | undefined;
  private readonly pageBytes: number[] = [];

  constructor(private readonly rowsInMemory = ROWS_IN_MEMORY) {}

  async add(row: Row): Promise<void> {
    this.count++;
    if (this.rows.push(row) < this.rowsInMemory) return;
    if (!this.file) {
      const path = join(tmpdir(), `sheaf-${randomUUID()}`);
      this.file = await open(path, "ax+", 0o600);
      await unlink(path);
    }
    const page = Buffer.from(JSON.stringify(this.rows));
    await this.file.appendFile(page);
    this.pageBytes.push(page.length);
    this.rows = [];
  }

  /** Gives the rows once, and then lets go of the file. */
  async *drain(): AsyncGenerator<Row> {
    try {
      let position = 0;
      for (const length of this.pageBytes) {
        const page = Buffer.allocUnsafe(length);
        await this.file?.read(page, 0, length, position);
        position += length;
        yield* JSON.parse(page.toString()) as Row[];
      }
      yield* this.rows;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.file?.close();
    this.file = undefined;
  }
}
