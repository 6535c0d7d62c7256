import { groupBy } from "@sheaf/core";
import type { Connection } from "./connections.ts";
import type { Medium } from "./medium.ts";
import { elementsOf, flood, piecesOf, type Element } from "./network.ts";
import type { Role } from "./roles.ts";

/** A network without its pipes. Where three or more elements meet, one segment or fitting stays, as their junction. */
export interface Schematic {
  stepIds: number[];
  /** `through` is the step id of a segment or fitting that the link stands for. */
  links: { from: number; to: number; isDirected: boolean; medium: Medium | null; through?: number }[];
  /** How many more elements and junctions the network has, further away. */
  leftOut: number;
}

/** Returns the connections that remain once each run of segments and fittings is one line, or one junction. */
function collapse(elements: Element[], kept: number): (Connection & { through?: number })[] {
  const isPipe = ({ role, stepId }: Element): boolean => role === "passage" && stepId !== kept;
  /** Tells whether the flow is stated to go out from `inner` to `outer`, or to come in from `outer`. */
  const flowOf = (inner: Element, outer: Element): "out" | "in" | undefined =>
    inner.undirected.includes(outer) ? undefined : inner.downstream.includes(outer) ? "out" : "in";
  const connect = (from: Element, to: Element, flow: "out" | "in" | undefined): Connection =>
    flow === "in"
      ? { from: to.stepId, to: from.stepId, direction: "stated" }
      : { from: from.stepId, to: to.stepId, direction: flow ? "stated" : "unknown" };

  const direct = elements
    .filter((element) => !isPipe(element))
    .flatMap((from) =>
      from.neighbours
        .filter((to) => !isPipe(to) && from.stepId < to.stepId)
        .map((to) => connect(from, to, flowOf(from, to))),
    );
  const throughPipes = piecesOf(elements.filter(isPipe)).flatMap((run) => {
    const ends = run.flatMap((pipe) =>
      pipe.neighbours.filter((end) => !isPipe(end)).map((end) => ({ pipe, end, flow: flowOf(pipe, end) })),
    );
    const [first, second] = ends;
    const isLine = first && second && ends.length === 2 && first.end !== second.end;
    if (!isLine)
      return ends.map(({ pipe, end, flow }) => ({ ...connect(run[0] as Element, end, flow), through: pipe.stepId }));
    const isStated = first.flow && second.flow && first.flow !== second.flow;
    return { ...connect(first.end, second.end, isStated ? second.flow : undefined), through: first.pipe.stepId };
  });
  return [...direct, ...throughPipes];
}

/**
 * Returns up to `maxElements` elements and junctions round `centre`. Those in `first`, and the ways to them, are chosen
 * before all others.
 */
export function schematicOf(
  connections: Connection[],
  roleOf: (stepId: number) => Role,
  { centre, first, maxElements }: { centre: number; first: Set<number>; maxElements: number },
): Schematic {
  const links = [...groupBy(connections, ({ medium }) => medium)].flatMap(([medium, inMedium]) =>
    collapse(elementsOf(inMedium, roleOf), centre).map((link) => ({ ...link, medium })),
  );
  const elements = elementsOf(links, roleOf);
  const cameFrom = new Map<Element, Element>();
  const nearestFirst = flood(
    elements.filter(({ stepId }) => stepId === centre),
    (here) => {
      for (const next of here.neighbours) if (!cameFrom.has(next)) cameFrom.set(next, here);
      return here.neighbours;
    },
  );
  const shown = new Set([centre]);
  for (const goal of [...[...nearestFirst].filter(({ stepId }) => first.has(stepId)), ...nearestFirst]) {
    const way: number[] = [];
    for (let here = goal; !shown.has(here.stepId) && way.length <= maxElements; here = cameFrom.get(here) as Element)
      way.push(here.stepId);
    if (shown.size + way.length <= maxElements) for (const stepId of way) shown.add(stepId);
  }
  return {
    stepIds: [...shown],
    links: links
      .filter(({ from, to }) => shown.has(from) && shown.has(to))
      .map(({ from, to, direction, medium, through }) => ({
        through,
        from,
        to,
        isDirected: direction === "stated",
        medium: medium ?? null,
      })),
    leftOut: Math.max(0, nearestFirst.size - shown.size),
  };
}
