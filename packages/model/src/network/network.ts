import type { Connection } from "./connections.ts";
import { isSource, type Role } from "./roles.ts";

/** A connected element. */
export class Element {
  /** The neighbours that a walk against the flow may step to. A connection that is not stated is open both ways. */
  readonly upstream: Element[] = [];
  readonly downstream: Element[] = [];
  readonly neighbours: Element[] = [];
  /** The neighbours whose connection is not stated. */
  readonly undirected: Element[] = [];

  constructor(
    /** The element's index in the list of all elements, and in each table of an analysis. */
    readonly index: number,
    readonly stepId: number,
    readonly role: Role,
  ) {}

  /** Whether the model stops here, though the real pipe, duct or cable may go on. */
  get isOpenEnd(): boolean {
    if (this.role === "terminal" || isSource(this.role)) return false;
    return this.neighbours.length === 1 || this.upstream.length === 0;
  }
}

/** Returns the connected elements, in the order of their step ids. */
export function elementsOf(connections: Connection[], roleOf: (stepId: number) => Role): Element[] {
  const stepIds = [...new Set(connections.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const elements = new Map(stepIds.map((stepId, index) => [stepId, new Element(index, stepId, roleOf(stepId))]));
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
