import { describe, expect, test } from "vitest";
import { network, pairOf, trace } from "../../../../test/support/networks.ts";
import { mediaOfPort } from "./medium.ts";
import { schematicOf } from "./schematic.ts";

const HEATING = ["pipe: B > V1 > P > T1 > R1 > T2 > B", "pipe: T1 > R2 > T2"];
const TWINS = ["pipe: B > T0 > P1 > T1 > R > B", "pipe: T0 > P2 > T1"];
const COIL = ["air: A > D > C > G", "pipe: T1 > V9 > C > T2"];
const unstated = (chains) => chains.map((chain) => chain.replace(/^\w+: /, ""));

test.each([
  ["CABLE", "HEATING", ["power", "signal"]],
  ["CABLE", "DATA", ["signal"]],
  ["DUCT", "HEATING", ["air"]],
  ["DUCT", "VENT", ["air"]],
  ["PIPE", "VENT", ["drain"]],
  ["PIPE", "AIRCONDITIONING", ["pipe", "fuel", "drain"]],
  [undefined, "GAS", ["fuel"]],
  ["NOTDEFINED", "LIGHTING", ["power"]],
])("a port of type %s in a system of type %s carries %j", (type, system, media) => {
  expect(mediaOfPort(type, system)).toEqual(media);
});

describe("a connection whose ports state no medium", () => {
  test.each([
    ["takes that of other ports on its run", ["fuel: K > T1", "T1 > S > B"], "B", ["fuel"]],
    [
      "takes that of the run on the other side of a valve",
      ["fuel: K > V", "V > S > B", "pipe: B > R"],
      "B",
      ["fuel", "pipe"],
    ],
    ["is a cable at a breaker, and a pipe at a valve", ["Q > P", "V > P"], "P", ["power", "pipe"]],
    ["is no cable just because its pump has one", ["power: U1 > P", "P > U2"], "P", ["power", "pipe"]],
    ["is a drain at the outlet of a basin", ["V > S1 > W > S2"], "W", ["pipe", "drain"]],
    ["stays unknown where nothing tells", ["U1 > T > U2"], "T", [undefined, undefined]],
  ])("%s", (_, chains, name, media) => {
    expect(network(...chains).mediaOf(name)).toEqual(media);
  });

  test("is a guess between two coils, and says so", () => {
    expect(
      network("air: A > D > C1", "C1 > C2", "air: C2 > G", "pipe: B > V > C1", "pipe: V > C2").doubtsOf("D"),
    ).toContain("unknown medium");
  });
});

describe.each([
  ["stated", (chains) => chains],
  ["known only by their classes", unstated],
])("with media that are %s", (_, written) => {
  test.each([
    ["a pump's cable is no second supply of water", [...HEATING, "power: E > Q > P"], "V1", ["R1", "R2"]],
    ["a breaker stops the pump", [...HEATING, "power: E > Q > P"], "Q", ["R1 through P", "R2 through P"]],
    ["one breaker stops twin pumps", [...TWINS, "power: E > Q > P1", "power: Q > P2"], "Q", ["R through P1"]],
    ["the breaker of one twin stops nothing", [...TWINS, "power: E > Q > P1", "power: E > Q2 > P2"], "Q", []],
    ["their board does", [...TWINS, "power: E > Q > P1", "power: E > Q2 > P2"], "E", ["R through P1"]],
    ["air does not come from the boiler", [...HEATING, ...COIL], "D", ["G"]],
    ["a coil's valve takes the diffuser's heat", [...HEATING, ...COIL], "V9", ["G through C"]],
    [
      "a breaker reaches the air through the pump",
      [...HEATING, ...COIL, "power: E > Q > P"],
      "Q",
      ["G through P", "R1 through P", "R2 through P"],
    ],
    ["a sub-board makes no power", ["power: E1 > Q1 > E2 > Q2 > L1", "power: E1 > Q3 > L2"], "Q1", ["L1"]],
    ["nor does a board behind a generator", ["power: N > Q1 > E > L"], "Q1", ["L"]],
    ["a fan coil is a terminal", [...HEATING, "pipe: T1 > V2 > A > T2"], "V1", ["A", "R1", "R2"]],
    [
      "an air handler is a terminal of its pipes, and the root of its air",
      [...HEATING, "pipe: T1 > V2 > H > T2", "air: H > D > G"],
      "V2",
      ["G through H", "H"],
    ],
    ["a heat pump that is marked as an air conditioning unit is a generator", ["pipe: A > V > R > A"], "V", ["R"]],
  ])("%s, with no doubt", (_, chains, device, terminals) => {
    const { affected, doubtsOf } = network(...written(chains));
    expect([affected(device), doubtsOf(device)]).toEqual([terminals, []]);
  });
});

test("fuel supplies a boiler and a generator, and water supplies no power", () => {
  const { affected } = network(...HEATING, "fuel: K > V5 > B", "fuel: K > V6 > N", "power: N > Q > L", "power: Q > P");
  expect(affected("V5")).toEqual(["R1 through B", "R2 through B"]);
  expect(affected("V6")).toEqual(["L through N", "R1 through N", "R2 through N"]);
  expect(affected("V1")).toEqual(["R1", "R2"]);
});

test.each([
  ["a breaker between boards without directions", ["power: E1 - Q1 - E2 - Q2 - L"], "Q1", "no direction", "Q1"],
  ["a lamp behind such boards", ["power: E1 - Q1 - E2 - Q2 - L"], "L", "no direction", "E2"],
  ["a breaker on a ring of boards", ["power: E1 > Q1 > E2 > Q2 > E1", "power: E2 > L"], "Q1", "no direction", "Q1"],
  ["the breaker of a pump without pipes", ["power: E > Q > P", "power: Q > L"], "Q", "no terminal", "P"],
  ["that pump itself", ["power: E > Q > P"], "P", "one-sided", "P"],
  [
    "the breaker of a pump with an open pipe behind it",
    [...HEATING, "pipe: T1 > S9", "power: E > Q > P"],
    "Q",
    "open end",
    "S9",
  ],
  [
    "the breaker of twins with an open pipe behind them",
    [...TWINS, "pipe: T1 > S9", "power: E > Q > P1", "power: Q > P2"],
    "Q",
    "open end",
    "S9",
  ],
  ["a valve before a proxy", [...HEATING, "pipe: T1 > U > T2"], "V1", "possible consumer", "U"],
  [
    "the breaker of twins before a proxy",
    [...TWINS, "pipe: T1 > U > B", "power: E > Q > P1", "power: Q > P2"],
    "Q",
    "possible consumer",
    "U",
  ],
  ["a radiator whose pump's cable comes from nowhere", [...HEATING, "power: T9 > Q > P"], "R1", "no source", "P"],
  ["the switch of a boiler's control line", [...HEATING, "signal: U > Q > B"], "Q", "no terminal", "B"],
])("%s is in doubt", (_, chains, name, reason, cause) => {
  const { doubtsOf, causesOf } = network(...chains);
  expect(causesOf(name)[doubtsOf(name).indexOf(reason)]).toBe(cause);
});

test.each([
  ["the last breaker behind boards without directions", ["power: E1 - Q1 - E2 - Q2 - L"], "Q2"],
  ["one of two feeds with directions", ["power: E1 > Q1 > T > L", "power: E2 > Q2 > T"], "Q1"],
  ["a valve before a proxy that a radiator depends on", ["pipe: B > V > U > R > B"], "V"],
  ["a boiler with a flue and a drain", [...HEATING, "air: B > T8", "drain: B > T9"], "B"],
  ["a basin whose drain ends in the sewer", ["pipe: K > V > W", "drain: W > S"], "W"],
])("%s is in no doubt", (_, chains, name) => {
  expect(network(...chains).doubtsOf(name)).toEqual([]);
});

test("a fitting with one port is a cap only where the file has unconnected ports", () => {
  const capped = ["K > V > T1 > W", "T1 > T2"];
  expect(network(...capped).doubtsOf("V")).toEqual(["open end"]);
  expect(network(...capped, "S*").doubtsOf("V")).toEqual([]);
});

test("a leak drains its own medium, and a boiler's its water and its gas", () => {
  const { sections, properties, names } = network(
    "pipe: V0 > B > V1 > P > V2",
    "fuel: V5 > B",
    "power: E > Q > P",
    "power: Q > B",
  );
  function shutOffsOf(name) {
    const { networkSection, networkSecondSection, networkLeakMedia } = properties.get(names.indexOf(name));
    return sections
      .filter(
        ({ stepId, medium }) =>
          [networkSection, networkSecondSection].includes(BigInt(stepId)) && networkLeakMedia.includes(medium),
      )
      .flatMap(({ shutOffs }) => shutOffs.map((id) => names[id]));
  }
  expect([shutOffsOf("P"), shutOffsOf("B"), shutOffsOf("E")]).toEqual([["V1", "V2"], ["V0", "V1", "V5"], ["Q"]]);
});

test("a schematic's lines keep their media", () => {
  const { names, roles, connections } = network("pipe: B > S > P > R", "power: E > T > P");
  const options = { centre: names.indexOf("P"), first: new Set(), maxElements: 9 };
  const { links } = schematicOf(connections, (stepId) => roles.get(stepId), options);
  expect(links.map(({ from, to, medium }) => `${names[from]} ${medium} ${names[to]}`).sort()).toEqual([
    "B pipe P",
    "E power P",
    "P pipe R",
  ]);
});

/** One boiler with this many branches, each with twin pumps on one breaker before its radiator. */
function branches(count, sign) {
  const letters = [..."BTTE"];
  const pairs = [pairOf(0, 1, sign, "pipe"), pairOf(2, 0, sign, "pipe")];
  for (let branch = 0; branch < count; branch++) {
    const [split, first, second, joined, radiator, breaker] = [..."TPPTRQ"].map((letter) => letters.push(letter) - 1);
    const pipes = [
      [1, split],
      [split, first],
      [split, second],
      [first, joined],
      [second, joined],
      [joined, radiator],
      [radiator, 2],
    ];
    const cables = [
      [3, breaker],
      [breaker, first],
      [breaker, second],
    ];
    pairs.push(
      ...pipes.map((ends) => pairOf(...ends, sign, "pipe")),
      ...cables.map((ends) => pairOf(...ends, ">", "power")),
    );
  }
  const { dependencies, properties } = trace(letters, pairs);
  const breakers = [...letters.keys()].filter((id) => letters[id] === "Q");
  const cutting = new Set(dependencies.map(({ device }) => device));
  return {
    cutting: breakers.filter((id) => cutting.has(id)).length,
    unfinished: breakers.filter((id) => properties.get(id).networkDoubts?.includes("stopped together")).length,
  };
}

test("a thousand pairs of twin pumps are all worked out; without directions, those past the budget are in doubt", () => {
  expect(branches(1_000, ">")).toEqual({ cutting: 1_000, unfinished: 0 });
  const { cutting, unfinished } = branches(500, "-");
  expect([cutting + unfinished, cutting > 0, unfinished > 0]).toEqual([500, true, true]);
});
