import type { Instance } from "../step/instance.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { unread } from "./unread-shape.ts";
import { across, compose, cross, dot, IDENTITY, scaled, unitVector, type Transform, type Vector } from "./vectors.ts";

/** A mapped item counts as this many parts, so that items which multiply each other reach the limit early. */
const PARTS_PER_MAPPED_ITEM = 100;

/** Returns the transform from the coordinates of an object, or of a placement relative to another, to the world's. */
export function readObjectPlacement(shape: ShapeRecords, from: Instance, attribute: string): Transform {
  const placement = shape.optional(from, attribute, "IfcLocalPlacement");
  if (!placement) return IDENTITY;
  const parent = readObjectPlacement(shape, placement, "PlacementRelTo");
  return compose(parent, readPosition(shape, placement, "RelativePlacement"));
}

/** Reads an IfcAxis2Placement2D or 3D. An unset one gives the identity. */
export function readPosition(shape: ShapeRecords, from: Instance, attribute = "Position"): Transform {
  const placement = shape.optional(from, attribute, "IfcPlacement");
  if (!placement) return IDENTITY;
  const z = shape.direction(placement, "Axis") ?? IDENTITY.z;
  const x = xAxisOf(placement, z, shape.direction(placement, "RefDirection"));
  return { x, y: cross(z, x), z, origin: shape.point(placement, "Location") };
}

/** The representation that a mapped item copies, and how that is moved and scaled. */
export function readMapping(shape: ShapeRecords, item: Instance): { source: Instance; mapping: Transform } {
  const map = shape.required(item, "MappingSource", "IfcRepresentationMap");
  const mapping = compose(readOperator(shape, item, "MappingTarget"), readPosition(shape, map, "MappingOrigin"));
  const source = shape.required(map, "MappedRepresentation", "IfcRepresentation");
  shape.count(item, PARTS_PER_MAPPED_ITEM);
  return { source, mapping };
}

/** Reads an IfcCartesianTransformationOperator, which may also mirror and stretch. */
export function readOperator(shape: ShapeRecords, from: Instance, attribute: string): Transform {
  const operator = shape.required(from, attribute, "IfcCartesianTransformationOperator");
  const axis1 = shape.direction(operator, "Axis1");
  const axis2 = shape.direction(operator, "Axis2");
  const isPlanar = operator.isA("IfcCartesianTransformationOperator2D");
  const z = shape.direction(operator, "Axis3") ?? IDENTITY.z;
  const x = xAxisOf(operator, z, axis1 ?? (isPlanar && axis2 ? cross(axis2, z) : undefined));
  const y = cross(z, x);
  // Axis2 only chooses the side. The standard's IfcBaseAxis takes an unset one as (0,1,0) in 3D, even if that mirrors.
  const side = axis2 ?? (isPlanar ? y : IDENTITY.y);
  const handedness = dot(side, y) < -1e-9 ? -1 : 1;

  const scale = operator.number("Scale") ?? 1;
  const scale2 = operator.number("Scale2") ?? scale;
  const scale3 = operator.number("Scale3") ?? scale;
  if (Math.min(scale, scale2, scale3) <= 0) throw unread(operator, "has a scale that is not positive");
  return {
    x: scaled(x, scale),
    y: scaled(y, scale2 * handedness),
    z: scaled(z, scale3),
    origin: shape.point(operator, "LocalOrigin"),
  };
}

/** This is the standard's function IfcFirstProjAxis. */
function xAxisOf(record: Instance, z: Vector, given: Vector | undefined): Vector {
  const x = given
    ? unitVector(across(given, z))
    : (unitVector(across(IDENTITY.x, z)) ?? unitVector(across(IDENTITY.y, z)));
  if (!x) throw unread(record, "has axes that are parallel");
  return x;
}
