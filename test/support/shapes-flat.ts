// Generated curves and profiles, with their areas by formula. All lie within 30 m of the origin.
import { flag, real, rectangle, turned } from "./shapes.ts";

/** A polygon that is seldom convex: triangles round the origin, each of area ab·sin(C)/2. */
export function star(file) {
  const radii = Array.from({ length: file.oneOf(5, 6, 9) }, () => file.between(3, 12));
  const angle = (2 * Math.PI) / radii.length;
  const corners = radii.map((radius, index) => turned([radius, 0], index * angle));
  const area = radii.reduce((sum, radius, index) => sum + (radius * radii.at(index - 1) * Math.sin(angle)) / 2, 0);
  return { corners: file.either() ? corners : corners.toReversed(), area };
}

const sidesOf = (corners) => corners.map((corner, index) => [corners.at(index - 1), corner]);

function trimmed(file, basis, trims, sense) {
  const master = file.oneOf("CARTESIAN", "PARAMETER", "UNSPECIFIED");
  const hasBoth = master !== "UNSPECIFIED" && file.either();
  const written = trims.map(({ point, parameter }) => [
    ...(hasBoth || master !== "PARAMETER" ? [file.point(point)] : []),
    ...(hasBoth || master === "PARAMETER" ? [`IFCPARAMETERVALUE(${parameter})`] : []),
  ]);
  return file.add("IfcTrimmedCurve", basis, ...written, flag(sense), `.${master}.`);
}

function straight(file, start, end) {
  if (file.either()) return file.polyline([start, end]);
  const sense = file.either();
  const [from, to] = sense ? [start, end] : [end, start];
  const along = [to[0] - from[0], to[1] - from[1]];
  const span = file.between(0.5, 4);
  const vector = file.add("IfcVector", file.direction(along), file.length(Math.hypot(...along) / span));
  const trims = [
    { point: from, parameter: real(0) },
    { point: to, parameter: real(span) },
  ];
  return trimmed(file, file.add("IfcLine", file.point(from), vector), sense ? trims : trims.toReversed(), sense);
}

/** Each part writes itself forwards or backwards, as it is told. */
function composite(file, parts) {
  const segments = parts.map((part) => {
    const sameSense = file.either();
    return file.add("IfcCompositeCurveSegment", ".CONTINUOUS.", flag(sameSense), part(sameSense));
  });
  return file.add("IfcCompositeCurve", segments, ".F.");
}

const straightPart = (file, start, end) => (forwards) =>
  forwards ? straight(file, start, end) : straight(file, end, start);

function conic(file) {
  const a = file.between(3, 12);
  const b = file.oneOf(a, file.between(3, 12));
  const centre = [file.between(-0.5, 0.5), file.between(-0.5, 0.5)];
  const turn = file.oneOf(0, file.anyAngle());
  const position = file.position2D(centre, turn);
  const curve =
    a === b
      ? file.add("IfcCircle", position, file.length(a))
      : file.add("IfcEllipse", position, file.length(a), file.length(b));
  const pointAt = (angle) =>
    turned([a * Math.cos(angle), b * Math.sin(angle)], turn).map((n, axis) => n + centre[axis]);
  return { curve, pointAt, product: a * b };
}

/** Closed curves. All but the two with a chord hold the square from (-1,-1) to (1,1). */
export const CURVES = {
  polyline(file) {
    const { corners, area } = star(file);
    return { curve: file.polygon(corners), area };
  },
  "indexed curve"(file) {
    const { corners, area } = star(file);
    const indices = [...corners.keys(), 0].map((index) => index + 1);
    const segments = [`IFCLINEINDEX((${indices.slice(0, 3)}))`, `IFCLINEINDEX((${indices.slice(2)}))`];
    const points = file.pointList([...corners, corners[0]]);
    return { curve: file.add("IfcIndexedPolyCurve", points, file.oneOf(segments, undefined), undefined), area };
  },
  "indexed curve with an arc"(file) {
    const radius = file.between(3, 12);
    const start = file.anyAngle();
    const sweep = file.between(1, 6) * file.oneOf(1, -1);
    const points = [0, file.between(0.1, 0.9), 1].map((share) => turned([radius, 0], start + share * sweep));
    const segments = ["IFCARCINDEX((1,2,3))", "IFCLINEINDEX((3,1))"];
    const area = (radius ** 2 * Math.abs(sweep - Math.sin(sweep))) / 2;
    return { curve: file.add("IfcIndexedPolyCurve", file.pointList(points), segments, ".F."), area };
  },
  "composite curve"(file) {
    const { corners, area } = star(file);
    const parts = sidesOf(corners).map(([start, end]) => straightPart(file, start, end));
    const inner = (forwards) =>
      forwards ? composite(file, parts.slice(0, 2)) : file.polyline([corners[1], corners[0], corners.at(-1)]);
    return { curve: composite(file, [inner, ...parts.slice(2)]), area };
  },
  "trimmed circle or ellipse"(file) {
    const { curve, pointAt, product } = conic(file);
    const start = file.between(-3, 6);
    const sweep = file.between(1, 6);
    const end = start + sweep;
    const trims = [start, end > 2 * Math.PI ? end - 2 * Math.PI : end].map((angle) => ({
      point: pointAt(angle),
      parameter: file.angle(angle),
    }));
    const arc = (forwards) => trimmed(file, curve, forwards ? trims : trims.toReversed(), forwards);
    const chord = straightPart(file, pointAt(end), pointAt(start));
    return { curve: composite(file, [arc, chord]), area: (product * (sweep - Math.sin(sweep))) / 2 };
  },
  "whole circle or ellipse"(file) {
    const { curve, product } = conic(file);
    const trims = [0, 2 * Math.PI].map((angle) => [`IFCPARAMETERVALUE(${file.angle(angle)})`]);
    const whole = file.either() ? curve : file.add("IfcTrimmedCurve", curve, ...trims, ".T.", ".PARAMETER.");
    return { curve: whole, area: Math.PI * product };
  },
};

function parameterized(file, className, lengths, area) {
  const position = file.either()
    ? file.position2D([file.between(-5, 5), file.between(-5, 5)], file.anyAngle())
    : undefined;
  return {
    profile: file.profile(className, position, ...lengths.map((length) => length && file.length(length))),
    area,
  };
}

const cornersOff = (radius = 0) => (4 - Math.PI) * radius ** 2;
const sizes = (file) => [file.between(4, 20), file.between(4, 20)];

export const PROFILES = {
  "polyline that is not closed"(file) {
    const { corners, area } = star(file);
    return { profile: file.closedProfile(file.polyline(corners)), area };
  },
  "profile with voids"(file) {
    const { curve, area } = CURVES[file.oneOf("polyline", "composite curve", "whole circle or ellipse")](file);
    const radius = file.between(0.1, 0.4);
    const round = file.add("IfcCircle", file.position2D([-0.5, 0]), file.length(radius));
    const square = file.polygon(file.oneOf(rectangle(0, 0, 1, 1), rectangle(1, 0, 0, 1)));
    const profile = file.profile("IfcArbitraryProfileDefWithVoids", curve, [round, square]);
    return { profile, area: area - 1 - Math.PI * radius ** 2 };
  },
  "profile with a void at its edge"(file) {
    const [x, y] = sizes(file);
    const left = file.oneOf(0, 1);
    const voids = [file.polygon(rectangle(left, 0, left + 1, 2))];
    const profile = file.profile("IfcArbitraryProfileDefWithVoids", file.polygon(rectangle(0, 0, x, y)), voids);
    return { profile, area: x * y - 2 };
  },
  rectangle(file) {
    const [x, y] = sizes(file);
    return parameterized(file, "IfcRectangleProfileDef", [x, y], x * y);
  },
  "rounded rectangle"(file) {
    const [x, y] = sizes(file);
    const radius = (Math.min(x, y) / 2) * file.oneOf(1, file.between(0.1, 1));
    return parameterized(file, "IfcRoundedRectangleProfileDef", [x, y, radius], x * y - cornersOff(radius));
  },
  "hollow rectangle"(file) {
    const [x, y] = sizes(file);
    const inner = file.oneOf(undefined, 0.8);
    const outer = file.oneOf(undefined, 1.5);
    const area = x * y - cornersOff(outer) - ((x - 2) * (y - 2) - cornersOff(inner));
    return parameterized(file, "IfcRectangleHollowProfileDef", [x, y, 1, inner, outer], area);
  },
  circle(file) {
    const radius = file.between(1, 20);
    return parameterized(file, "IfcCircleProfileDef", [radius], Math.PI * radius ** 2);
  },
  "hollow circle"(file) {
    const radius = file.between(3, 20);
    return parameterized(file, "IfcCircleHollowProfileDef", [radius, 2], Math.PI * (radius ** 2 - (radius - 2) ** 2));
  },
  ellipse(file) {
    const [a, b] = sizes(file);
    return parameterized(file, "IfcEllipseProfileDef", [a, b], Math.PI * a * b);
  },
  trapezium(file) {
    const [bottom, top] = sizes(file);
    return parameterized(file, "IfcTrapeziumProfileDef", [bottom, top, 5, file.between(-3, 3)], 2.5 * (bottom + top));
  },
  "L shape"(file) {
    const [depth, width] = sizes(file);
    const lengths = [depth, width, 2, undefined, undefined, undefined];
    return parameterized(file, "IfcLShapeProfileDef", lengths, 2 * (depth + width - 2));
  },
  "composite profile"(file) {
    const { profile, area } = PROFILES.rectangle(file);
    const beside = file.closedProfile(file.polygon(rectangle(25, 0, 27, 3)));
    return { profile: file.profile("IfcCompositeProfileDef", [profile, beside], undefined), area: area + 6 };
  },
  "mirrored profile"(file) {
    const { profile, area } = PROFILES["L shape"](file);
    return { profile: file.profile("IfcMirroredProfileDef", profile, "*", undefined), area };
  },
  "derived profile"(file) {
    const { profile, area } = PROFILES[file.oneOf("trapezium", "profile with voids", "composite profile")](file);
    const { operator, factor } = anyOperator(file, 2);
    return { profile: file.profile("IfcDerivedProfileDef", profile, operator, undefined), area: area * factor };
  },
};

/** Turns, mirrors and scales in plan, with any of its options unset. `factor` is what it does to an area. */
export function anyOperator(file, dimensions) {
  const angle = file.anyAngle();
  const inPlan = (pair) => (dimensions === 2 ? pair : [...pair, 0]);
  const axis1 = file.oneOf(undefined, inPlan(turned([1, 0], angle)));
  const axis2 = file.oneOf(undefined, inPlan(turned([0, file.oneOf(1, -1)], angle)));
  const [scale, scale2, scale3] = [1, 2, 3].map(() => file.oneOf(undefined, file.between(0.5, 2)));
  const isUniform = file.either();
  const origin = file.point(inPlan([file.between(-9, 9), file.between(-9, 9)]));
  const values = [file.direction(axis1), file.direction(axis2), origin, scale && real(scale)];
  if (dimensions === 3) values.push(file.direction(file.oneOf(undefined, [0, 0, 1])));
  if (!isUniform) values.push(...[scale2, scale3].slice(0, dimensions - 1).map((one) => one && real(one)));
  const x = scale ?? 1;
  return {
    operator: file.add(`IfcCartesianTransformationOperator${dimensions}D${isUniform ? "" : "nonUniform"}`, ...values),
    factor: x * (isUniform ? x : (scale2 ?? x)),
    heightFactor: isUniform ? x : (scale3 ?? x),
  };
}

/** Plans: curves with no solid. */
export const OUTLINES = {
  "one curve"(file) {
    const { curve, area } = file.oneOf(...Object.values(CURVES))(file);
    return { items: [curve], area };
  },
  "a set of curves with a hole, an island and an annex"(file) {
    const { curve, area } = CURVES.polyline(file);
    const others = [rectangle(-1, -1, 1, 1), rectangle(0, 0, 0.5, 0.5), rectangle(20, 0, 22, 3)].map(file.polygon);
    const curves = file.either() ? [curve, ...others] : [...others, curve];
    return { items: [file.add(file.oneOf("IfcGeometricCurveSet", "IfcGeometricSet"), curves)], area: area - 3.75 + 6 };
  },
  "open curves that join"(file) {
    const { corners, area } = star(file);
    const sides = [...sidesOf(corners), ...sidesOf(rectangle(-1, -1, 1, 1))]
      .map(([start, end]) => ({ curve: straightPart(file, start, end)(file.either()), order: file.between(0, 1) }))
      .sort((a, b) => a.order - b.order);
    return { items: sides.map(({ curve }) => curve), area: area - 4 };
  },
};
