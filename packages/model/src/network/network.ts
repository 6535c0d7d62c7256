import type { Connection } from "./connections.ts";
import { UNKNOWN_TYPE } from "./element-types.ts";
import type { Medium } from "./medium.ts";
import { isDevice, isSource, type Role } from "./roles.ts";

/** A connected element, in one medium. A pump with a cable is two of these: one in its pipes, and one in its circuit. */
export class Element {
  /** The neighbours that a walk against the flow may step to. A connection that is not stated is open both ways. */
  readonly upstream: Element[] = [];
  readonly downstream: Element[] = [];
  readonly neighbours: Element[] = [];
  /** The neighbours whose connection is not stated. */
  readonly undirected: Element[] = [];
  /** The element's index in its network, and in each table of an analysis. */
  index = 0;
  type = UNKNOWN_TYPE;
  /** The same element in each of its media, this one among them. */
  inAllMedia: Element[] = [this];
  /** A consumer is a device that needs this medium to work in its others. It is cut off as a terminal would be. */
  isConsumer = false;
  /** A cap closes its pipe or duct. */
  isCap = false;
  /** A segment or fitting with a port that is connected to nothing may go on there. */
  hasLoosePort = false;

  constructor(
    readonly stepId: number,
    public role: Role,
    readonly medium: Medium | undefined,
  ) {}

  /** Walks start from terminals and consumers. */
  get isSupplied(): boolean {
    return this.role === "terminal" || this.isConsumer;
  }

  /** A terminal can bar the way too, where it stops for want of another medium. */
  get canCut(): boolean {
    return isDevice(this.role) || (this.role === "terminal" && this.inAllMedia.length > 1);
  }

  /** Tells whether the model stops here, though the real pipe, duct or cable may go on. */
  get isOpenEnd(): boolean {
    if (this.isSupplied || this.isCap || isSource(this.role)) return false;
    return this.neighbours.length === 1 || this.upstream.length === 0;
  }
}

/** Returns the elements of some connections, in the order of their step ids. */
export function elementsOf(connections: Connection[], roleOf: (stepId: number) => Role, medium?: Medium): Element[] {
  const stepIds = [...new Set(connections.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const elements = new Map(stepIds.map((stepId) => [stepId, new Element(stepId, roleOf(stepId), medium)]));
  function join(from: Element, to: Element, isStated: boolean): void {
    from.downstream.push(to);
    to.upstream.push(from);
    from.neighbours.push(to);
    if (isStated) to.neighbours.push(from);
    else from.undirected.push(to);
  }
  for (const { from, to, direction } of connections) {
    const start = elements.get(from) as Element;
    const end = elements.get(to) as Element;
    join(start, end, direction === "stated");
    if (direction !== "stated") join(end, start, false);
  }
  return [...elements.values()];
}

/** Returns `starts` and all that `next` leads to from them, nearest first. */
export function flood(starts: Iterable<Element>, next: (element: Element) => Element[]): Set<Element> {
  const reached = new Set(starts);
  for (const here of reached) for (const there of next(here)) reached.add(there);
  return reached;
}

/** Divides elements into connected components, using only the connections among them. */
export function piecesOf(elements: Element[]): Element[][] {
  const left = new Set(elements);
  const pieces: Element[][] = [];
  for (const first of left) {
    const piece = [first];
    left.delete(first);
    for (const here of piece) for (const there of here.neighbours) if (left.delete(there)) piece.push(there);
    pieces.push(piece);
  }
  return pieces;
}
