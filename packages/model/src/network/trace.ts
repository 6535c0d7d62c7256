import { appendTo, limitExceeded, type Limits } from "@sheaf/core";
import type { Properties } from "../model.ts";
import type { Nesting } from "../nesting.ts";
import type { Connection } from "./connections.ts";
import { findDoubts, type DoubtReason, type Traced } from "./doubts.ts";
import { elementsOf, piecesOf, type Element } from "./network.ts";
import { isDevice, type Role } from "./roles.ts";
import { sectionsOf } from "./sections.ts";
import { Walks, type Walk } from "./walks.ts";

/**
 * A section keeps this many openings: one may be the leak itself, a second shows that it is still fed, and a warning
 * names one more.
 */
const OPENINGS_KEPT = 3;

/** What a file says of its networks. */
export interface NetworkFacts {
  /** The role of every distribution element, and of whatever else has a port. */
  roles: Map<number, Role>;
  connections: Connection[];
}

/** All that is derived from a model's networks, by step id. */
export interface Tracing {
  /** The terminals that depend on each device. */
  dependants: Map<number, number[]>;
  /** The shut-offs round each section, by the section's first element. */
  shutOffs: Map<number, number[]>;
  /** The terminals that are in a system and have no connection. */
  unconnected: number[];
  /** The network properties of each element's node. */
  properties: Map<number, Properties>;
}

function walkAll(elements: Element[], limits: Limits): Traced {
  const walks = new Walks(elements);
  const walksByTerminal = new Map<Element, Walk[]>();
  const dependants = new Map<Element, Element[]>();
  let count = 0;
  for (const terminal of elements.filter(({ role }) => role === "terminal")) {
    const terminalWalks = walks.of(terminal);
    walksByTerminal.set(terminal, terminalWalks);
    const needed = new Set(terminalWalks.flatMap(({ devices }) => devices));
    for (const device of needed) appendTo(dependants, device, terminal);
    count += needed.size;
    if (count > limits.memberships)
      throw limitExceeded(limits, "memberships", ", counting the devices that each terminal depends on");
  }
  return { elements, networks: piecesOf(elements), walks, walksByTerminal, dependants };
}

/** Yields the members of each system, at any depth. */
function* systemMembers(nesting: Nesting, isSystem: (stepId: number) => boolean): Generator<number[]> {
  for (const group of nesting.groups)
    if (isSystem(group.stepId)) yield nesting.reach([group]).map(({ stepId }) => stepId);
}

/** Works out what depends on what, what isolates what, and where that cannot be told. */
export function traceNetworks(
  { roles, connections }: NetworkFacts,
  { nesting, isSystem, limits }: { nesting: Nesting; isSystem: (stepId: number) => boolean; limits: Limits },
): Tracing {
  const elements = elementsOf(connections, (stepId) => roles.get(stepId) ?? "device");
  const traced = walkAll(elements, limits);
  const properties = new Map(
    [...roles].map(([stepId, networkRole]): [number, Properties] => [stepId, { networkRole }]),
  );
  const set = (stepId: number, values: Properties): void => void Object.assign(properties.get(stepId) ?? {}, values);
  const stepIdsOf = (list: Element[]): number[] => list.map(({ stepId }) => stepId);
  const doubts = new Map<number, Map<DoubtReason, number>>();
  function doubt(stepId: number, reason: DoubtReason, at = stepId): void {
    const reasons = doubts.get(stepId) ?? new Map<DoubtReason, number>();
    if (!reasons.has(reason)) doubts.set(stepId, reasons.set(reason, at));
  }

  for (const network of traced.networks)
    for (const { stepId } of network) set(stepId, { networkId: BigInt(network[0]?.stepId ?? 0) });
  const shutOffs = new Map<number, number[]>();
  for (const section of sectionsOf(elements)) {
    const first = section.elements[0]?.stepId ?? 0;
    for (const { stepId } of section.elements) set(stepId, { networkSection: BigInt(first) });
    set(first, { networkOpenings: stepIdsOf(section.openings.slice(0, OPENINGS_KEPT)).map(BigInt) });
    shutOffs.set(first, stepIdsOf(section.shutOffs));
  }

  findDoubts(traced, ({ stepId }, reason, at) => doubt(stepId, reason, at?.stepId));
  const connected = new Set(stepIdsOf(elements));
  const unconnected = new Set<number>();
  for (const members of connected.size > 0 ? systemMembers(nesting, isSystem) : []) {
    const loose = members.filter((member) => roles.get(member) === "terminal" && !connected.has(member));
    for (const terminal of loose) unconnected.add(terminal);
    for (const member of loose.length > 0 ? members : [])
      if (connected.has(member) && isDevice(roles.get(member))) doubt(member, "unconnected terminal", loose[0]);
  }
  for (const [stepId, reasons] of doubts)
    set(stepId, { networkDoubts: [...reasons.keys()], networkDoubtsAt: [...reasons.values()].map(BigInt) });

  const dependants = new Map([...traced.dependants].map(([{ stepId }, terminals]) => [stepId, stepIdsOf(terminals)]));
  return { dependants, shutOffs, unconnected: [...unconnected], properties };
}
