import { readLimits } from "@sheaf/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Nesting } from "../nesting.ts";
import { connectionsOf } from "./connections.ts";
import { schematicOf } from "./schematic.ts";
import { traceNetworks } from "./trace.ts";

const ROLES = { B: "generator", K: "tank", R: "terminal", V: "shut-off", P: "device", C: "exchanger", T: "passage" };
const DIRECTIONS = { ">": ["SOURCE", "SINK"], "-": [undefined, undefined], "!": ["SOURCE", "SOURCE"] };

const pairOf = (from, to, sign) => ({ elements: [from, to], flowDirections: DIRECTIONS[sign] });

function trace(roles, connections, systems = [], settings = {}) {
  const relationships = systems.map((starts, index) => ({
    type: "ASSIGNED_TO",
    starts,
    end: 900 + index,
    properties: {},
  }));
  const nesting = new Nesting(relationships, (stepId) => ({ ifcClass: { labels: stepId >= 900 ? ["IfcGroup"] : [] } }));
  return traceNetworks(
    { roles: new Map(roles.entries()), connections },
    { nesting, isSystem: () => true, limits: readLimits(settings) },
  );
}

/** Chains such as "B > V1 - R1". The first letter of a name gives its role, and - is a connection without a direction. */
function network(...chains) {
  const names = [...new Set(chains.flatMap((chain) => chain.split(/ . /)))];
  const pairs = chains.flatMap((chain) =>
    chain
      .split(" ")
      .flatMap((word, index, words) =>
        index % 2 ? [pairOf(names.indexOf(words[index - 1]), names.indexOf(words[index + 1]), word)] : [],
      ),
  );
  const roles = names.map((name) => ROLES[name[0]]);
  const connections = connectionsOf(pairs);
  const { properties, ...traced } = trace(roles, connections, [[...names.keys()]]);
  const doubtsOf = (name) => properties.get(names.indexOf(name)).networkDoubts ?? [];
  return { ...traced, names, roles, connections, doubtsOf };
}

/** The rule as docs/networks.md states it, with one walk for each terminal and device. */
function byDefinition(roles, connections) {
  const up = roles.map(() => []);
  const down = roles.map(() => []);
  for (const { from, to, direction } of connections) {
    down[from].push(to);
    up[to].push(from);
    if (direction === "stated") continue;
    down[to].push(from);
    up[from].push(to);
  }
  function reach(onward, start, shut) {
    const seen = new Set(shut.includes(start) ? [] : [start]);
    for (const here of seen) for (const next of onward[here]) if (!shut.includes(next)) seen.add(next);
    return [...seen];
  }
  const is = (role) => (element) => roles[element] === role;
  const isOpenEnd = (element) =>
    roles[element] !== "terminal" &&
    (new Set([...up[element], ...down[element]]).size === 1 || up[element].length === 0);
  const found = new Set();
  for (const terminal of [...roles.keys()].filter(is("terminal"))) {
    for (const onward of [up, down]) {
      for (const start of onward[terminal]) {
        const reached = reach(onward, start, [terminal]);
        const isRoot = [is("generator"), is("tank"), isOpenEnd, is("terminal")].find((kind) => reached.some(kind));
        for (const device of isRoot
          ? reached.filter((element) => !["terminal", "passage"].includes(roles[element]))
          : [])
          if (!reach(onward, start, [terminal, device]).some(isRoot)) found.add(`${terminal} needs ${device}`);
      }
    }
  }
  return found;
}

test("dominators give what the definition gives, with loops, bypasses and unknown directions", () => {
  const networks = fc.record({
    letters: fc.array(fc.constantFrom(..."BKRRRRVVVVVPTTTT"), { minLength: 2, maxLength: 22, size: "max" }),
    // Each element hangs on a recent one, which gives long runs. The further connections close loops.
    tree: fc.array(fc.tuple(fc.nat(3), fc.nat(99)), { minLength: 22, maxLength: 22 }),
    loops: fc.array(fc.tuple(fc.nat(99), fc.nat(99), fc.nat(99)), { maxLength: 7 }),
    unknownShare: fc.constantFrom(0, 25, 60, 100),
  });
  let edges = 0;
  fc.assert(
    fc.property(networks, ({ letters, tree, loops, unknownShare }) => {
      const roles = letters.map((letter) => ROLES[letter]);
      const signOf = (chance) => (chance < unknownShare ? "-" : chance === 99 ? "!" : ">");
      const connections = connectionsOf([
        ...roles.map((_, index) => pairOf(Math.max(0, index - 1 - tree[index][0]), index, signOf(tree[index][1]))),
        ...loops.map(([from, to, chance]) => pairOf(from % roles.length, to % roles.length, signOf(chance))),
      ]);
      const found = [...trace(roles, connections).dependants].flatMap(([device, terminals]) =>
        terminals.map((terminal) => `${terminal} needs ${device}`),
      );
      edges += found.length;
      expect(found.sort()).toEqual([...byDefinition(roles, connections)].sort());
    }),
    { seed: 18, numRuns: 4_000 },
  );
  expect(edges).toBeGreaterThan(10_000);
});

test("a run of 50,000 pipes overflows no stack, and too many dependencies are refused by name", () => {
  const run = (roles) => [roles, connectionsOf(roles.slice(1).map((_, index) => pairOf(index, index + 1, "-")))];
  const long = trace(...run(["generator", "shut-off", ...Array(50_000).fill("passage"), "terminal"]));
  expect([...long.dependants]).toEqual(expect.arrayContaining([[1, [50_002]]]));
  expect(() =>
    trace(...run(["generator", "device", "device", "terminal"]), [], { SHEAF_MAX_MEMBERSHIPS: "2" }),
  ).toThrow("SHEAF_MAX_MEMBERSHIPS");
});

describe("what cannot be told", () => {
  const CIRCUIT = ["B > V0 > T1 > V1 > R1 > T2 > B", "T1 > V2 > R2 > T2"];
  const undirected = (chain) => chain.replaceAll(">", "-");

  test.each([
    ["a valve with only an outlet", ["V0 > T > R"], "V0", "one-sided"],
    ["a valve on a circuit without directions", CIRCUIT.map(undirected), "V0", "no direction"],
    [
      "a branch valve whose way round leads through a radiator without directions",
      ["B > T0 > V - T1 - R1 - T2 > B", "T1 - R3 - T2", "T0 - R2 - T2"],
      "V",
      "no direction",
    ],
    ["a valve with an open pipe behind it", [...CIRCUIT, "T1 > T9"], "V0", "open end"],
    ["a return valve with an open pipe before it", ["B > R > T > V > B", "T9 > T"], "V", "open end"],
    [
      "a valve between two open ends, either of which may be the supply",
      ["T0 - V - T1 - R", "T1 - T2"],
      "V",
      "open end",
    ],
    ["a valve before an expansion vessel", [...CIRCUIT, "T2 - V9 - K"], "V9", "no terminal"],
    ["the valve of a coil", [...CIRCUIT, "T1 > V9 > C > T2"], "V9", "no terminal"],
    ["a damper on the far side of the air handler", ["T0 > V > B > T > R"], "V", "not on a walk"],
    ["a damper whose network has a diffuser with only an outlet", ["B > V > T > R1", "R2 > T"], "V", "stray terminal"],
    ["the same without an air handler", ["T0 > V > T > R1", "R2 > T"], "V", "stray terminal"],
    ["a valve whose system has a radiator without connections", [...CIRCUIT, "R9"], "V1", "unconnected terminal"],
    ["a tap whose pipe comes from nowhere", ["T0 > V > R"], "R", "no source"],
    ["a radiator whose supply has a gap, though its return is whole", ["B > V0 > T0", "V1 > R > T1 > B"], "R", "gap"],
    ["a radiator whose return has a gap", ["B > V0 > R > T1", "T2 > V1 > B"], "R", "gap"],
  ])("%s is in doubt", (_, chains, name, reason) => {
    expect(network(...chains).doubtsOf(name)).toContain(reason);
  });

  test.each([
    ["a circuit with directions", CIRCUIT],
    ["twin pumps between their own valves", ["B > T0 > V1 > T3 > P1 > V2 > T1 > R > B", "T0 > V3 > P2 > T4 > V4 > T1"]],
    ["a valve with a bypass", ["B > T0 > V1 > T1 > R", "T0 > T2 > V2 > T3 > T1"]],
    ["taps below a tank, without directions", ["K - V0 - T - V1 - R1", "T - R2"]],
    ["taps with hot water from a boiler and cold from a tank", ["B > V1 > R1", "K > V2 > T > R1", "T > R2"]],
    ["sockets in a chain", ["B > V > R1 > R2 > R3"]],
  ])("in %s, nothing is", (_, chains) => {
    const { names, doubtsOf } = network(...chains);
    expect(names.flatMap((name) => doubtsOf(name).map((reason) => `${name}: ${reason}`))).toEqual([]);
  });
});

test("a schematic keeps junctions and directions, drops pipes, and shows what is cut off first", () => {
  const { names, roles, connections } = network("B > T0 > T1 > V > T2 > T3 > R1", "T3 - T4 - R2", "B > P1 > P2");
  function drawn(maxElements) {
    const options = { centre: names.indexOf("V"), first: new Set([names.indexOf("R1")]), maxElements };
    const { links, leftOut } = schematicOf(connections, (stepId) => roles[stepId], options);
    return [
      ...links.map(({ from, to, isDirected }) => `${names[from]} ${isDirected ? ">" : "-"} ${names[to]}`).sort(),
      leftOut,
    ];
  }
  expect(drawn(9)).toEqual(["B > P1", "B > V", "P1 > P2", "T2 - R2", "T2 > R1", "V > T2", 0]);
  expect(drawn(3)).toEqual(["T2 > R1", "V > T2", 4]);
});
