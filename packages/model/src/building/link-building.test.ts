import { expect, test } from "vitest";
import { linkBuilding, positionsOn } from "./link-building.ts";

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

function model(name, spaces, elements = [], { map = undefined, world = undefined, objects = [], ...more } = {}) {
  const counts = {
    spaces: spaces.length,
    letSpaces: 0,
    distributionElements: elements.length,
    terminals: elements.length,
  };
  return { name, hasSheet: false, ...counts, layout: { spaces, elements, objects, map, world }, ...more };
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
  const [, apart] = linkBuilding([model("a", ROOMS, [], { map }), model("b", [], [at(200)])]);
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

const shift = (x, y = 0) => ({ origin: [x, y, 0], xAxis: [1, 0] });
const MAP = shift(500_000, 6_000_000);
const TURNED = { origin: [20, 0, 0], xAxis: [0, 1] };

test.each([
  ["its WorldCoordinateSystem is shifted", {}, { world: shift(5) }, [12, 2]],
  ["that is turned too", {}, { world: TURNED }, [18, 7]],
  ["the rooms' is", { world: shift(-5) }, {}, [12, 2]],
  ["both are also on the map", { map: MAP }, { world: TURNED, map: shift(500_001, 6_000_000) }, [18, 6]],
  ["only the rooms are on the map", { map: MAP }, {}, [7, 2]],
  ["only the elements are", {}, { map: MAP }, [7, 2]],
  ["its map conversion is all zeros", { map: MAP }, { map: shift(0) }, [7, 2]],
  ["it is drawn in the map's coordinates", { map: MAP }, {}, [500_007, 6_000_002]],
  ["its WorldCoordinateSystem stands for a georeference", {}, { world: MAP }, [7, 2]],
])("an element is in its room, and is marked there, where %s", (_, ofRooms, ofHeating, [x, y]) => {
  const models = [model("a", ROOMS, [], ofRooms), model("b", [], [{ ...at(0), position: [x, y, 1] }], ofHeating)];
  const [, links] = linkBuilding(models);
  expect([spacesOf(links), links.coordinateMismatch]).toEqual([["0#2 inside"], undefined]);
  expect(positionsOn(models, 1, 0)).toEqual([[100, [7, 2, 1].map((value) => expect.closeTo(value, 6))]]);
});

test("a file that is not on the map takes the local coordinates of whichever file it fits", () => {
  const other = model("b", [], [at(-98)], { map: shift(500_100, 6_000_000) });
  const links = linkBuilding([
    model("a", ROOMS, [], { map: MAP }),
    other,
    model("c", [], [at(-93)]),
    model("d", [], [at(2)]),
  ]);
  expect(links.map(spacesOf)).toEqual([[], ["0#1 inside"], ["0#2 inside"], ["0#1 inside"]]);
});

test("the same rooms repeat, though only one file is on the map", () => {
  const [, { repeats }] = linkBuilding([model("a", ROOMS, [], { map: MAP }), model("b", [room(10, 0, 5)])]);
  expect(repeats).toEqual([{ from: 10, model: 0, to: 1 }]);
});

test.each([
  ["another name, elsewhere", room(2, 0, 5, { name: "1.01", bottom: 3 }), 0],
  ["another name, in the same place", room(2, 0, 5, { name: "1.01" }), 1],
  ["the same name, elsewhere", room(2, 0, 5, { name: "0.01", bottom: 3 }), 1],
  [
    "another name and no shape, on a higher storey",
    room(2, 0, 5, { name: "1.01", footprint: undefined, elevation: 3 }),
    0,
  ],
  ["another name and no shape", room(2, 0, 5, { name: "1.01", footprint: undefined, elevation: 0 }), 1],
])("a space with an original's GlobalId and %s", (_, space, repeats) => {
  const first = model("a", [room(1, 0, 5, { globalId: "g", name: "0.01", elevation: 0 })]);
  expect(linkBuilding([first, model("b", [{ ...space, globalId: "g" }])])[1].repeats).toHaveLength(repeats);
});

test("a third file repeats the right one of two rooms that share a GlobalId", () => {
  const upper = room(2, 0, 5, { globalId: "g", name: "1.01", bottom: 3 });
  const links = linkBuilding([
    model("a", [room(1, 0, 5, { globalId: "g", name: "0.01" })]),
    model("b", [upper]),
    model("c", [upper]),
  ]);
  expect(links[2].repeats).toMatchObject([{ model: 1, to: 2 }]);
});

const wall = (x?, more = {}) => ({
  stepId: 1,
  globalId: "w",
  kind: "element",
  ifcClass: "IfcWall",
  position: x === undefined ? undefined : [x, 0, 0],
  ...more,
});
const terminal = (meantClass) => wall(0, { ifcClass: "IfcFlowTerminal", meantClass });
const system = (name, members) => ({ stepId: 2, globalId: "s", kind: "group", ifcClass: "IfcSystem", name, members });
const port = { stepId: 3, globalId: "p", kind: "other", ifcClass: "IfcDistributionPort", owner: 1 };

test.each([
  ["an element 1 m off", [[wall(0)], [wall(1)]], ["1#1 repeats 0#1"]],
  ["an element further off", [[wall(0)], [wall(1.1)]], ["1#1 apart"]],
  ["an element without a position", [[wall(0)], [wall()]], ["1#1 repeats 0#1"]],
  ["another class", [[wall(0)], [wall(0, { ifcClass: "IfcSlab" })]], []],
  ["IFC2X3's terminal", [[wall(0, { ifcClass: "IfcLamp" })], [terminal("IfcLamp")]], ["1#1 repeats 0#1"]],
  ["IFC2X3's terminal of another type", [[terminal("IfcOutlet")], [terminal("IfcLamp")]], ["1#1 repeats 0#1"]],
  ["a third file like the second", [[wall(0)], [wall(5)], [wall(5)]], ["1#1 apart", "2#1 repeats 1#1"]],
  ["two files apart, and a first with no position", [[wall()], [wall(0)], [wall(5)]], ["1#1 repeats 0#1", "2#1 apart"]],
  ["one GlobalId twice in a file", [[wall()], [wall(), wall(undefined, { stepId: 9 })]], ["1#1 repeats 0#1"]],
  [
    "the port of an element elsewhere",
    [
      [wall(0), port],
      [wall(5), port],
    ],
    ["1#1 apart"],
  ],
  ["a group with other members", [[system("a", [7])], [system("a", [8])]], ["1#2 repeats 0#2"]],
  ["a group with another name and other members", [[system("a", [7])], [system("b", [8])]], []],
  [
    "a renamed group",
    [
      [wall(), system("a", [1])],
      [wall(), system("b", [1])],
    ],
    ["1#1 repeats 0#1", "1#2 repeats 0#2"],
  ],
])("what shares a GlobalId: %s", (_, files, expected) => {
  const links = linkBuilding(files.map((objects, index) => model(`m${index}`, [], [], { objects })));
  const found = links.flatMap(({ repeatedObjects, apart }, index) => [
    ...repeatedObjects.map(({ from, model, to }) => `${index}#${from} repeats ${model}#${to}`),
    ...apart.map(({ from }) => `${index}#${from} apart`),
  ]);
  expect(found).toEqual(expected);
});

test("a repeated element without a shape is in the room that the other file has it in", () => {
  const objects = [wall(undefined, { stepId: 100 })];
  const links = linkBuilding([
    model("a", ROOMS, [at(7)], { objects }),
    model("b", [], [{ stepId: 100, isTerminal: true }], { objects }),
  ]);
  expect([spacesOf(links[1]), links[1].locatedTerminals]).toEqual([["0#2 inside"], 1]);
});
