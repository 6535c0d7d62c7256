import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { network, pairOf, trace } from "../../../../test/support/networks.ts";
import { schematicOf } from "./schematic.ts";

const SUPPLIES = { power: ["pipe", "air"], pipe: ["air"], air: [] };

/** What each letter is in each medium, by the rules of docs/networks.md. A consumer is a device, and is walked from too. */
function roleIn(medium, letter, media) {
  if ("RGL".includes(letter)) return "terminal";
  if (letter === "T") return "passage";
  if (medium === "power" && !"EQ".includes(letter)) return "consumer";
  if (letter === "C" && medium === "pipe" && media.includes("air")) return "consumer";
  return { B: "generator", A: "generator", E: "generator", K: "tank" }[letter] ?? "device";
}

/** The walks of one medium, each as a function that tells whether a set of shut elements bars it. */
function plainWalks(letters, all, medium) {
  const up = letters.map(() => []);
  const down = letters.map(() => []);
  const stated = letters.map(() => []);
  for (const { from, to, direction } of all.filter((connection) => connection.medium === medium)) {
    down[from].push(to);
    up[to].push(from);
    if (direction === "stated") stated[from].push(to);
    else {
      down[to].push(from);
      up[from].push(to);
    }
  }
  function reach(onward, start, shut) {
    const seen = new Set(shut.includes(start) ? [] : [start]);
    for (const here of seen) for (const next of onward[here]) if (!shut.includes(next)) seen.add(next);
    return [...seen];
  }
  const mediaOf = (element) =>
    all.filter(({ from, to }) => from === element || to === element).map((one) => one.medium);
  const isAbove = (first, second) =>
    reach(stated, first, []).includes(second) && !reach(stated, second, []).includes(first);
  const isSubBoard = (element) =>
    letters[element] === "E" && letters.some((letter, other) => letter === "E" && isAbove(other, element));
  const roles = letters.map((letter, element) =>
    isSubBoard(element) ? "device" : roleIn(medium, letter, mediaOf(element)),
  );
  const is = (role) => (element) => roles[element] === role;
  const isSupplied = (element) => ["terminal", "consumer"].includes(roles[element]);
  const isOpenEnd = (element) =>
    !isSupplied(element) && (new Set([...up[element], ...down[element]]).size === 1 || up[element].length === 0);
  return [...letters.keys()].filter(isSupplied).flatMap((element) =>
    [up, down].flatMap((onward) =>
      onward[element].flatMap((start) => {
        const reached = reach(onward, start, [element]);
        const isRoot = [is("generator"), is("tank"), isOpenEnd, isSupplied].find((kind) => reached.some(kind));
        return isRoot ? { element, isBarred: (shut) => !reach(onward, start, [element, ...shut]).some(isRoot) } : [];
      }),
    ),
  );
}

/** The rule as docs/networks.md states it: each device is shut in turn, and every walk is walked again. */
function byDefinition(letters, connections) {
  const walks = Object.keys(SUPPLIES).map((medium) => [medium, plainWalks(letters, connections, medium)]);
  const isTerminal = (element) => "RGL".includes(letters[element]);
  return [...letters.keys()]
    .filter((device) => !isTerminal(device) && letters[device] !== "T")
    .flatMap((device) => {
      const shut = { power: [device], pipe: [device], air: [device] };
      const cutOff = new Set();
      for (const [medium, inMedium] of walks) {
        for (const { element } of inMedium.filter(({ isBarred }) => isBarred(shut[medium]))) {
          cutOff.add(element);
          for (const fed of SUPPLIES[medium]) shut[fed].push(element);
        }
      }
      return [...cutOff].filter(isTerminal).map((terminal) => `${terminal} needs ${device}`);
    });
}

/** The shape of one medium. Each element hangs on a recent one, which gives long runs. The further connections close loops. */
const shapeOf = (letters, maxLength) =>
  fc.record({
    letters: fc.array(fc.constantFrom(...letters), { minLength: 2, maxLength, size: "max" }),
    tree: fc.array(fc.tuple(fc.nat(3), fc.nat(99)), { minLength: maxLength, maxLength }),
    loops: fc.array(fc.tuple(fc.nat(99), fc.nat(99), fc.nat(99)), { maxLength: 7, size: "max" }),
    unknownShare: fc.constantFrom(0, 0, 25, 60, 100),
  });

const signOf = (chance, unknownShare) => (chance < unknownShare ? "-" : chance === 99 ? "!" : ">");

function pairsOf({ tree, loops, unknownShare }, ids, medium) {
  const pair = (from, to, chance) => pairOf(ids[from], ids[to], signOf(chance, unknownShare), medium);
  return [
    ...ids.map((_, index) => pair(Math.max(0, index - 1 - tree[index][0]), index, tree[index][1])),
    ...loops.map(([from, to, chance]) => pair(from % ids.length, to % ids.length, chance)),
  ].filter(({ elements: [from, to] }) => from !== to);
}

/** Returns the dependencies that tracing finds, having held them against the definition. */
function expectDefinition(letters, pairs) {
  const { dependencies, connections } = trace(letters, pairs);
  const found = dependencies.flatMap(({ device, terminals }) =>
    terminals.map((terminal) => `${terminal} needs ${device}`),
  );
  expect(found.sort()).toEqual(byDefinition(letters, connections).sort());
  return dependencies;
}

const countOf = (dependencies) => dependencies.reduce((sum, { terminals }) => sum + terminals.length, 0);

test("dominators give what the definition gives, with loops, bypasses and unknown directions", () => {
  let edges = 0;
  fc.assert(
    fc.property(shapeOf("BKRRRRVVVVVPTTTT", 22), (shape) => {
      edges += countOf(expectDefinition(shape.letters, pairsOf(shape, [...shape.letters.keys()], "pipe")));
    }),
    { seed: 18, numRuns: 4_000 },
  );
  expect(edges).toBeGreaterThan(10_000);
});

test("so they do in three media, where a breaker stops several pumps, fans or radiators at once", () => {
  const cables = fc.array(fc.tuple(fc.nat(99), fc.nat(2), fc.nat(99)), { minLength: 3, maxLength: 14, size: "max" });
  const shapes = [shapeOf("BKRRRVVPPPCCTT", 16), shapeOf("AGGDFFFTT", 10), shapeOf("EEQQQLT", 7)];
  let through = 0;
  fc.assert(
    fc.property(...shapes, cables, (pipes, ducts, circuits, feeds) => {
      const letters = [...pipes.letters, ...ducts.letters, ...circuits.letters];
      const ids = [...letters.keys()];
      const pipeIds = ids.slice(0, pipes.letters.length);
      const circuitIds = ids.slice(-circuits.letters.length);
      // Each coil is in the ducts too, as far as those have room.
      const coils = pipeIds.filter((id) => letters[id] === "C");
      const ductIds = ids
        .slice(pipeIds.length, -circuitIds.length)
        .map((id, index) => (index % 2 && coils.pop()) || id);
      const powered = ids.filter((id) => "BPFAVRC".includes(letters[id]));
      const fed = feeds
        .filter(() => powered.length > 0)
        .map(([to, from, chance]) =>
          pairOf(
            circuitIds.at(-1 - (from % circuitIds.length)),
            powered[to % powered.length],
            signOf(chance, circuits.unknownShare),
            "power",
          ),
        );
      const pairs = [
        ...pairsOf(pipes, pipeIds, "pipe"),
        ...pairsOf(ducts, ductIds, "air"),
        ...pairsOf(circuits, circuitIds, "power"),
        ...fed,
      ];
      through += countOf(expectDefinition(letters, pairs).filter((dependency) => dependency.through !== undefined));
    }),
    { seed: 27, numRuns: 2_500 },
  );
  expect(through).toBeGreaterThan(3_000);
});

test("a run of 50,000 pipes overflows no stack, and too many dependencies are refused by name", () => {
  const run = (letters) => [letters, letters.slice(1).map((_, index) => pairOf(index, index + 1, "-"))];
  const long = trace(...run(["B", "V", ...Array(50_000).fill("T"), "R"]));
  expect(long.dependencies).toContainEqual({ device: 1, terminals: [50_002], medium: "pipe" });
  expect(() => trace(...run([..."BPPR"]), { settings: { SHEAF_MAX_MEMBERSHIPS: "2" } })).toThrow(
    "SHEAF_MAX_MEMBERSHIPS",
  );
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
    ["the main valve before a coil without ducts", [...CIRCUIT, "T1 > V9 > C > T2"], "V0", "possible consumer"],
    ["a valve before a tee with a loose port", ["K > V > T* > R1", "T* > R2"], "V", "open end"],
    ["the cold feed of a water heater", ["K > V > T > R1", "T > B > R2"], "V", "feeds a generator"],
    [
      "a valve before unmarked unitary equipment that supplies nothing",
      [...CIRCUIT, "T1 > H > T2"],
      "V0",
      "possible consumer",
    ],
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
    ["a heat pump beside a boiler", ["B > V1 > T1 > R > T2 > B", "T2 > H > V2 > T1"]],
  ])("in %s, nothing is", (_, chains) => {
    const { names, doubtsOf } = network(...chains);
    expect(names.flatMap((name) => doubtsOf(name).map((reason) => `${name}: ${reason}`))).toEqual([]);
  });
});

test("a schematic keeps junctions and directions, drops pipes, and shows what is cut off first", () => {
  const { names, roles, connections } = network("B > T0 > T1 > V > T2 > T3 > R1", "T3 - T4 - R2", "B > P1 > P2");
  function drawn(maxElements) {
    const options = { centre: names.indexOf("V"), first: new Set([names.indexOf("R1")]), maxElements };
    const { links, leftOut } = schematicOf(connections, (stepId) => roles.get(stepId), options);
    return [
      ...links.map(({ from, to, isDirected }) => `${names[from]} ${isDirected ? ">" : "-"} ${names[to]}`).sort(),
      leftOut,
    ];
  }
  expect(drawn(9)).toEqual(["B > P1", "B > V", "P1 > P2", "T2 - R2", "T2 > R1", "V > T2", 0]);
  expect(drawn(3)).toEqual(["T2 > R1", "V > T2", 4]);
});
