import { expect, test, vi } from "vitest";
import { measure } from "../../../../test/support/shapes-measured.ts";
import { rectangle, ShapeFile } from "../../../../test/support/shapes.ts";
import { prepareMesher } from "./mesher.ts";

const ROOM = rectangle(0, 0, 4, 5);
const [A, B, C, D] = ROOM;
const bodyOf = (file, curve) => file.extrusion(file.closedProfile(curve), 3);
const segment = (file, curve) => file.add("IfcCompositeCurveSegment", ".CONTINUOUS.", ".T.", curve);
const sphere = (file) => file.add("IfcSphere", file.position(), "2.");
const arc = (file, from, to) => {
  const trims = [from, to].map((angle) => [`IFCPARAMETERVALUE(${angle})`]);
  return file.add("IfcTrimmedCurve", file.add("IfcCircle", file.position2D(A), "2."), ...trims, ".T.", ".PARAMETER.");
};
const triangle = (file, indices) =>
  file.add(
    "IfcTriangulatedFaceSet",
    file.pointList(ROOM.map((corner) => [...corner, 0])),
    undefined,
    undefined,
    [indices],
    undefined,
  );

function room(itemsOf) {
  const file = new ShapeFile(undefined);
  return file.finish([file.representation([itemsOf(file)].flat())]);
}

test.each([
  [
    "a spline edge",
    /^IfcBSplineCurveWithKnots \(#\d+\) is not among/,
    (file) =>
      bodyOf(
        file,
        file.add(
          "IfcBSplineCurveWithKnots",
          2,
          [A, B, C, A].map(file.point),
          ".UNSPECIFIED.",
          ".T.",
          ".F.",
          [3, 1, 3],
          ["0.", "1.", "2."],
          ".UNSPECIFIED.",
        ),
      ),
  ],
  [
    "a subtype of a proven class",
    /^IfcExtrudedAreaSolidTapered \(#\d+\) is not among/,
    (file) => {
      const profile = file.closedProfile(file.polygon(ROOM));
      return file.add("IfcExtrudedAreaSolidTapered", profile, undefined, file.direction([0, 0, 1]), "3.", profile);
    },
  ],
  [
    "an unproven option",
    /^IfcLShapeProfileDef \(#\d+\) with FilletRadius is not among/,
    (file) =>
      file.extrusion(file.profile("IfcLShapeProfileDef", undefined, "6.", "5.", "2.", "1.", undefined, undefined), 3),
  ],
  ["one unproven item of two", /^IfcSphere \(#\d+\)/, (file) => [file.prism(ROOM, 3), sphere(file)]],
  ["a missing item", /^#9 is not in the file$/, (file) => [file.prism(ROOM, 3), "#9"]],
  ["a profile that crosses itself", /has edges that cross/, (file) => file.prism([A, C, B, [0, 9]], 3)],
  [
    "a void outside its profile",
    /a void that lies outside/,
    (file) =>
      file.extrusion(
        file.profile("IfcArbitraryProfileDefWithVoids", file.polygon(ROOM), [file.polygon(rectangle(3, 1, 6, 2))]),
        3,
      ),
  ],
  [
    "a gap between segments",
    /has a gap before its segment 2/,
    (file) =>
      bodyOf(
        file,
        file.add(
          "IfcCompositeCurve",
          [
            [A, B],
            [C, D, A],
          ].map((points) => segment(file, file.polyline(points))),
          ".F.",
        ),
      ),
  ],
  ["an arc that nothing closes", /is not closed/, (file) => bodyOf(file, arc(file, "0.", "3."))],
  ["degrees where radians are declared", /more than a full turn/, (file) => bodyOf(file, arc(file, "0.", "180."))],
  ["an index beyond the points", /has an index beyond/, (file) => triangle(file, [1, 2, 5])],
  [
    "an open operand",
    /its faces do not close/,
    (file) => file.add("IfcBooleanResult", ".DIFFERENCE.", file.prism(ROOM, 3), triangle(file, [1, 2, 3])),
  ],
  ["an open plan", /do not join into loops/, (file) => file.polyline(ROOM)],
  [
    "a plan with a diagonal",
    /do not join into loops/,
    (file) =>
      [
        [A, B, C],
        [C, D, A],
        [A, C],
      ].map(file.polyline),
  ],
  ["a plan that is drawn twice", /cross or repeat/, (file) => [ROOM, ROOM].map(file.polygon)],
  ["a plan of loops that cross", /cross or repeat/, (file) => [ROOM, rectangle(3, 1, 6, 2)].map(file.polygon)],
  [
    "mapped items that double forty times",
    /takes the shape beyond/,
    (file) => {
      const operator = file.add(
        "IfcCartesianTransformationOperator3D",
        undefined,
        undefined,
        file.point([0, 0, 0]),
        undefined,
        undefined,
      );
      let item = file.prism(ROOM, 3);
      for (let level = 0; level < 40; level++) item = file.mapped([item, item], operator);
      return item;
    },
  ],
])("%s gives a reason and no footprint", async (_, reason, itemsOf) => {
  expect(await measure(room(itemsOf))).toEqual({ whyUnread: expect.stringMatching(reason) });
});

test("a room on a grid gives a reason, and is not put at the origin", async () => {
  const file = new ShapeFile(undefined);
  const placement = file.add("IfcGridPlacement", undefined, undefined);
  const { whyUnread } = await measure(file.finish([file.representation([file.prism(ROOM, 3)])], placement));
  expect(whyUnread).toMatch(`IfcGridPlacement (${placement}) is not among`);
});

test("the outline in plan is measured only if the body cannot be", async () => {
  const areaWith = async (itemOf) => {
    const file = new ShapeFile(undefined);
    const plan = file.representation([file.polygon(rectangle(0, 0, 2, 3))], "FootPrint");
    return (await measure(file.finish([plan, file.representation([itemOf(file)])]))).footprint.area;
  };
  expect([await areaWith((file) => file.prism(ROOM, 3)), await areaWith(sphere)]).toEqual([20, 6]);
});

test("a space with no shape needs no reason, and one with only a box has one", async () => {
  expect(
    await measure(["#1=IFCPROJECT(@,$,'Project',$,$,$,$,$,$);", "#2=IFCSPACE(@,$,'Room',$,$,$,$,$,$,$,$);"]),
  ).toEqual({});
  const file = new ShapeFile(undefined);
  const box = file.representation([file.add("IfcBoundingBox", file.point([0, 0, 0]), "4.", "5.", "3.")], "Box");
  expect((await measure(file.finish([box]))).whyUnread).toMatch("has neither a body nor an outline");
});

const crash = () => {
  throw new Error("memory access out of bounds");
};
const hang = () => {
  for (;;);
};

test.each([
  ["crashes", crash, undefined, /^meshing its shape \(#\d+\) crashed \(Error: memory access out of bounds\)$/],
  ["hangs", hang, 0.05, /^meshing its shape \(#\d+\) took more than 0.05 seconds$/],
])("if web-ifc %s, the reason says so, and the next room is measured", async (_, fault, secondsPerShape, reason) => {
  // A plain extrusion needs no mesh.
  const records = room((file) =>
    file.add("IfcBooleanResult", ".INTERSECTION.", file.prism(rectangle(-1, -1, 9, 9), 2), file.prism(ROOM, 3)),
  );
  vi.spyOn(await prepareMesher(), "GetFlatMesh").mockImplementation(fault);
  expect((await measure(records, { secondsPerShape })).whyUnread).toMatch(reason);
  expect((await measure(records)).footprint.area).toBe(20);
});
