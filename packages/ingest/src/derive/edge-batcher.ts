import type { EdgeRun, Properties } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";

const MAX_EDGES = 10_000;
const MAX_BYTES = 4 * 2 ** 20;

/** Gathers edges into batches, bounded in count and in bytes. */
export class EdgeBatcher {
  private runs: EdgeRun[] = [];
  private edges = 0;
  private bytes = 0;

  /** Gives the batches that these edges have filled. */
  *add(type: EdgeRun["type"], starts: number[], end: number, properties: Properties): Generator<Batch> {
    const bytesEach = Object.values(properties).reduce<number>(
      (sum, value) => sum + 20 + (typeof value === "string" ? value.length : 0),
      50,
    );
    for (let offset = 0; offset < starts.length;) {
      const room = Math.min(MAX_EDGES - this.edges, Math.ceil((MAX_BYTES - this.bytes) / bytesEach));
      const some = starts.slice(offset, offset + room);
      offset += room;
      this.runs.push({ type, starts: some, end, properties });
      this.edges += some.length;
      this.bytes += some.length * bytesEach;
      if (this.edges >= MAX_EDGES || this.bytes >= MAX_BYTES) yield* this.rest();
    }
  }

  *rest(): Generator<Batch> {
    const { runs } = this;
    this.runs = [];
    this.edges = 0;
    this.bytes = 0;
    if (runs.length > 0) yield { edges: runs };
  }
}
