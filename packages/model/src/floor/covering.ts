import { appendTo } from "@sheaf/core";

/** Which spaces cover which. It never holds a cycle, so of two spaces only one can give way to the other. */
export class Covering {
  private readonly inner = new Map<number, number[]>();
  private readonly outer = new Map<number, number[]>();

  /** Records that `space` covers other spaces. Any that already covers `space` is left out, to avoid a cycle. */
  add(space: number, covered: Iterable<number>): void {
    const above = this.above(space);
    for (const other of covered) {
      if (other === space || above.has(other)) continue;
      appendTo(this.inner, space, other);
      appendTo(this.outer, other, space);
    }
  }

  get isEmpty(): boolean {
    return this.inner.size === 0;
  }

  get coveringSpaces(): number[] {
    return [...this.inner.keys()];
  }

  coversAny(space: number): boolean {
    return this.inner.has(space);
  }

  /** Returns all the spaces that a space covers, at any depth. */
  below(space: number): Set<number> {
    return reach(this.inner, space);
  }

  /** Returns all the spaces that cover a space, at any depth. */
  above(space: number): Set<number> {
    return reach(this.outer, space);
  }
}

function reach(steps: Map<number, number[]>, start: number): Set<number> {
  const found = new Set(steps.get(start));
  for (const here of found) for (const next of steps.get(here) ?? []) found.add(next);
  return found;
}
