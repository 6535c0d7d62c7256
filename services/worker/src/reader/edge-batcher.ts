import type { EdgeBatch, Membership, Properties } from "@sheaf/model";

const MOST_EDGES = 10_000;
const MOST_BYTES = 4 * 2 ** 20;

/** Gathers edges into batches of one type each, bounded in count and in bytes. */
export class EdgeBatcher {
  private readonly open = new Map<EdgeBatch["type"], EdgeBatch & { edges: number; bytes: number }>();

  /** Gives the batches that these edges have filled. */
  *add(type: EdgeBatch["type"], starts: number[], end: number, properties: Properties): Generator<EdgeBatch> {
    const bytesEach = Object.values(properties).reduce<number>(
      (sum, value) => sum + 20 + (typeof value === "string" ? value.length : 0),
      50,
    );
    for (let place = 0; place < starts.length;) {
      const batch = this.open.get(type) ?? { type, runs: [], edges: 0, bytes: 0 };
      const room = Math.min(MOST_EDGES - batch.edges, Math.ceil((MOST_BYTES - batch.bytes) / bytesEach));
      const some = starts.slice(place, (place += room));
      batch.runs.push({ starts: some, end, properties });
      batch.edges += some.length;
      batch.bytes += some.length * bytesEach;
      this.open.set(type, batch);
      if (batch.edges < MOST_EDGES && batch.bytes < MOST_BYTES) continue;
      this.open.delete(type);
      yield { type, runs: batch.runs };
    }
  }

  *addMemberships(group: number, memberships: Membership[]): Generator<EdgeBatch> {
    const alike = new Map<string, { starts: number[]; properties: Properties }>();
    for (const { member, weight, effectiveWeight, depth } of memberships) {
      const key = `${weight} ${effectiveWeight} ${depth}`;
      if (alike.get(key)?.starts.push(member)) continue;
      const properties = {
        depth: BigInt(depth),
        ...(weight === undefined ? {} : { weight }),
        ...(effectiveWeight === undefined ? {} : { effectiveWeight }),
      };
      alike.set(key, { starts: [member], properties });
    }
    for (const { starts, properties } of alike.values()) yield* this.add("MEMBER_OF", starts, group, properties);
  }

  *rest(): Generator<EdgeBatch> {
    for (const { type, runs } of this.open.values()) yield { type, runs };
    this.open.clear();
  }
}
