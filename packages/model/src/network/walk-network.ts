import { appendTo } from "@sheaf/core";
import { numberComponents } from "../components.ts";
import { isUnitary } from "./element-types.ts";
import { flood, type Element } from "./network.ts";
import { Walks, type Walk } from "./walks.ts";

/** One network, with the walks of its terminals and consumers. */
export interface Traced {
  elements: Element[];
  walks: Walks;
  walksByTerminal: Map<Element, Walk[]>;
  /** The terminals and consumers that depend on each device. */
  dependants: Map<Element, Element[]>;
  /** The walks from elements that are no terminal by the rule, and whose loss may still be felt. */
  suspectWalks: Walk[];
  /** The elements of those walks that each device cuts off. */
  suspects: Map<Element, Element[]>;
}

/** `count` is told of each dependency, and throws past a limit. */
function noteDependants(dependants: Map<Element, Element[]>, walks: Walk[], count: (more: number) => void): void {
  const devices = new Set(walks.flatMap((walk) => walk.devices));
  for (const device of devices) appendTo(dependants, device, (walks[0] as Walk).terminal);
  count(devices.size);
}

/** A proxy may be a radiator, and a coil without ducts still heats something, unless a terminal is known to depend on it. */
function possibleConsumers(elements: Element[], dependants: Map<Element, Element[]>): Element[] {
  return elements.filter(
    (element) =>
      (element.type.kind === "unknown" || element.role === "exchanger") &&
      !element.isSupplied &&
      !dependants.has(element),
  );
}

/** Unitary equipment beside another generator may be an unmarked fan coil, if its outlet leads to no terminal. */
function idleUnitaryEquipment(elements: Element[]): Element[] {
  const generators = elements.filter(({ role }) => role === "generator");
  const units = generators.filter(({ type }) => isUnitary(type));
  if (units.length === 0 || generators.length < 2) return [];
  const terminals = elements.filter(({ isSupplied }) => isSupplied);
  const supplying = flood(terminals, ({ role, upstream }) => (role === "generator" ? [] : upstream));
  return units.filter((unit) => !supplying.has(unit));
}

/** A water heater is a root for its taps, and still needs its cold feed. The return of a circuit is no such feed. */
function feedsOfGenerators(elements: Element[], walks: Walks): Walk[] {
  const generators = elements.filter(({ type, role }) => role === "generator" && type.kind === "heat generator");
  const circuits = numberComponents(generators, ({ upstream }) => [...upstream]);
  return generators.flatMap((generator) => {
    if (generator.upstream.every((inlet) => circuits.get(inlet) === circuits.get(generator))) return [];
    return walks
      .of(generator)
      .filter(({ way, start }) => way === "upstream" && circuits.get(start) !== circuits.get(generator));
  });
}

export function walkNetwork(elements: Element[], count: (more: number) => void): Traced {
  const walks = new Walks(elements);
  const walksByTerminal = new Map<Element, Walk[]>();
  const dependants = new Map<Element, Element[]>();
  for (const terminal of elements.filter(({ isSupplied }) => isSupplied)) {
    const terminalWalks = walks.of(terminal);
    walksByTerminal.set(terminal, terminalWalks);
    noteDependants(dependants, terminalWalks, count);
  }

  const suspects = new Map<Element, Element[]>();
  const suspectWalks = feedsOfGenerators(elements, walks);
  for (const walk of suspectWalks) noteDependants(suspects, [walk], count);
  for (const suspect of [...possibleConsumers(elements, dependants), ...idleUnitaryEquipment(elements)]) {
    const ownWalks = walks.of(suspect);
    suspectWalks.push(...ownWalks);
    noteDependants(suspects, ownWalks, count);
  }
  return { elements, walks, walksByTerminal, dependants, suspectWalks, suspects };
}
