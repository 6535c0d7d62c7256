/**
 * Each vertex's immediate dominator: the nearest other vertex that every route from `start` to it passes. It is -1 for
 * `start`, and for a vertex that no route reaches. `order` lists the reached ones, each after its dominator.
 * This is Lengauer and Tarjan's method with path compression, without recursion.
 */
export function findDominators(successors: number[][], start: number): { dominators: Int32Array; order: number[] } {
  const { order, numbers, parents } = searchDepthFirst(successors, start);
  const predecessors = order.map((): number[] => []);
  order.forEach((vertex, number) => {
    for (const next of successors[vertex] ?? []) predecessors[numbers[next] as number]?.push(number);
  });

  // From here on, a vertex goes by its number in the search.
  const semi = Int32Array.from(order.keys());
  const best = Int32Array.from(order.keys());
  const ancestors = new Int32Array(order.length).fill(-1);
  const found = new Int32Array(order.length);
  const waiting = order.map((): number[] => []);
  const at = (table: ArrayLike<number>, number: number): number => table[number] as number;

  /** Returns the vertex with the lowest semidominator, among this one and those linked above it. */
  function lowestAbove(vertex: number): number {
    const path: number[] = [];
    for (let here = vertex; at(ancestors, here) >= 0; here = at(ancestors, here)) path.push(here);
    for (const here of path.reverse().slice(1)) {
      const above = at(ancestors, here);
      if (at(semi, at(best, above)) < at(semi, at(best, here))) best[here] = at(best, above);
      ancestors[here] = at(ancestors, above);
    }
    return at(best, vertex);
  }

  for (let vertex = order.length - 1; vertex > 0; vertex--) {
    for (const before of predecessors[vertex] ?? [])
      semi[vertex] = Math.min(at(semi, vertex), at(semi, lowestAbove(before)));
    waiting[at(semi, vertex)]?.push(vertex);
    const parent = at(parents, vertex);
    ancestors[vertex] = parent;
    for (const waiter of waiting[parent]?.splice(0) ?? []) {
      const lowest = lowestAbove(waiter);
      found[waiter] = at(semi, lowest) < at(semi, waiter) ? lowest : parent;
    }
  }
  const dominators = new Int32Array(successors.length).fill(-1);
  for (let vertex = 1; vertex < order.length; vertex++) {
    if (found[vertex] !== semi[vertex]) found[vertex] = at(found, at(found, vertex));
    dominators[at(order, vertex)] = at(order, at(found, vertex));
  }
  return { dominators, order };
}

function searchDepthFirst(
  successors: number[][],
  start: number,
): { order: number[]; numbers: Int32Array; parents: number[] } {
  const order: number[] = [];
  const parents: number[] = [];
  const numbers = new Int32Array(successors.length).fill(-1);
  const pending: [vertex: number, parent: number][] = [[start, -1]];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const [vertex, parent] = step;
    if (numbers[vertex] !== -1) continue;
    const number = order.push(vertex) - 1;
    numbers[vertex] = number;
    parents.push(parent);
    for (const next of successors[vertex] ?? []) if (numbers[next] === -1) pending.push([next, number]);
  }
  return { order, numbers, parents };
}
