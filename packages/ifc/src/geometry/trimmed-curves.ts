import type { Instance } from "../step/instance.ts";
import { Reference, untyped } from "../step/values.ts";
import { angleAt, arcOf, FULL_TURN, turnBetween, type Ellipse } from "./arcs.ts";
import { readPosition } from "./placements.ts";
import { MAX_GAP } from "./polygons.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { unproven, unread } from "./unread-shape.ts";
import { across, distance, lengthOf, minus, plus, scaled, transformPoint, type Vector } from "./vectors.ts";

/** Angles closer than this, in radians, are the same. */
const SAME_ANGLE = 1e-6;
const DEGREE = Math.PI / 180;

/** Reads an IfcCircle or an IfcEllipse. */
export function readConic(shape: ShapeRecords, conic: Instance): Ellipse {
  const isCircle = conic.isA("IfcCircle");
  return {
    position: readPosition(shape, conic),
    semiAxis1: shape.size(conic, isCircle ? "Radius" : "SemiAxis1"),
    semiAxis2: shape.size(conic, isCircle ? "Radius" : "SemiAxis2"),
  };
}

/** Returns points along the curve, from its first trim to its second. */
export function readTrimmedCurve(shape: ShapeRecords, curve: Instance): Vector[] {
  const basis = shape.required(curve, "BasisCurve", "IfcCurve");
  const first = readTrim(shape, curve, "Trim1");
  const second = readTrim(shape, curve, "Trim2");
  if (basis.isA("IfcLine")) return [first, second].map((trim) => pointOnLine(shape, basis, trim));
  if (!basis.isA("IfcConic")) throw unproven(curve, `an ${basis.entity.name} as its BasisCurve`);

  const ellipse = readConic(shape, basis);
  const start = angleOfTrim(shape, curve, ellipse, first);
  const end = angleOfTrim(shape, curve, ellipse, second);
  const apart = Math.abs(end - start);
  if (apart > FULL_TURN + SAME_ANGLE && typeof first === "number" && typeof second === "number")
    throw unread(curve, "is trimmed to more than a full turn, so the unit of angles may be wrong");
  const sense = shape.flag(curve, "SenseAgreement") ? 1 : -1;
  const turn = turnBetween(sense * start, sense * end);
  if (turn > SAME_ANGLE && turn < FULL_TURN - SAME_ANGLE) return arcOf(ellipse, start, sense * turn);
  if (apart < Math.PI) throw unread(curve, "starts where it ends, so it may be a full turn or none");
  return arcOf(ellipse, start, sense * FULL_TURN);
}

/** A trim is a point or a parameter. If the file gives both, MasterRepresentation says which one counts. */
function readTrim(shape: ShapeRecords, curve: Instance, attribute: string): Vector | number {
  const values = curve.list(attribute).map(untyped);
  const parameter = values.find((value) => typeof value === "number");
  const point = values.find((value) => value instanceof Reference);
  if (parameter !== undefined && (!point || curve.text("MasterRepresentation") === "PARAMETER")) return parameter;
  if (!point) throw unread(curve, `has no ${attribute}`);
  return shape.position(shape.resolve(curve, point, "IfcCartesianPoint"));
}

function pointOnLine(shape: ShapeRecords, line: Instance, trim: Vector | number): Vector {
  const start = shape.point(line, "Pnt");
  const vector = shape.required(line, "Dir", "IfcVector");
  const direction = shape.direction(vector, "Orientation");
  if (!direction) throw unread(vector, "has no Orientation");
  if (typeof trim === "number") return plus(start, scaled(direction, trim * shape.size(vector, "Magnitude")));
  if (lengthOf(across(minus(trim, start), direction)) > MAX_GAP) throw unread(line, "is trimmed at a point off it");
  return trim;
}

function angleOfTrim(shape: ShapeRecords, curve: Instance, ellipse: Ellipse, trim: Vector | number): number {
  if (typeof trim === "number") {
    const { radiansPerUnit } = shape.units;
    if (!radiansPerUnit) throw unread(curve, "is trimmed by angles whose unit cannot be worked out");
    // Exporters round the degree, down to 0.01745, and 360 of those are no full turn.
    return trim * (Math.abs(radiansPerUnit / DEGREE - 1) < 1e-3 ? DEGREE : radiansPerUnit);
  }
  const angle = angleAt(ellipse, trim);
  const onCurve: Vector = [ellipse.semiAxis1 * Math.cos(angle), ellipse.semiAxis2 * Math.sin(angle), 0];
  if (distance(transformPoint(ellipse.position, onCurve), trim) > MAX_GAP)
    throw unread(curve, "is trimmed at a point off it");
  return angle;
}
