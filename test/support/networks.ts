// Small networks for the unit tests of tracing, written as chains.
import { readLimits } from "@sheaf/core";
import { elementTypeOf, MEDIA, Nesting, splitByMedium, traceNetworks } from "@sheaf/model";

const typeOf = (...labels) => elementTypeOf({ name: labels[0], labels }, undefined);

/** The first letter of an element's name gives its type. */
export const TYPES = {
  A: { ...typeOf("IfcUnitaryEquipment"), kind: "air unit" },
  B: typeOf("IfcBoiler"),
  C: typeOf("IfcCoil"),
  D: typeOf("IfcDamper"),
  E: typeOf("IfcElectricDistributionBoard"),
  F: typeOf("IfcFan"),
  G: typeOf("IfcAirTerminal"),
  H: typeOf("IfcUnitaryEquipment"),
  K: typeOf("IfcTank"),
  L: typeOf("IfcLightFixture"),
  N: typeOf("IfcElectricGenerator"),
  P: typeOf("IfcPump"),
  Q: typeOf("IfcProtectiveDevice"),
  R: typeOf("IfcSpaceHeater"),
  S: typeOf("IfcPipeSegment"),
  T: typeOf("IfcFlowFitting"),
  U: typeOf("IfcBuildingElementProxy"),
  V: typeOf("IfcValve"),
  W: typeOf("IfcSanitaryTerminal"),
};
const DIRECTIONS = { ">": ["SOURCE", "SINK"], "-": [undefined, undefined], "!": ["SOURCE", "SOURCE"] };

export function pairOf(from, to, sign, medium?) {
  const media = medium ? [medium] : MEDIA;
  return { elements: [from, to], flowDirections: DIRECTIONS[sign], media: [media, media] };
}

/** Traces elements whose step ids are their indexes in `letters`. `loose` have one more port, which is connected to nothing. */
export function trace(letters, portPairs, { systems = [], loose = [], settings = {} } = {}) {
  const relationships = systems.map((starts, index) => ({
    type: "ASSIGNED_TO",
    starts,
    end: 1e6 + index,
    properties: {},
  }));
  const nesting = new Nesting(relationships, (stepId) => ({ ifcClass: { labels: stepId >= 1e6 ? ["IfcGroup"] : [] } }));
  const portCounts = new Map();
  for (const owner of [...portPairs.flatMap(({ elements }) => elements), ...loose])
    portCounts.set(owner, (portCounts.get(owner) ?? 0) + 1);
  const types = new Map(letters.map((letter, index) => [index, TYPES[letter]]));
  const split = splitByMedium({
    types,
    portPairs,
    portCounts,
    withLoosePort: new Set(loose),
    systemMediaOf: () => MEDIA,
  });
  return { ...split, ...traceNetworks(split, { nesting, isSystem: () => true, limits: readLimits(settings) }) };
}

/**
 * Takes chains such as "B > V1 - R1", where - is a connection without a direction. A chain may start with the medium that its
 * ports state, as in "power: E > Q > P". A name that ends with * has a loose port.
 */
export function network(...chains) {
  const parsed = chains.map((chain) => ({
    medium: /^(\w+): /.exec(chain)?.[1],
    words: chain.replace(/^\w+: /, "").split(" "),
  }));
  const names = [...new Set(parsed.flatMap(({ words }) => words.filter((_, index) => index % 2 === 0)))];
  const idOf = (name) => names.indexOf(name);
  const pairs = parsed.flatMap(({ medium, words }) =>
    words.flatMap((sign, index) =>
      index % 2 ? [pairOf(idOf(words[index - 1]), idOf(words[index + 1]), sign, medium)] : [],
    ),
  );
  const loose = names.filter((name) => name.endsWith("*")).map(idOf);
  const traced = trace(
    names.map((name) => name[0]),
    pairs,
    { systems: [[...names.keys()]], loose },
  );
  const propertiesOf = (name) => traced.properties.get(idOf(name));
  return {
    ...traced,
    names,
    doubtsOf: (name) => propertiesOf(name).networkDoubts ?? [],
    causesOf: (name) => propertiesOf(name).networkDoubtsAt?.map((at) => names[Number(at)]) ?? [],
    /** The terminals that a device cuts off, such as "R1 through P". */
    affected: (name) =>
      traced.dependencies
        .filter(({ device }) => device === idOf(name))
        .flatMap(({ terminals, through }) =>
          terminals.map((id) => names[id] + (through === undefined ? "" : ` through ${names[through]}`)),
        )
        .sort(),
    mediaOf: (name) =>
      traced.connections.filter(({ from, to }) => [from, to].includes(idOf(name))).map(({ medium }) => medium),
  };
}
