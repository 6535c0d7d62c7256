import type { EdgeBatch, Properties } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";

const MAX_EDGES = 10_000;
const MAX_BYTES = 4 * 2 ** 20;

/** Gathers edges into batches of one type each, bounded in count and in bytes. */
export class EdgeBatcher {
  private readonly open = new Map<EdgeBatch["type"], EdgeBatch & { edges: number; bytes: number }>();

  /** Gives the batches that these edges have filled. */
  *add(type: EdgeBatch["type"], starts: number[], end: number, properties: Properties): Generator<Batch> {
    const bytesEach = Object.values(properties).reduce<number>(
      (sum, value) => sum + 20 + (typeof value === "string" ? value.length : 0),
      50,
    );
    for (let place = 0; place < starts.length;) {
      const batch = this.open.get(type) ?? { type, runs: [], edges: 0, bytes: 0 };
      const room = Math.min(MAX_EDGES - batch.edges, Math.ceil((MAX_BYTES - batch.bytes) / bytesEach));
      const some = starts.slice(place, place + room);
      place += room;
      batch.runs.push({ starts: some, end, properties });
      batch.edges += some.length;
      batch.bytes += some.length * bytesEach;
      this.open.set(type, batch);
      if (batch.edges < MAX_EDGES && batch.bytes < MAX_BYTES) continue;
      this.open.delete(type);
      yield { edges: { type, runs: batch.runs } };
    }
  }

  *rest(): Generator<Batch> {
    for (const { type, runs } of this.open.values()) yield { edges: { type, runs } };
    this.open.clear();
  }
}
