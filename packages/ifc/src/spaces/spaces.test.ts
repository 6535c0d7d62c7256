import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { assign, box, METRES, space, step, zone } from "../../../../test/support/step.ts";

const set = (id, owner, name, ...items) => [
  items.map((item, index) => `#${id + 2 + index}=${item};`),
  items[0].startsWith("IFCQUANTITY")
    ? `#${id}=IFCELEMENTQUANTITY(@,$,'${name}',$,$,(${items.map((_, index) => `#${id + 2 + index}`)}));`
    : `#${id}=IFCPROPERTYSET(@,$,'${name}',$,(${items.map((_, index) => `#${id + 2 + index}`)}));`,
  owner ? `#${id + 1}=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#${owner}),#${id});` : [],
];
const quantity = (name, area) => `IFCQUANTITYAREA('${name}',$,$,${area}.)`;
const property = (name, value) => `IFCPROPERTYSINGLEVALUE('${name}',$,${value},$)`;
const marked = (id, area, mark) => space(id, `S${id}`, area).replace(".INTERNAL.", `.${mark}.`);
const ofType = (id, owner, mark, sets = "$") =>
  `#${id}=IFCSPACETYPE(@,$,'Type',$,$,${sets},$,$,$,.${mark}.,$);#${id + 1}=IFCRELDEFINESBYTYPE(@,$,$,$,(#${owner}),#${id});`;

test.each([
  [
    "net before gross, in any spelling",
    [set(20, 10, "Q", quantity("GrossFloorArea", 9), quantity("net floor AREA", 7))],
    7,
    "NetFloorArea",
  ],
  [
    "gross before a loose name",
    [set(20, 10, "Q", quantity("Area", 7), quantity("GrossFloorArea", 9))],
    9,
    "GrossFloorArea",
  ],
  ["the first positive one", [set(20, 10, "Q", quantity("NetFloorArea", 0), quantity("Fl\\X\\E4che", 5))], 5, "Fläche"],
  [
    "a quantity before a property",
    [set(20, 10, "P", property("Area", "IFCAREAMEASURE(4.)")), set(30, 10, "Q", quantity("FloorArea", 6))],
    6,
    "FloorArea",
  ],
  [
    "the standard's set before a quantity",
    [set(20, 10, "Q", quantity("Area", 4)), set(30, 10, "BaseQuantities", property("Area", "IFCAREAMEASURE(6.)"))],
    6,
    "Area",
  ],
  [
    "a bare number under a standard name",
    [set(20, 10, "P", property("NetFloorArea", "IFCREAL(8.)"))],
    8,
    "NetFloorArea",
  ],
  ["no bare number under a loose name", [set(20, 10, "P", property("Area", "IFCREAL(8.)"))], undefined, undefined],
  [
    "its type's, last",
    [set(20, undefined, "Q", quantity("NetFloorArea", 12)), ofType(30, 10, "SPACE", "(#20)")],
    12,
    "NetFloorArea",
  ],
  [
    "the sum of its parts before its type's",
    [
      set(20, undefined, "Q", quantity("NetFloorArea", 12)),
      ofType(30, 10, "SPACE", "(#20)"),
      space(40, "A", 3),
      space(50, "B", 4),
      "#60=IFCRELAGGREGATES(@,$,$,$,#10,(#40,#50));",
    ],
    7,
    "rooms",
  ],
  [
    "no sum of parts of which one has no area",
    [space(40, "A", 3), space(50, "B"), "#60=IFCRELAGGREGATES(@,$,$,$,#10,(#40,#50));"],
    undefined,
    undefined,
  ],
])("a space's area is %s", async (_, records, area, areaSource) => {
  const node = (await read(step([space(10, "Room"), records]))).nodes[10];
  expect([node.area, node.areaSource]).toEqual([area, areaSource]);
});

const MILLIMETRES = METRES.replace("(#3,#4)", "(#3)").replace("$,.METRE.", ".MILLI.,.METRE.");

test.each([
  ["mm² where that gives believable rooms", [space(10, "Room", 24e6)], 24, /square millimetres, which gives/],
  ["m² where that does", [space(10, "Room", 24)], 24, /square metres, which gives/],
  [
    "what fits the shapes, however large",
    [box(10, "IFCSPACE", { width: 400_000, depth: 200_000 }), set(20, 10, "Qto", quantity("NetFloorArea", 80_000))],
    80_000,
    /square metres, which fits/,
  ],
])("without an area unit, areas are in %s", async (_, records, area, message) => {
  const { nodes, findings } = await read(step(records, { units: MILLIMETRES }));
  expect([nodes[10].area, nodes[10]["Qto.NetFloorArea"]]).toEqual([area, area]);
  expect(findings.map((finding) => finding.message)).toEqual([expect.stringMatching(message)]);
});

test("each of two projects has its own units for its properties", async () => {
  const second = `#5=IFCPROJECT(@,$,'Second',$,$,$,$,$,#6);#6=IFCUNITASSIGNMENT((#3,#7));#7=IFCSIUNIT(*,.AREAUNIT.,.MILLI.,.SQUARE_METRE.);
#8=IFCRELAGGREGATES(@,$,$,$,#1,(#10));#9=IFCRELAGGREGATES(@,$,$,$,#5,(#20));`;
  const { nodes, codes } = await read(step([second, space(10, "A", 24), space(20, "B", 24e6)]));
  expect([nodes[10].area, nodes[20].area, nodes[20]["Qto.NetFloorArea"], codes]).toEqual([24, 24, 24, []]);
  expect((await read(step([second, space(10, "A", 24), space(20, "B", 1), space(30, "C", 1)]))).codes).toContain(
    "UNIT_ASSUMED",
  );
});

test.each([
  ["it is marked so", [marked(10, 5, "EXTERNAL"), space(20, "B", 5)], "outdoor"],
  ["its type is marked so", [marked(10, 5, "SPACE"), ofType(30, 10, "EXTERNAL"), space(20, "B", 5)], "outdoor"],
  [
    "not where it says INTERNAL and its type EXTERNAL",
    [space(10, "A", 5), ofType(30, 10, "EXTERNAL"), space(20, "B", 5)],
    "room",
  ],
  [
    "not where most spaces are marked so",
    [marked(10, 5, "EXTERNAL"), marked(30, 5, "EXTERNAL"), space(20, "B", 5)],
    "room",
  ],
])("a space is outdoors where %s", async (_, records, floorKind) => {
  expect((await read(step(records))).nodes[10].floorKind).toBe(floorKind);
});

test.each([
  ["a room within it", { x: 1, width: 5 }, 20, []],
  ["a room beside it", { x: 10, width: 5 }, 60, []],
  ["a room on the storey above", { x: 1, z: 3, width: 5 }, 60, []],
  ["a room that is half in it", { x: 8, width: 4 }, 56, ["AREA_AMBIGUOUS"]],
])("a zone holds a spatial zone of 40 m² and %s", async (_, room, area, codes) => {
  const records = [
    box(10, "IFCSPATIALZONE", { width: 10 }),
    box(20, "IFCSPACE", room),
    zone(30, "Flat"),
    assign(31, [10, 20], 30),
  ];
  const found = await read(step(records));
  expect(found.areas.Flat).toBeCloseTo(area, 3);
  expect(found.codes).toEqual(codes);
});

test("an outline that is let in place of its rooms adds only its walls to the base", async () => {
  const records = [
    marked(10, 115, "GFA"),
    space(20, "A", 60),
    space(30, "B", 40),
    zone(40, "Tenant"),
    assign(41, [10], 40),
  ];
  expect((await read(step(records))).floorTotals).toEqual({ zonedArea: 115, otherFloor: 15, otherFloorMissing: 0 });
});

test("by area goes by a hall, not by the hall and its bay", async () => {
  const records = [
    space(10, "Hall", 120),
    space(20, "Bay", 60),
    space(30, "Shop", 80),
    space(40, "Lobby", 10),
    "#50=IFCRELAGGREGATES(@,$,$,$,#10,(#20));",
  ];
  const sheet = "zone,member,share\nA,Hall\nA,Bay\nB,Shop\nA,Lobby,by area\nB,Lobby,by area";
  expect((await read(step(records), { sheet })).areas).toEqual({ A: 126, B: 84 });
});

test("an absurd area is kept, and reported", async () => {
  expect(await read(step([space(10, "A", 24e6), space(20, "B", 0.000024), space(30, "C", 0.1)]))).toMatchObject({
    nodes: { 10: { area: 24e6 } },
    findings: [
      { code: "AREA_IMPLAUSIBLE", stepId: 10 },
      { code: "AREA_IMPLAUSIBLE", stepId: 20 },
    ],
  });
});
