import { flood, type Element } from "./network.ts";
import { isDevice, isSource } from "./roles.ts";
import { Routes } from "./routes.ts";
import type { Traced } from "./walk-network.ts";
import { Walks, WAYS } from "./walks.ts";

/** Why an answer about an element may be incomplete. docs/networks.md explains each. */
export type DoubtReason =
  | "one-sided"
  | "no direction"
  | "open end"
  | "no terminal"
  | "not on a walk"
  | "stray terminal"
  | "unconnected terminal"
  | "no source"
  | "gap"
  | "possible consumer"
  | "feeds a generator"
  | "unknown medium"
  | "stopped together";

/** Records a reason to doubt an element's answer. `at` is the element where the cause lies. */
export type Doubt = (element: Element, reason: DoubtReason, at?: Element) => void;

/** Finds the generators, and the tanks that supply something. An expansion vessel beside a boiler supplies nothing. */
function findSources({ elements, walksByTerminal }: Traced): Set<Element> {
  const toTanks = [...walksByTerminal.values()].flat().filter(({ roots }) => roots === "tank");
  const reached = WAYS.flatMap((way) => {
    const starts = toTanks.filter((walk) => walk.way === way).map(({ start }) => start);
    return [...flood(starts, (here) => (here.isSupplied ? [] : here[way]))];
  });
  const generators = elements.filter(({ role }) => role === "generator");
  return new Set([
    ...generators,
    ...(generators.length > 0 ? reached : elements).filter(({ role }) => role === "tank"),
  ]);
}

function doubtOneSided(devices: Element[], doubt: Doubt): void {
  for (const device of devices) {
    const { role, neighbours, upstream, downstream } = device;
    if (!isSource(role) && (neighbours.length === 1 || upstream.length === 0 || downstream.length === 0))
      doubt(device, "one-sided");
  }
}

/** On a circuit without directions, the return looks like a second supply. */
function doubtCircuits({ elements }: Traced, devices: Element[], doubt: Doubt): void {
  const generators = elements.filter(({ role, undirected }) => role === "generator" && undirected.length > 1);
  if (generators.length === 0) return;
  const routes = new Routes(elements, new Set(generators), ({ undirected }) => undirected);
  for (const device of devices) {
    if (device.role === "generator" || !routes.reachesRoot(device)) continue;
    const hasTwoWays = device.undirected.filter((next) => !routes.mustPass(next, device)).length > 1;
    if (hasTwoWays && (routes.bottleneckOf(device)?.role ?? "generator") === "generator") doubt(device, "no direction");
  }
}

/**
 * A return also looks like a second supply if the only way round a device leads through a terminal without a stated
 * direction.
 */
function doubtWaysThroughTerminals({ elements, walksByTerminal }: Traced, doubt: Doubt): void {
  const isOpenBothWays = ({ isSupplied, neighbours, undirected }: Element): boolean =>
    isSupplied && neighbours.length > 1 && undirected.length > 0;
  if (!elements.some(isOpenBothWays)) return;
  const strictWalks = new Walks(elements, isOpenBothWays);
  for (const [terminal, walks] of walksByTerminal) {
    const needed = new Set(walks.flatMap(({ devices }) => devices));
    for (const { roots, way, start } of walks) {
      const routes = strictWalks.routesTo(roots, way);
      for (const device of routes?.reachesRoot(start) ? routes.devicesFrom(start) : []) {
        if (needed.has(device)) continue;
        doubt(device, "no direction");
        doubt(terminal, "no direction");
      }
    }
  }
}

/** What lies beyond an open end is not in the model, and neither is what a piece without terminals supplies. */
function doubtPartedPieces(
  { elements, dependants }: Traced,
  devices: Element[],
  sources: Set<Element>,
  doubt: Doubt,
): void {
  // Without a source, any open end may be the supply, so a device between two of them is in doubt.
  const ends = sources.size > 0 ? [] : elements.filter(({ isOpenEnd }) => isOpenEnd);
  const supplies = [ends.find(({ upstream }) => upstream.length === 0) ?? ends[0] ?? []].flat();
  const anyWay = new Routes(elements, new Set([...sources, ...supplies]), ({ neighbours }) => neighbours);
  const all = [anyWay, ...WAYS.map((way) => new Routes(elements, sources, (element) => element[way]))];
  const openEnds = all.map((routes) => routes.findBehind(({ isOpenEnd, hasLoosePort }) => isOpenEnd || hasLoosePort));
  const exchangers = all.map((routes) => routes.findBehind(({ role }) => role === "exchanger" || role === "tank"));
  const anything = anyWay.findBehind(() => true);
  const terminal = anyWay.findBehind(({ isSupplied }) => isSupplied);
  for (const device of devices) {
    const firstOf = (finders: (typeof anything)[]): Element | undefined =>
      finders.map((find) => find(device)).find(Boolean);
    const openEnd = firstOf(openEnds);
    const idle =
      (dependants.has(device) ? undefined : firstOf(exchangers)) ?? (terminal(device) ? undefined : anything(device));
    if (openEnd) doubt(device, "open end", openEnd);
    else if (idle) doubt(device, "no terminal", idle);
  }
}

function doubtUnwalked(
  { walksByTerminal, dependants }: Traced,
  devices: Element[],
  sources: Set<Element>,
  doubt: Doubt,
): void {
  const passed = WAYS.map((way) => flood(walksByTerminal.keys(), (here) => (sources.has(here) ? [] : here[way])));
  for (const device of devices) {
    if (!dependants.has(device) && !passed.some((reached) => reached.has(device))) doubt(device, "not on a walk");
  }
}

/** Whether a terminal feeds the very pipe or duct that feeds other terminals, as a supply diffuser with only an outlet does. */
function pointsAgainstFlow({ upstream, downstream }: Element, walks: Walks): boolean {
  if (upstream.length > 0) return false;
  return downstream.some(
    (next) =>
      (["generator", "tank", "open end"] as const).some((kind) =>
        walks.routesTo(kind, "upstream")?.reachesRoot(next),
      ) &&
      next.undirected.length === 0 &&
      walks.routesTo("terminal", "downstream")?.reachesRoot(next),
  );
}

/** A terminal that the walks miss may depend on any device of its network. */
function doubtStrayTerminals({ elements, walks, walksByTerminal }: Traced, devices: Element[], doubt: Doubt): void {
  const hasSource = elements.some(({ role }) => isSource(role));
  let stray: Element | undefined;
  for (const [terminal, terminalWalks] of walksByTerminal) {
    const kinds = terminalWalks.map(({ roots }) => roots);
    if (kinds.includes("generator") || kinds.includes("tank")) continue;
    const isStray =
      kinds.length === 0 || (hasSource && !kinds.includes("open end")) || pointsAgainstFlow(terminal, walks);
    if (isStray) {
      doubt(terminal, "stray terminal");
      stray ??= terminal;
    }
    // A drain has no source: it ends in the sewer.
    if (!isStray && terminal.medium !== "drain") doubt(terminal, "no source");
  }
  for (const device of stray ? devices : []) doubt(device, "stray terminal", stray);
}

/** Of boards that are joined without directions, any may feed the others. All stay roots, so each looks like a second supply. */
function doubtJoinedBoards({ elements, walks, dependants }: Traced, devices: Element[], doubt: Doubt): void {
  const generators = elements.filter(({ role }) => role === "generator");
  if (generators.length < 2 || !generators.some(({ type }) => type.kind === "board")) return;
  const routes = walks.routesTo("generator", "upstream") as Routes;
  const maybeFed = generators.filter(
    (board) =>
      board.type.kind === "board" &&
      board.upstream.some((next) => routes.reachesRoot(next) && !routes.mustPass(next, board)),
  );
  if (maybeFed.length === 0) return;
  const onFeeds = flood(maybeFed, ({ upstream }) => upstream);
  const anyWay = new Routes(elements, new Set(generators), ({ neighbours }) => neighbours);
  for (const device of devices) if (onFeeds.has(device) && !anyWay.bottleneckOf(device)) doubt(device, "no direction");
  for (const board of maybeFed)
    for (const terminal of dependants.get(board) ?? []) doubt(terminal, "no direction", board);
}

/** A terminal that reaches a source one way may, another way, depend on devices beyond an open end. */
function doubtGaps({ walksByTerminal }: Traced, doubt: Doubt): void {
  for (const [terminal, walks] of walksByTerminal) {
    const broken = walks.find(({ roots }) => roots === "open end");
    if (broken && walks.some(({ roots }) => roots === "generator" || roots === "tank"))
      doubt(terminal, "gap", broken.start);
  }
}

/** Finds where, within one network, "nothing is affected" would really mean "cannot tell". */
export function findDoubts(traced: Traced, doubt: Doubt): void {
  const devices = traced.elements.filter(({ role, isConsumer }) => isDevice(role) && !isConsumer);
  doubtOneSided(devices, doubt);
  doubtCircuits(traced, devices, doubt);
  doubtJoinedBoards(traced, devices, doubt);
  doubtWaysThroughTerminals(traced, doubt);
  const sources = findSources(traced);
  doubtPartedPieces(traced, devices, sources, doubt);
  doubtUnwalked(traced, devices, sources, doubt);
  doubtStrayTerminals(traced, devices, doubt);
  doubtGaps(traced, doubt);
}
