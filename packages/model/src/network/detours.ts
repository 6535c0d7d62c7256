import { numberComponents } from "../components.ts";
import { flood, type Element } from "./network.ts";
import type { Routes } from "./routes.ts";

/** This stop stands for the end of every route, one step beyond each root. */
const BEYOND_ROOTS = undefined;
type Stop = Element | typeof BEYOND_ROOTS;

/**
 * A terminal's walk may not pass the terminal itself. Where it could, as on a circuit without directions, the walk has
 * more bottlenecks than `Routes` knows. They all lie on the one stretch that ends at the terminal's own bottleneck.
 */
export class Detours {
  private loops: Map<Element, number> | undefined;
  /** The next steps from each element, by its index. Those nearest to a root come last. */
  private steps: Stop[][] | undefined;

  constructor(private readonly routes: Routes) {}

  /**
   * Returns the further bottlenecks of a walk from `start` that avoids its neighbour `terminal`. That walk must reach a
   * root.
   */
  bottlenecksWithout(terminal: Element, start: Element): Element[] {
    const { routes } = this;
    const end = routes.bottleneckOf(terminal);
    if (end === start || !this.mayComeBack(terminal, start)) return [];
    let from = start;
    while (routes.bottleneckOf(from) !== end) from = routes.bottleneckOf(from) as Element;

    const route = this.findRoute(from, end, terminal);
    const stopIndexes = new Map(route.map((stop, stopIndex) => [stop, stopIndex]));
    const seen = new Set<Stop>([terminal]);
    const bottlenecks: Element[] = [];
    // A stop is a bottleneck unless some detour from an earlier stop leads past it.
    let furthest = 0;
    for (const [stopIndex, stop] of route.entries()) {
      if (furthest === route.length - 1) break;
      if (stopIndex > 0 && furthest === stopIndex) bottlenecks.push(stop as Element);
      const pending = [...this.stepsFrom(stop)];
      while (pending.length > 0 && furthest < route.length - 1) {
        const here = pending.pop();
        furthest = Math.max(furthest, stopIndexes.get(here) ?? 0);
        if (stopIndexes.has(here) || seen.has(here)) continue;
        seen.add(here);
        for (const next of this.stepsFrom(here)) pending.push(next);
      }
    }
    return bottlenecks;
  }

  /** Tells whether some route from `start` leads back to its neighbour `terminal`. */
  mayComeBack(terminal: Element, start: Element): boolean {
    const { elements, roots, onward } = this.routes;
    if (roots.has(terminal)) return true;
    this.loops ??= numberComponents(elements, (element) => (roots.has(element) ? [] : [...onward(element)]));
    return this.loops.get(terminal) === this.loops.get(start);
  }

  /** The search tries the steps nearest to a root first, so it visits little more than the route itself. */
  private findRoute(from: Element, end: Stop, avoided: Element): Stop[] {
    const cameFrom = new Map<Stop, Stop>([[avoided, avoided]]);
    const pending: [Stop, Stop][] = [[from, from]];
    while (!cameFrom.has(end)) {
      const [here, before] = pending.pop() as [Stop, Stop];
      if (cameFrom.has(here)) continue;
      cameFrom.set(here, before);
      for (const next of this.stepsFrom(here)) pending.push([next, here]);
    }
    const route = [end];
    while (route.at(-1) !== from) route.push(cameFrom.get(route.at(-1)));
    return route.reverse();
  }

  private stepsFrom(stop: Stop): Stop[] {
    this.steps ??= this.sortSteps();
    return (stop && this.steps[stop.index]) ?? [];
  }

  private sortSteps(): Stop[][] {
    const { elements, roots, onward } = this.routes;
    const backward = elements.map((): Element[] => []);
    for (const here of elements) for (const { index } of onward(here)) backward[index]?.push(here);
    const steps = elements.map((): Stop[] => []);
    const nearestFirst = flood(roots, ({ index }) => backward[index] ?? []);
    for (const next of [...nearestFirst].reverse())
      for (const { index } of backward[next.index] ?? []) steps[index]?.push(next);
    for (const { index } of roots) steps[index]?.push(BEYOND_ROOTS);
    return steps;
  }
}
