import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { METRES, step } from "../../../../test/support/step.ts";

const BASICS = "#10=IFCCARTESIANPOINT((0.,0.,0.));#11=IFCAXIS2PLACEMENT3D(#10,$,$);#12=IFCDIRECTION((0.,0.,1.));";
const points = (first, corners) =>
  corners.map((corner, index) => `#${first + index}=IFCCARTESIANPOINT((${corner.map((n) => n.toFixed(3))}));`);
const polyline = (id, corners) => [
  points(id + 1, corners),
  `#${id}=IFCPOLYLINE((${[...corners.keys(), 0].map((index) => `#${id + 1 + index}`)}));`,
];
const square = (id, from, to) =>
  polyline(id, [
    [from, from],
    [to, from],
    [to, to],
    [from, to],
  ]);
const extruded = (id, profile) => [`#${id}=IFCEXTRUDEDAREASOLID(#${id + 1},#11,#12,3.);`, `#${id + 1}=${profile};`];
const box = (id, from, to) => [
  extruded(id, `IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#${id + 2})`),
  square(id + 2, from, to),
];

/** A room of 4 by 5 under a roof that slopes from 3 to 0, with its faces wound at random. */
const wedge = [
  points(200, [
    [0, 0, 0],
    [4, 0, 0],
    [4, 5, 0],
    [0, 5, 0],
    [0, 0, 3],
    [4, 0, 3],
  ]),
  [
    [0, 1, 2, 3],
    [4, 5, 2, 3],
    [0, 1, 5, 4],
    [0, 4, 3],
    [1, 2, 5],
  ].map(
    (face, n) =>
      `#${210 + n}=IFCPOLYLOOP((${face.map((corner) => `#${200 + corner}`)}));#${220 + n}=IFCFACEOUTERBOUND(#${210 + n},.T.);#${230 + n}=IFCFACE((#${220 + n}));`,
  ),
  "#101=IFCCLOSEDSHELL((#230,#231,#232,#233,#234));#100=IFCFACETEDBREP(#101);",
];

async function room(
  records,
  { items = "#100", kind = "'Body','SweptSolid'", placement = "#20=IFCLOCALPLACEMENT($,#11);", units = METRES } = {},
) {
  const shape = `#21=IFCSHAPEREPRESENTATION($,${kind},(${items}));#22=IFCPRODUCTDEFINITIONSHAPE($,$,(#21));#23=IFCSPACE(@,$,'Room',$,$,#20,#22,$,.ELEMENT.,$,$);`;
  return (await read(step([BASICS, placement, shape, records], { units }))).nodes[23];
}

const FEET = METRES.replace(
  /#3=.*/,
  "#3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#5);#5=IFCMEASUREWITHUNIT(IFCREAL(0.3048),#6);#6=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);",
);
const FAR_AND_TURNED =
  "#20=IFCLOCALPLACEMENT($,#30);#30=IFCAXIS2PLACEMENT3D(#31,#12,#32);#31=IFCCARTESIANPOINT((512345.678,5812345.678,40.));#32=IFCDIRECTION((0.6,0.8,0.));";

test.each([
  [
    "a room round a shaft",
    [extruded(100, "IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#110,(#120))"), square(110, 0, 10), square(120, 4, 6)],
    {},
    96,
  ],
  ["a boundary representation under a sloped roof", wedge, { kind: "'Body','Brep'" }, 20],
  ["two solids that overlap", [box(100, 0, 4), box(200, 2, 6)], { items: "#100,#200" }, 28],
  [
    "a room whose outline runs past a corner and back",
    [
      extruded(100, "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#110)"),
      polyline(110, [
        [0, 0],
        [4, 0],
        [4, 2],
        [2, 2],
        [2, 4],
        [0, 4],
        [-1, 4],
        [0, 4],
      ]),
    ],
    {},
    12,
  ],
  ["a room in feet", box(100, 0, 10), { units: FEET }, 9.290304],
  ["a turned room at map coordinates", box(100, 0, 7), { placement: FAR_AND_TURNED }, 49],
  ["a room that is only drawn in plan", square(100, 0, 3), { kind: "'FootPrint','Curve2D'" }, 9],
  ["a round room", extruded(100, "IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.)"), {}, Math.PI],
])("the footprint of %s is its area", async (_, records, options, area) => {
  const node = await room(records, options);
  expect(node.areaSource).toBe("geometry");
  expect(node.area).toBeCloseTo(area, area === Math.PI ? 3 : 4);
});

test("without a length unit, a footprint is in square metres, and a finding says so", async () => {
  const file = readFileSync("test/cases/forms/area-from-shape.ifc", "utf8").replace("((#1,#2))", "((#2))");
  expect(await read(file)).toMatchObject({ areas: { Zone: 18e6 }, codes: ["AREA_IMPLAUSIBLE", "UNIT_ASSUMED"] });
});

test.each([
  ["a placement within itself", box(100, 0, 4), { placement: "#20=IFCLOCALPLACEMENT(#20,#11);" }],
  [
    "an outline that only runs to and fro",
    [
      extruded(100, "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#110)"),
      polyline(110, [
        [3, 1],
        [4, 1],
        [1, 1],
        [2, 2],
        [1, 1],
      ]),
    ],
    {},
  ],
  ["a missing profile", "#100=IFCEXTRUDEDAREASOLID(#999,#11,#12,3.);", {}],
  ["a corner that is no number", box(100, 0, 4).flat(3).join("").replace("4.000", "1.#INF"), {}],
  ["a solid of the wrong values", "#100=IFCEXTRUDEDAREASOLID(#12,#10,'x',$);", {}],
  [
    "one good solid and one that cannot be meshed",
    [box(100, 0, 4), "#200=IFCMADEUPSOLID(#11);"],
    { items: "#100,#200" },
  ],
])("%s leaves the area absent, and the room is imported", async (_, records, options) => {
  const { name, area, areaSource } = await room(records, options);
  expect([name, area, areaSource]).toEqual(["Room", undefined, undefined]);
});
