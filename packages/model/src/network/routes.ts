import { findDominators } from "./dominators.ts";
import { flood, type Element } from "./network.ts";

export type Onward = (element: Element) => Element[];

/**
 * The routes from every element to some roots. An element's bottleneck is the nearest element that all its routes pass.
 */
export class Routes {
  /** The elements that reach a root, each after its bottleneck. */
  private readonly order: Element[];
  private readonly bottlenecks: (Element | undefined)[];
  /** Each element's nearest bottleneck that is a device. */
  private readonly nextDevices: (Element | undefined)[];
  /**
   * Elements are numbered so that all those behind one have numbers from its `first` to its `last`. `first` is -1 for
   * an element that reaches no root.
   */
  private readonly first: Int32Array;
  private readonly last: Int32Array;

  constructor(
    readonly elements: Element[],
    readonly roots: Set<Element>,
    readonly onward: Onward,
  ) {
    const backward = elements.map((): number[] => []);
    for (const here of elements) for (const { index } of onward(here)) backward[index]?.push(here.index);
    const beyondRoots = backward.push([...roots].map(({ index }) => index)) - 1;
    const { dominators, order } = findDominators(backward, beyondRoots);
    this.order = order.flatMap((index) => elements[index] ?? []);
    this.bottlenecks = elements.map(({ index }) => elements[dominators[index] as number]);
    this.nextDevices = elements.map(() => undefined);
    for (const element of this.order) {
      const next = this.bottleneckOf(element);
      this.nextDevices[element.index] = next && (next.canCut ? next : this.nextDevices[next.index]);
    }

    const sizes = new Int32Array(backward.length).fill(1);
    for (const { index } of this.order.toReversed())
      (sizes[dominators[index] as number] as number) += sizes[index] as number;
    this.first = new Int32Array(backward.length).fill(-1);
    this.last = new Int32Array(backward.length);
    for (const { index } of this.order) {
      const above = dominators[index] as number;
      this.first[index] = this.last[index] = (this.last[above] as number) + 1;
      (this.last[above] as number) += sizes[index] as number;
    }
  }

  reachesRoot({ index }: Element): boolean {
    return this.first[index] !== -1;
  }

  /** Returns the nearest other element that all of an element's routes pass, if there is one. */
  bottleneckOf({ index }: Element): Element | undefined {
    return this.bottlenecks[index];
  }

  /** Whether all routes from an element pass another, or start there. */
  mustPass(from: Element, bottleneck: Element): boolean {
    const number = this.first[from.index] as number;
    const { index } = bottleneck;
    return (
      this.reachesRoot(bottleneck) && number >= (this.first[index] as number) && number <= (this.last[index] as number)
    );
  }

  /** Returns the devices that all routes from `start` pass, including `start` itself. */
  devicesFrom(start: Element): Element[] {
    const devices = start.canCut ? [start] : [];
    for (let next = this.nextDevices[start.index]; next; next = this.nextDevices[next.index]) devices.push(next);
    return devices;
  }

  /**
   * Finds the elements that some route from `starts` passes, and that it could also go round. Shutting several of those can
   * cut off what none of them does alone.
   */
  findAlternatives(starts: Element[]): Set<Element> {
    // For each element, these span the numbers of all that step onto it, or onto an element behind it.
    const lowest = Int32Array.from(this.first);
    const highest = Int32Array.from(this.first);
    const widen = (index: number, low: number, high: number): void => {
      lowest[index] = Math.min(lowest[index] as number, low);
      highest[index] = Math.max(highest[index] as number, high);
    };
    const onward: Onward = (here) =>
      this.roots.has(here) ? [] : this.onward(here).filter((next) => this.reachesRoot(next));
    for (const here of flood(starts, onward)) {
      const number = this.first[here.index] as number;
      for (const next of onward(here)) if (!this.mustPass(next, here)) widen(next.index, number, number);
    }
    const alternatives = new Set<Element>();
    for (const element of this.order.toReversed()) {
      const low = lowest[element.index] as number;
      const high = highest[element.index] as number;
      if (low < (this.first[element.index] as number) || high > (this.last[element.index] as number))
        alternatives.add(element);
      const bottleneck = this.bottleneckOf(element);
      if (bottleneck) widen(bottleneck.index, low, high);
    }
    return alternatives;
  }

  /** Returns a function that finds, for an element, another that `fits` and reaches the roots only through it. */
  findBehind(fits: (element: Element) => boolean): (element: Element) => Element | undefined {
    const found = new Map<Element | undefined, Element>();
    for (const element of this.order.toReversed()) {
      const match = found.get(element) ?? (fits(element) ? element : undefined);
      if (match) found.set(this.bottleneckOf(element), match);
    }
    return (element) => found.get(element);
  }
}
