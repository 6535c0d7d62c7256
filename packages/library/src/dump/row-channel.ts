import { once } from "node:events";
import { PassThrough } from "node:stream";
import type { Row } from "@sheaf/core";

/** Lets one side hand rows on in lists, and waits while the other has not taken the last. */
export class RowChannel {
  private readonly stream = new PassThrough({ objectMode: true, highWaterMark: 1 }).on("error", () => undefined);

  /** Throws once the other side has given up. */
  async put(rows: Row[]): Promise<void> {
    const { stream } = this;
    if (stream.destroyed) throw stream.errored ?? new Error("The rows are no longer read.");
    if (!stream.write(rows)) await once(stream, "drain");
  }

  end(error?: unknown): void {
    if (error) this.stream.destroy(error as Error);
    else this.stream.end();
  }

  async *rows(): AsyncGenerator<Row> {
    for await (const rows of this.stream) yield* rows as Row[];
  }
}
