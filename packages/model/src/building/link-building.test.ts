import { expect, test } from "vitest";
import { linkBuilding } from "./link-building.ts";

/** A box of 4 m from south to north, and 3 m high. */
function room(stepId, west, east, { bottom = 0, ...more } = {}) {
  const rings = [
    [
      [west, 0],
      [east, 0],
      [east, 4],
      [west, 4],
    ],
  ];
  const footprint = { area: 4 * (east - west), rings, bottom, top: bottom + 3 };
  return { stepId, isSpatialZone: false, isOutline: false, coveredBy: [], footprint, ...more };
}

const at = (x, z = 1, more = {}) => ({ stepId: 100, isTerminal: true, position: [x, 2, z], ...more });

function model(name, spaces, elements = [], { map = undefined, ...more } = {}) {
  const counts = {
    spaces: spaces.length,
    letSpaces: 0,
    distributionElements: elements.length,
    terminals: elements.length,
  };
  return { name, hasSheet: false, ...counts, layout: { spaces, elements, map }, ...more };
}

const ROOMS = [room(1, 0, 5, { globalId: "a" }), room(2, 5.2, 10), room(3, 0, 5, { bottom: 5 })];
const spacesOf = ({ locatedIn }) => locatedIn.map(({ model, to, how }) => `${model}#${to} ${how}`);

test.each([
  ["inside a room", at(2), ["0#1 inside"]],
  ["in the wall, nearer to one room", at(5.18), ["0#2 near"]],
  ["in the middle of the wall, where both rooms are named", at(5.09), ["0#1 near", "0#2 near"]],
  ["half a metre outside", at(-0.5), ["0#1 near"]],
  ["further outside", at(-0.51), []],
  ["1.5 m above a ceiling", at(7, 4.5), ["0#2 near"]],
  ["higher above it", at(7, 4.51), []],
  ["just below a floor", at(2, 4.91), ["0#3 near"]],
  ["lower below it", at(2, 4.89), []],
  ["with no shape", { stepId: 100 }, []],
])("an element %s", (_, element, expected) => {
  expect(spacesOf(linkBuilding([model("rooms", ROOMS), model("heating", [], [element])])[1])).toEqual(expected);
});

test("a room beats the outline round it, and a bay beats its hall, with neither as a rival", () => {
  const spaces = [
    room(1, -1, 20, { isOutline: true }),
    room(2, 0, 10, { coveredBy: [1] }),
    room(3, 0, 2, { coveredBy: [1, 2] }),
  ];
  const elements = [at(10.1), at(1), at(18)].map((element, index) => ({ ...element, stepId: index }));
  expect(spacesOf(linkBuilding([model("m", spaces, elements)])[0])).toEqual(["0#2 near", "0#3 inside", "0#1 inside"]);
});

test.each([
  ["a share sheet", { hasSheet: true, distributionElements: 9 }, { letSpaces: 9 }],
  ["more let spaces", { letSpaces: 1, distributionElements: 9 }, {}],
  ["fewer distribution elements", {}, { distributionElements: 1 }],
])("the original is in the model with %s, whatever the names", (_, winner, loser) => {
  const links = linkBuilding([model("a", [room(7, 0, 5)], [], loser), model("b", ROOMS, [], winner)]);
  expect(links.map(({ repeats }) => repeats)).toEqual([[{ from: 7, model: 1, to: 1 }], []]);
});

test("halves of a room, merged rooms and a room with one GlobalId repeat; a neighbour and a room above do not", () => {
  const ownSpaces = [
    [room(10, 0, 2.5), room(11, 2.5, 5), room(12, 0, 10), room(13, 40, 45, { globalId: "a" })],
    [room(14, 9, 14), room(15, 5.2, 10, { bottom: 3 })],
  ];
  const [, { repeats }] = linkBuilding([model("a", ROOMS), model("b", ownSpaces.flat())]);
  expect(repeats.map(({ from, to }) => [from, to])).toEqual([
    [10, 1],
    [11, 1],
    [12, 1],
    [13, 1],
  ]);
});

test("what is in a repeat is in its original, and in merged rooms it is where it lies", () => {
  const located = (spaces, element) => spacesOf(linkBuilding([model("a", ROOMS), model("b", spaces, [element])])[1]);
  expect(located([room(10, 0, 5)], at(7, 1, { container: 10 }))).toEqual(["0#1 stated"]);
  expect(located([room(10, 0, 10)], at(7, 1, { container: 10 }))).toEqual(["0#2 inside"]);
  // The file is shifted by 5.2 m, which only the GlobalId shows.
  expect(located([room(10, 5.2, 10.2, { globalId: "a" })], at(7))).toEqual(["0#1 inside"]);
});

test("files meet after their map conversions, and without one they are said to lie apart", () => {
  const map = { origin: [500_000, 6_000_000, 40], xAxis: [0, 1] };
  const element = { ...at(0), position: [499_998, 6_000_007, 41] };
  const withMap = { map: { origin: [0, 0, 0], xAxis: [1, 0] } };
  const [, met] = linkBuilding([model("a", ROOMS, [], { map }), model("b", [], [element], withMap)]);
  expect([spacesOf(met), met.coordinateMismatch, met.locatedTerminals]).toEqual([["0#2 inside"], undefined, 1]);
  const [, apart] = linkBuilding([model("a", ROOMS, [], { map }), model("b", [], [at(2)])]);
  expect([spacesOf(apart), apart.coordinateMismatch]).toEqual([
    [],
    expect.stringMatching(/^1 of 1 .* Only some .* map conversion/),
  ]);
});

test("a file whose own rooms and elements lie far from the others' is said to, though its elements have rooms", () => {
  const [, far] = linkBuilding([model("a", ROOMS), model("b", [room(10, 90, 95)], [at(92, 1, { container: 10 })])]);
  expect([spacesOf(far), far.coordinateMismatch]).toEqual([
    ["1#10 stated"],
    expect.stringContaining("coordinates may differ"),
  ]);
});

test.each([
  ["a storey too low", Array(10).fill("first"), expect.stringMatching(/^10 of 10 .* another storey/)],
  [
    "not shifted, with some given to the storey above",
    [...Array(7).fill("first"), ...Array(3).fill("ground")],
    undefined,
  ],
  ["not shifted, with names of its own for storeys", Array(10).fill("level 1"), undefined],
])("a file that is %s", (_, storeys, coordinateMismatch) => {
  const rooms = [room(1, 0, 5, { storey: "ground" }), room(2, 0, 5, { bottom: 3.5, storey: "first" })];
  const elements = storeys.map((storey, index) => at(2, 1, { stepId: 100 + index, storey }));
  expect(linkBuilding([model("rooms", rooms), model("heating", [], elements)])[1].coordinateMismatch).toEqual(
    coordinateMismatch,
  );
});
