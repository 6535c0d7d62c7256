import { findDominators } from "./dominators.ts";
import type { Element } from "./network.ts";
import { isDevice } from "./roles.ts";

export type Onward = (element: Element) => Element[];

/** The routes from every element to some roots, and what they cannot avoid. */
export class Routes {
  /** The elements that reach a root, each after its bottleneck. */
  private readonly order: Element[];
  private readonly bottlenecks: (Element | undefined)[];
  /** Each element's nearest bottleneck that is a device. */
  private readonly nextDevices: (Element | undefined)[];
  /** Numbered so that all behind an element lie from its `first` up to its `last`. -1 where it reaches no root. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;

  constructor(
    readonly elements: Element[],
    readonly roots: Set<Element>,
    readonly onward: Onward,
  ) {
    const backward = elements.map((): number[] => []);
    for (const here of elements) for (const { place } of onward(here)) backward[place]?.push(here.place);
    const beyondRoots = backward.push([...roots].map(({ place }) => place)) - 1;
    const { dominators, order } = findDominators(backward, beyondRoots);
    this.order = order.flatMap((place) => elements[place] ?? []);
    this.bottlenecks = elements.map(({ place }) => elements[dominators[place] as number]);
    this.nextDevices = elements.map(() => undefined);
    for (const element of this.order) {
      const next = this.bottleneckOf(element);
      this.nextDevices[element.place] = next && (isDevice(next.role) ? next : this.nextDevices[next.place]);
    }

    const sizes = new Int32Array(backward.length).fill(1);
    for (const { place } of this.order.toReversed())
      (sizes[dominators[place] as number] as number) += sizes[place] as number;
    this.first = new Int32Array(backward.length).fill(-1);
    this.last = new Int32Array(backward.length);
    for (const { place } of this.order) {
      const above = dominators[place] as number;
      this.first[place] = this.last[place] = (this.last[above] as number) + 1;
      (this.last[above] as number) += sizes[place] as number;
    }
  }

  reachesRoot({ place }: Element): boolean {
    return this.first[place] !== -1;
  }

  /** The nearest other element that all its routes pass, if there is one. */
  bottleneckOf({ place }: Element): Element | undefined {
    return this.bottlenecks[place];
  }

  /** Whether all routes from an element pass another, or start there. */
  mustPass(from: Element, bottleneck: Element): boolean {
    const number = this.first[from.place] as number;
    const { place } = bottleneck;
    return (
      this.reachesRoot(bottleneck) && number >= (this.first[place] as number) && number <= (this.last[place] as number)
    );
  }

  /** The devices that all routes from an element pass, itself included. */
  devicesFrom(start: Element): Element[] {
    const devices = isDevice(start.role) ? [start] : [];
    for (let next = this.nextDevices[start.place]; next; next = this.nextDevices[next.place]) devices.push(next);
    return devices;
  }

  /** For each element: one of those that it alone parts from the roots and that `fits`, if there is any. */
  findBehind(fits: (element: Element) => boolean): (element: Element) => Element | undefined {
    const found = new Map<Element | undefined, Element>();
    for (const element of this.order.toReversed()) {
      const one = found.get(element) ?? (fits(element) ? element : undefined);
      if (one) found.set(this.bottleneckOf(element), one);
    }
    return (element) => found.get(element);
  }
}
