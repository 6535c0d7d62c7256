import { groupBy, limitExceeded, type Limits } from "@sheaf/core";
import type { Properties } from "../model.ts";
import type { Nesting } from "../nesting.ts";
import { CutOffs, type CutOff } from "./cut-offs.ts";
import { DoubtLog } from "./doubt-log.ts";
import { findDoubts } from "./doubts.ts";
import type { Medium } from "./medium.ts";
import { flood, type Element } from "./network.ts";
import { isDevice } from "./roles.ts";
import { findSections, leakingIn, type Section } from "./sections.ts";
import type { Networks } from "./split-by-medium.ts";
import { walkNetwork } from "./walk-network.ts";

/** Terminals that depend on one device in the same way. */
export interface Dependency {
  device: number;
  terminals: number[];
  /** The medium that they lose. */
  medium: Medium | undefined;
  /** The element that the device stops, where it is in another medium than they are. */
  through: number | undefined;
}

/** All that is derived from a model's networks, by step id. */
export interface Tracing {
  dependencies: Dependency[];
  sections: Section[];
  /** The terminals that are in a system and have no connection. */
  unconnected: number[];
  /** The network properties of each element's node. */
  properties: Map<number, Properties>;
}

interface Context {
  nesting: Nesting;
  isSystem: (stepId: number) => boolean;
  limits: Limits;
}

/** Returns a function that adds to a count of dependencies, and throws once that is past the limit. */
function dependencyCounter(limits: Limits): (more: number) => void {
  let count = 0;
  return (more) => {
    count += more;
    if (count > limits.memberships)
      throw limitExceeded(limits, "memberships", ", counting the devices that each terminal depends on");
  };
}

/** A terminal of a system that has no connection may depend on any of that system's devices. Returns those terminals. */
function doubtUnconnected(
  { roles }: Networks,
  byStepId: Map<number, Element[]>,
  { nesting, isSystem }: Context,
  doubts: DoubtLog,
): number[] {
  const unconnected = new Set<number>();
  for (const system of byStepId.size > 0 ? nesting.groups.filter(({ stepId }) => isSystem(stepId)) : []) {
    const members = nesting.reach([system]).map(({ stepId }) => stepId);
    const loose = members.filter((member) => roles.get(member) === "terminal" && !byStepId.has(member));
    for (const terminal of loose) unconnected.add(terminal);
    const [first] = loose;
    if (first === undefined) continue;
    for (const element of members.flatMap((member) => byStepId.get(member) ?? []))
      if (isDevice(element.role) && !element.isConsumer) doubts.addAt(element, "unconnected terminal", first);
  }
  return [...unconnected];
}

function dependenciesOf(device: number, { supplied }: CutOff): Dependency[] {
  const seen = new Set([device]);
  const dependencies = new Map<string, Dependency>();
  for (const [{ stepId, medium, inAllMedia }, stopped] of supplied) {
    // A fan coil is a terminal of its pipes, and is cut off just as much without power.
    if (seen.has(stepId) || !inAllMedia.some(({ role }) => role === "terminal")) continue;
    seen.add(stepId);
    const through = stopped?.stepId;
    const key = `${medium} ${through}`;
    const dependency = dependencies.get(key) ?? { device, terminals: [], medium, through };
    dependencies.set(key, dependency);
    dependency.terminals.push(stepId);
  }
  return [...dependencies.values()];
}

/** Notes each element's media, and the lowest step id of all that is connected to it in any medium. */
function describeConnected(byStepId: Map<number, Element[]>, propertiesOf: (stepId: number) => Properties): void {
  for (const [stepId, inAllMedia] of [...byStepId].sort(([a], [b]) => a - b)) {
    const properties = propertiesOf(stepId);
    const leakMedia = leakingIn(inAllMedia).flatMap(({ medium }) => medium ?? []);
    if (leakMedia.length > 0) properties.networkLeakMedia = leakMedia;
    if (
      properties.networkRole === "terminal" &&
      inAllMedia.some(({ role, isConsumer }) => isDevice(role) && !isConsumer)
    )
      properties.networkIsDevice = true;
    if (properties.networkId !== undefined) continue;
    for (const element of flood(inAllMedia, (here) => here.neighbours.concat(here.inAllMedia)))
      propertiesOf(element.stepId).networkId = BigInt(stepId);
  }
}

/** Works out what depends on what, what isolates what, and where that cannot be told. */
export function traceNetworks(split: Networks, context: Context): Tracing {
  const { roles, networks, guessedAt } = split;
  const properties = new Map(
    [...roles].map(([stepId, networkRole]): [number, Properties] => [stepId, { networkRole }]),
  );
  const propertiesOf = (stepId: number): Properties => properties.get(stepId) ?? {};
  const byStepId = groupBy(networks.flat(), ({ stepId }) => stepId);
  describeConnected(byStepId, propertiesOf);

  const doubts = new DoubtLog();
  const countInMedia = dependencyCounter(context.limits);
  const traced = networks.map((network) => walkNetwork(network, countInMedia));
  for (const network of traced) {
    findDoubts(network, doubts.add);
    const guess = network.elements.find(
      ({ stepId, medium }) => guessedAt.has(stepId) && (medium === "pipe" || medium === "air"),
    );
    for (const element of guess ? network.elements : [])
      if (element.role !== "passage") doubts.add(element, "unknown medium", guess);
  }
  const unconnected = doubtUnconnected(split, byStepId, context, doubts);

  const cutOffs = new CutOffs(traced);
  const countAcrossMedia = dependencyCounter(context.limits);
  const dependencies: Dependency[] = [];
  for (const [stepId, inAllMedia] of byStepId) {
    const asDevice = inAllMedia.filter(({ role }) => isDevice(role));
    if (asDevice.every(({ isConsumer }) => isConsumer) && asDevice.length < inAllMedia.length) continue;
    const cutOff = cutOffs.of(asDevice);
    countAcrossMedia(cutOff.supplied.size);
    doubts.addAcrossMedia(inAllMedia, cutOff);
    for (const dependency of dependenciesOf(stepId, cutOff)) dependencies.push(dependency);
  }
  for (const [stepId, values] of doubts.properties()) Object.assign(propertiesOf(stepId), values);
  return { dependencies, sections: findSections(networks, propertiesOf), unconnected, properties };
}
