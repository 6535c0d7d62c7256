import { groupBy } from "@sheaf/core";
import { numberComponents } from "../components.ts";
import { connectionsOf, type Connection, type PortPair } from "./connections.ts";
import { isPassage, isUnitary, UNKNOWN_TYPE, type ElementType } from "./element-types.ts";
import { findMedia } from "./find-media.ts";
import type { Medium } from "./medium.ts";
import { elementsOf, flood, piecesOf, type Element } from "./network.ts";
import { isConsumerOf, USUAL_ROLES, type Role } from "./roles.ts";

/** What a file says of its networks, by step id. */
export interface NetworkFacts {
  /** The type of every distribution element, of whatever else has a port, and of each proxy in a system. */
  types: Map<number, ElementType>;
  portPairs: PortPair[];
  /** How many ports each element has, connected or not. */
  portCounts: Map<number, number>;
  /** The elements that have a port which is connected to nothing. */
  withLoosePort: Set<number>;
  systemMediaOf: (stepId: number) => Medium[];
}

export interface Networks extends Pick<NetworkFacts, "types"> {
  /** The role by which each element of `types` is known. In each medium it may have another. */
  roles: Map<number, Role>;
  connections: Connection[];
  /** Each network is the elements that are connected in one medium. */
  networks: Element[][];
  /** The elements at the ends of a run whose medium is a guess. */
  guessedAt: Set<number>;
}

/** A fan coil or an air handler is a terminal of its pipes where they reach another generator. Else it is a heat pump. */
function settleAirUnits(network: Element[]): void {
  if (network[0]?.medium === "air") return;
  const isAirUnit = ({ type, inAllMedia }: Element): boolean =>
    type.kind === "air unit" || (isUnitary(type) && inAllMedia.some(({ medium }) => medium === "air"));
  const generators = network.filter(({ role }) => role === "generator");
  if (generators.every(isAirUnit)) return;
  for (const unit of generators.filter(isAirUnit)) unit.role = "terminal";
}

/** A board makes no power where stated directions lead to it from another board or a generator. On a ring, none is first. */
function settleSubBoards(network: Element[]): void {
  const generators = network.filter(({ role }) => role === "generator");
  if (generators.length < 2 || !generators.some(({ type }) => type.kind === "board")) return;
  const alongFlow = ({ downstream, undirected }: Element): Element[] => {
    const unstated = new Set(undirected);
    return downstream.filter((next) => !unstated.has(next));
  };
  const rings = numberComponents(generators, alongFlow);
  const withGenerator = new Set(generators.map((generator) => rings.get(generator)));
  const leaving = network
    .filter((element) => withGenerator.has(rings.get(element)))
    .flatMap((element) => alongFlow(element).filter((next) => rings.get(next) !== rings.get(element)));
  for (const fed of flood(leaving, alongFlow))
    if (fed.role === "generator" && fed.type.kind === "board") fed.role = "device";
}

function describeElement(inAllMedia: Element[], type: ElementType, facts: NetworkFacts): void {
  const connected = inAllMedia.map(({ medium }) => medium);
  for (const element of inAllMedia) {
    element.type = type;
    element.inAllMedia = inAllMedia;
    element.isConsumer = isConsumerOf(element.medium, type, connected);
    if (element.isConsumer) element.role = "device";
    // Some exporters leave unconnected ports out, and then a loose bend has one port too.
    element.isCap =
      type.kind === "fitting" && facts.withLoosePort.size > 0 && facts.portCounts.get(element.stepId) === 1;
    element.hasLoosePort = isPassage(type) && facts.withLoosePort.has(element.stepId);
  }
}

/** Finds each connection's medium, and what each element is in each of its media. */
export function splitByMedium(facts: NetworkFacts): Networks {
  const typeOf = (stepId: number): ElementType => facts.types.get(stepId) ?? UNKNOWN_TYPE;
  const { mediumOf, guessedAt } = findMedia({ ...facts, typeOf });
  const connections = connectionsOf(facts.portPairs, mediumOf);
  const elements = [...groupBy(connections, ({ medium }) => medium)].flatMap(([medium, inMedium]) =>
    elementsOf(inMedium, (stepId) => USUAL_ROLES[typeOf(stepId).kind], medium),
  );
  const byStepId = groupBy(elements, ({ stepId }) => stepId);
  for (const [stepId, inAllMedia] of byStepId) describeElement(inAllMedia, typeOf(stepId), facts);

  const networks = piecesOf(elements);
  for (const network of networks) {
    network.sort((a, b) => a.stepId - b.stepId).forEach((element, index) => (element.index = index));
    settleAirUnits(network);
    settleSubBoards(network);
  }
  const roles = new Map([...facts.types].map(([stepId, { kind }]) => [stepId, USUAL_ROLES[kind]]));
  for (const [stepId, inAllMedia] of byStepId) {
    const known =
      inAllMedia.find(({ role }) => role === "terminal") ?? inAllMedia.find(({ isConsumer }) => !isConsumer);
    if (known) roles.set(stepId, known.role);
  }
  return { types: facts.types, roles, connections, networks, guessedAt };
}
