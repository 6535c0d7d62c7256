import { indexIn } from "@sheaf/core";
import type { Measure, NodeBatch, Properties } from "@sheaf/model";
import type { PropertySet } from "./property-sets.ts";

/** A transaction that runs out of memory fails however often it is tried, so batches are bounded in bytes too. */
const MAX_BYTES = 4 * 2 ** 20;

/** Gathers nodes into batches, and counts the objects that have each measure. */
export class NodeBatcher {
  private nodes: NodeBatch["nodes"] = [];
  private readonly labels = new Map<readonly string[], number>();
  private readonly sets = new Map<PropertySet, number>();
  private uses: number[] = [];
  private bytes = 0;
  /** The number of objects that have each measure, by its name and then its unit. */
  private readonly counts = new Map<string, Map<string, number>>();

  constructor(private readonly maxNodes: number) {}

  get isFull(): boolean {
    return this.bytes >= MAX_BYTES || this.nodes.length >= this.maxNodes;
  }

  get measures(): Measure[] {
    return [...this.counts].flatMap(([name, units]) => [...units].map(([unit, objects]) => ({ name, unit, objects })));
  }

  add(stepId: number, labels: readonly string[], ownValues: Properties, sets: PropertySet[]): void {
    const setIndexes = sets.map((set) => {
      const setIndex = indexIn(this.sets, set);
      this.uses[setIndex] = (this.uses[setIndex] ?? 0) + 1;
      this.bytes += set.bytes;
      return setIndex;
    });
    for (const value of Object.values(ownValues)) this.bytes += 40 + String(value).length;
    this.nodes.push([stepId, indexIn(this.labels, labels), ownValues, setIndexes]);
  }

  count(measures: [string, string][], objects = 1): void {
    for (const [name, unit] of measures) {
      const units = this.counts.get(name) ?? new Map<string, number>();
      this.counts.set(name, units.set(unit, (units.get(unit) ?? 0) + objects));
    }
  }

  /** The nodes added since the last batch, if any. */
  take(): NodeBatch[] {
    const batch = {
      labels: [...this.labels.keys()],
      sets: [...this.sets.keys()].map(({ values }) => values),
      nodes: this.nodes,
    };
    for (const [set, setIndex] of this.sets) this.count(set.measures, this.uses[setIndex]);
    this.labels.clear();
    this.sets.clear();
    this.nodes = [];
    this.uses = [];
    this.bytes = 0;
    return batch.nodes.length > 0 ? [batch] : [];
  }
}
