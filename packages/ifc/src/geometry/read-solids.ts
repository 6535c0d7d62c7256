import type { Instance } from "../step/instance.ts";
import { arcOf, circleOf } from "./arcs.ts";
import { readFaces } from "./faces.ts";
import { readHalfSpace } from "./half-spaces.ts";
import { readPosition } from "./placements.ts";
import { rectangleOf, type Loop } from "./polygons.ts";
import { polyhedronOf } from "./polyhedra.ts";
import { readProfile } from "./profiles.ts";
import type { ShapeRecords } from "./shape-records.ts";
import type { Solid } from "./solid.ts";
import { unproven, unread } from "./unread-shape.ts";
import { IDENTITY, scaled } from "./vectors.ts";

/** The solids that together make up an item. They may overlap, since the footprint is their union anyway. */
export function readSolids(shape: ShapeRecords, item: Instance): Solid[] {
  switch (item.entity.name) {
    case "IfcExtrudedAreaSolid":
      return readExtrusion(shape, item);
    case "IfcBlock": {
      const base = rectangleOf(IDENTITY.origin, [shape.size(item, "XLength"), shape.size(item, "YLength"), 0]);
      return [readPrimitive(shape, item, base, "ZLength")];
    }
    case "IfcRightCircularCylinder":
      return [readPrimitive(shape, item, arcOf(circleOf(shape.size(item, "Radius"))), "Height")];
    case "IfcCsgSolid":
      return readSolids(shape, shape.required(item, "TreeRootExpression"));
    case "IfcBooleanResult":
    case "IfcBooleanClippingResult":
      return readBooleanResult(shape, item);
    default: {
      const faces = readFaces(shape, item);
      if (!faces) throw unread(item, "stands where a solid must");
      return [polyhedronOf(item, faces)];
    }
  }
}

function readExtrusion(shape: ShapeRecords, item: Instance): Solid[] {
  const direction = shape.direction(item, "ExtrudedDirection");
  if (!direction || Math.abs(direction[2]) < 1e-6) throw unread(item, "has no ExtrudedDirection out of its profile");
  const sweep = scaled(direction, shape.size(item, "Depth"));
  const position = readPosition(shape, item);
  const faces = readProfile(shape, shape.required(item, "SweptArea", "IfcProfileDef"));
  return faces.map((face) => ({ kind: "extrusion", face, position, sweep }));
}

function readPrimitive(shape: ShapeRecords, item: Instance, outer: Loop, height: string): Solid {
  const position = readPosition(shape, item);
  return { kind: "extrusion", face: { outer, holes: [] }, position, sweep: [0, 0, shape.size(item, height)] };
}

function readBooleanResult(shape: ShapeRecords, result: Instance): Solid[] {
  const kind = result.text("Operator");
  const firsts = readSolids(shape, shape.required(result, "FirstOperand"));
  const operand = shape.required(result, "SecondOperand");
  if (kind === "UNION") return [...firsts, ...readSolids(shape, operand)];
  if (kind !== "DIFFERENCE" && kind !== "INTERSECTION") throw unproven(result, `the Operator ${kind ?? "unset"}`);

  return firsts.flatMap((first): Solid[] => {
    const seconds = operand.isA("IfcHalfSpaceSolid")
      ? [readHalfSpace(shape, operand, first) ?? []].flat()
      : readSolids(shape, operand);
    if (kind === "INTERSECTION") return seconds.map((second) => ({ kind, first, second }));
    return [seconds.reduce((rest, second) => ({ kind, first: rest, second }), first)];
  });
}
