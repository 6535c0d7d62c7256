import { foldName } from "@sheaf/core";

/** A reader can tell this many colours apart. */
const MAX_STACKS = 8;

export interface Stacked {
  /** The largest stacks, in order. Null stands for the lack of a value. */
  stacks: (string | null)[];
  /** How many further stacks are added up in each bar's last part. */
  furtherStacks: number;
}

/** Divides bars into parts. The largest stacks have a part each, and the rest are one part, however many they are. */
export class Stacks {
  private readonly totals = new Map<string | null, { label: string | null; size: number }>();
  private readonly bars = new Map<string, Map<string | null, number>>();

  add(bar: string, label: string | null, size: number): void {
    const key = label && foldName(label);
    const total = this.totals.get(key) ?? { label, size: 0 };
    this.totals.set(key, { label: total.label, size: total.size + size });
    const parts = this.bars.get(bar) ?? new Map<string | null, number>();
    this.bars.set(bar, parts.set(key, (parts.get(key) ?? 0) + size));
  }

  /** `partsOf` gives a size for each of the stacks, and then one for the further ones. */
  finish(): Stacked & { partsOf: (bar: string) => number[] } {
    const largest = [...this.totals].sort(([, a], [, b]) => b.size - a.size).slice(0, MAX_STACKS);
    const keys = largest.map(([key]) => key);
    return {
      stacks: largest.map(([, { label }]) => label),
      furtherStacks: this.totals.size - largest.length,
      partsOf: (bar) => {
        const parts = [...(this.bars.get(bar) ?? [])];
        const further = parts.reduce((sum, [key, size]) => sum + (keys.includes(key) ? 0 : size), 0);
        return [...keys.map((key) => this.bars.get(bar)?.get(key) ?? 0), further];
      },
    };
  }
}
