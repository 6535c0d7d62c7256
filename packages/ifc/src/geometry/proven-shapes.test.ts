import fc from "fast-check";
import { expect, test } from "vitest";
import { OUTLINES } from "../../../../test/support/shapes-flat.ts";
import { measure } from "../../../../test/support/shapes-measured.ts";
import { anyMapping, anyPlacement, BODIES, HEIGHT } from "../../../../test/support/shapes-solid.ts";
import { LENGTH_UNITS, real, rectangle, ShapeFile, turned } from "../../../../test/support/shapes.ts";
import { PROVEN_CLASSES } from "./proven-classes.ts";

const RUNS_PER_UNIT = Number(process.env.SHAPE_RUNS ?? 3);

async function forAnyFile(check) {
  for (const [seed, unit] of Object.keys(LENGTH_UNITS).entries()) {
    const property = fc.asyncProperty(fc.gen(), fc.boolean(), async (draw, isInDegrees) => {
      await check(new ShapeFile(draw, unit, isInDegrees));
    });
    await fc.assert(property, { seed, numRuns: RUNS_PER_UNIT, endOnFailure: true });
  }
}

async function footprintOf(records) {
  const { footprint, whyUnread } = await measure(records);
  expect(whyUnread).toBeUndefined();
  return footprint;
}

const SHAPES = [
  ...Object.entries(BODIES).map(([name, shapeOf]) => ({ name, shapeOf, identifier: "Body", top: HEIGHT })),
  ...Object.entries(OUTLINES).map(([name, shapeOf]) => ({ name, shapeOf, identifier: "FootPrint", top: 0 })),
];

function generate(file, { shapeOf, identifier, top }) {
  const shape = anyMapping(file, { top, ...shapeOf(file) });
  const { placement, elevation } = anyPlacement(file);
  const records = file.finish([file.representation(shape.items, identifier)], placement);
  return { records, area: shape.area, bottom: elevation, top: elevation + shape.top };
}

test.each(SHAPES)("$identifier, $name: the area and the height are right in any unit, mapping and position", (kind) =>
  forAnyFile(async (file) => {
    const { records, area, bottom, top } = generate(file, kind);
    const footprint = await footprintOf(records);
    // Chords in place of a shallow arc lose the most.
    expect(Math.abs(footprint.area / area - 1)).toBeLessThan(1e-3);
    expect(footprint.bottom).toBeCloseTo(bottom, 2);
    expect(footprint.top).toBeCloseTo(top, 2);
  }),
);

test("the generated shapes use every class that is listed as proven", async () => {
  const used = new Set();
  for (const kind of SHAPES) {
    await forAnyFile((file) => {
      for (const record of generate(file, kind).records) used.add(/=(\w+)/.exec(record)[1]);
    });
  }
  expect([...PROVEN_CLASSES].filter((name) => !used.has(name.toUpperCase()))).toEqual([]);
});

test("a tilted box covers the shadows of its floor and of two walls", () =>
  forAnyFile(async (file) => {
    const [x, y, z] = [1, 2, 3].map(() => file.between(2, 20));
    const tilt = file.anyAngle();
    const spin = file.anyAngle();
    const axis = [0, -Math.sin(tilt), Math.cos(tilt)];
    const refDirection = [Math.cos(spin), Math.sin(spin) * Math.cos(tilt), Math.sin(spin) * Math.sin(tilt)];
    const rises = [Math.sin(spin) * Math.sin(tilt), Math.cos(spin) * Math.sin(tilt), Math.cos(tilt)].map(Math.abs);
    const placement = file.add("IfcLocalPlacement", undefined, file.position([5, 6, 7], axis, refDirection));
    const body = file.representation([file.prism(rectangle(0, 0, x, y), z)]);
    const { area, bottom, top } = await footprintOf(file.finish([body], placement));
    expect(area).toBeCloseTo(y * z * rises[0] + x * z * rises[1] + x * y * rises[2], 2);
    expect(top - bottom).toBeCloseTo(x * rises[0] + y * rises[1] + z * rises[2], 2);
  }));

test("a room's corners lie where its profile, solid, mapping and placement put them", () =>
  forAnyFile(async (file) => {
    const moves = [1, 2, 3, 4, 5].map(() => ({
      at: [file.between(-99, 99), file.between(-99, 99)],
      angle: file.anyAngle(),
    }));
    const [ofProfile, ofSolid, ofMap, ofTarget, ofSpace] = moves;
    const position = ({ at, angle }) => file.position([...at, 0], [0, 0, 1], [...turned([1, 0], angle), 0]);
    const move = (point, { at, angle }) => turned(point, angle).map((n, axis) => n + at[axis]);
    const side = file.oneOf(1, -1);
    const scale = file.between(0.5, 2);

    const profile = file.profile(
      "IfcRectangleProfileDef",
      file.position2D(ofProfile.at, ofProfile.angle),
      file.length(4),
      file.length(6),
    );
    const axes = [turned([1, 0], ofTarget.angle), turned([0, side], ofTarget.angle)].map((axis) =>
      file.direction([...axis, 0]),
    );
    const operator = file.add(
      "IfcCartesianTransformationOperator3D",
      ...axes,
      file.point([...ofTarget.at, 0]),
      real(scale),
      undefined,
    );
    const item = file.mapped([file.extrusion(profile, HEIGHT, position(ofSolid))], operator, position(ofMap));
    const placement = file.add("IfcLocalPlacement", undefined, position(ofSpace));
    const { rings } = await footprintOf(file.finish([file.representation([item])], placement));

    expect(rings.map(({ length }) => length)).toEqual([4]);
    for (const corner of rectangle(-2, -3, 2, 3)) {
      const [u, v] = [ofProfile, ofSolid, ofMap].reduce(move, corner);
      const [x, y] = [ofTarget, ofSpace].reduce(move, [scale * u, scale * side * v]);
      expect(Math.min(...rings[0].map((found) => Math.hypot(found[0] - x, found[1] - y)))).toBeLessThan(0.002);
    }
  }));

test("a tiny round solid that a mapping enlarges to a room keeps its shape", () =>
  forAnyFile(async (file) => {
    const size = file.oneOf(1e-4, 1e-3);
    const [x, y] = [1, 2].map(() => file.between(2, 20));
    const [scale, scale2, scale3] = [x, y, HEIGHT].map((metres) => real(metres / size));
    const values = [undefined, undefined, file.point([0, 0, 0]), scale, undefined, scale2, scale3];
    const operator = file.add("IfcCartesianTransformationOperator3DnonUniform", ...values);
    const solid = file.extrusion(file.profile("IfcCircleProfileDef", undefined, file.length(size)), size);
    const { area } = await footprintOf(file.finish([file.representation([file.mapped([solid], operator)])]));
    expect(area / (Math.PI * x * y)).toBeCloseTo(1, 3);
  }));
