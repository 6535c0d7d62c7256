import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { assign, box, guid, step, zone } from "../../../../test/support/step.ts";

/** Each room is 4 m deep. Their ids are 10, 20, 30 and so on. */
const rooms = (...shapes) => shapes.map((shape, index) => box(10 * (index + 1), "IFCSPACE", shape));
const overlapsOf = ({ findings }) => findings.filter(({ code }) => code === "ROOMS_OVERLAP");
const stated = (id, area) =>
  `#900=IFCQUANTITYAREA('NetFloorArea',$,$,${area});#901=IFCELEMENTQUANTITY(@,$,'Qto',$,$,(#900));#902=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#${id}),#901);`;
const FIVE = { width: 5 };
const HALL_WITH_GALLERY = [
  box(10, "IFCSPACE", { width: 5, height: 6 }).replace("(#16)", "(#16,#80)"),
  "#80=IFCEXTRUDEDAREASOLID(#17,#81,#18,2.8);#81=IFCAXIS2PLACEMENT3D(#82,$,$);#82=IFCCARTESIANPOINT((5.,0.,3.2));",
  box(20, "IFCSPACE", { x: 5, width: 5 }),
];

test.each([
  ["the same shape", rooms(FIVE, FIVE), [[20, 20]]],
  [
    "the same shape three times",
    rooms(FIVE, FIVE, FIVE),
    [
      [20, 20],
      [30, 20],
    ],
  ],
  ["an area that is stated", [rooms(FIVE, FIVE), stated(20, "19.")], [[20, 19]]],
  ["three fifths", rooms(FIVE, { x: 2, width: 5 }), [[20, 12]]],
  ["half", rooms(FIVE, { x: 2.5, width: 5 }), []],
  ["a niche in a hall", rooms({ width: 1 }, FIVE), [[10, 4]]],
  ["an unmarked outline", rooms({ width: 10 }, FIVE, { x: 5, width: 5 }), [[10, 40]]],
  ["a room across two", rooms(FIVE, { x: 5, width: 5 }, { x: 3, width: 4 }), [[30, 16]]],
  ["an engineer's space from slab to slab", rooms(FIVE, { width: 5, z: -0.2, height: 3.6 }), [[20, 20]]],
  ["the storey above", rooms(FIVE, { width: 5, z: 3 }), []],
  ["a gallery in a tall hall", rooms({ width: 5, height: 7 }, { width: 2, z: 3.5 }), []],
  ["a room under a tall hall's upper part", HALL_WITH_GALLERY, []],
  ["a part", [rooms(FIVE, { width: 2 }), "#90=IFCRELAGGREGATES(@,$,$,$,#10,(#20));"], []],
  ["a spatial zone", [rooms(FIVE), box(20, "IFCSPATIALZONE", FIVE)], []],
  ["a GFA space", [rooms(FIVE), box(20, "IFCSPACE", FIVE).replace(".INTERNAL.", ".GFA.")], []],
  ["a shape that is a placeholder", [rooms(FIVE, { width: 3000 }), stated(20, "19.")], []],
  ["a later room in a zone", [rooms(FIVE, FIVE), zone(90, "A"), assign(91, [20], 90)], [[10, 20]]],
])("rooms on each other: %s", async (_, records, expected) => {
  const found = overlapsOf(await read(step(records)));
  expect(found.map(({ stepId, message }) => [stepId, Number(/([\d.]+) m² is in doubt/.exec(message)[1])])).toEqual(
    expected,
  );
});

test.each([
  ["its GlobalId", {}, guid(20)],
  ["its name, where its GlobalId is another's too", { globalId: 10, name: "Hall, east" }, '"Hall, east"'],
])("the row that is given names the room by %s, and ends the finding", async (_, more, member) => {
  const file = step(rooms(FIVE, { width: 5, ...more }));
  const [, row] = /`(.*)`/.exec(overlapsOf(await read(file))[0].message);
  expect(row).toBe(`,${member},exclude`);
  const after = await read(file, { sheet: `zone,member,share\n${row}` });
  expect([overlapsOf(after), after.nodes[20].floorKind]).toEqual([[], "excluded"]);
});

test("a thousand rooms in one place are stored without their pairs", async () => {
  const { findings, snapshot } = await read(step(rooms(...Array(1000).fill(FIVE))));
  expect([overlapsOf({ findings })[0].count, snapshot.spaces.filter(({ liesOn }) => liesOn)]).toEqual([999, []]);
});
