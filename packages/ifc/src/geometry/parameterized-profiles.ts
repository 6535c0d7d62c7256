import type { Instance } from "../step/instance.ts";
import { arcOf, circleOf, FULL_TURN } from "./arcs.ts";
import { rectangleOf, type Face, type Loop } from "./polygons.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { unproven, unread } from "./unread-shape.ts";
import { IDENTITY } from "./vectors.ts";

/** A profile that is given by its dimensions, before its Position moves it. */
export function readParameterizedProfile(shape: ShapeRecords, profile: Instance): Face {
  const size = (attribute: string): number => shape.size(profile, attribute);
  const rectangle = (inset: number, radiusAttribute: string): Loop => {
    const radius = profile.number(radiusAttribute) ? size(radiusAttribute) : 0;
    return roundedRectangle(profile, size("XDim") / 2 - inset, size("YDim") / 2 - inset, radius);
  };
  switch (profile.entity.name) {
    case "IfcRectangleProfileDef":
    case "IfcRoundedRectangleProfileDef":
      return { outer: rectangle(0, "RoundingRadius"), holes: [] };
    case "IfcRectangleHollowProfileDef":
      return {
        outer: rectangle(0, "OuterFilletRadius"),
        holes: [rectangle(size("WallThickness"), "InnerFilletRadius")],
      };
    case "IfcCircleProfileDef":
      return { outer: arcOf(circleOf(size("Radius"))), holes: [] };
    case "IfcCircleHollowProfileDef": {
      const innerRadius = size("Radius") - size("WallThickness");
      if (innerRadius <= 0) throw misfitting(profile);
      return { outer: arcOf(circleOf(size("Radius"))), holes: [arcOf(circleOf(innerRadius))] };
    }
    case "IfcEllipseProfileDef":
      return {
        outer: arcOf({ position: IDENTITY, semiAxis1: size("SemiAxis1"), semiAxis2: size("SemiAxis2") }),
        holes: [],
      };
    case "IfcTrapeziumProfileDef":
      return { outer: readTrapezium(shape, profile), holes: [] };
    case "IfcLShapeProfileDef":
      return { outer: readLShape(shape, profile), holes: [] };
    default:
      throw unproven(profile);
  }
}

const misfitting = (profile: Instance): Error => unread(profile, "has dimensions that do not fit each other");

function roundedRectangle(profile: Instance, halfWidth: number, halfDepth: number, radius: number): Loop {
  const shorter = Math.min(halfWidth, halfDepth);
  if (shorter <= 0 || radius > shorter + 1e-6) throw misfitting(profile);
  const x = halfWidth - radius;
  const y = halfDepth - radius;
  const centres = rectangleOf([-x, -y, 0], [x, y, 0]);
  if (radius === 0) return centres;
  const quarter = FULL_TURN / 4;
  return centres.flatMap((centre, corner) => arcOf(circleOf(radius, centre), (corner + 2) * quarter, quarter));
}

/** A trapezium's origin is the centre of its bounding box. */
function readTrapezium(shape: ShapeRecords, profile: Instance): Loop {
  const bottomRight = shape.size(profile, "BottomXDim");
  const topLeft = shape.length(profile, "TopXOffset");
  const topRight = topLeft + shape.size(profile, "TopXDim");
  const centre = (Math.min(0, topLeft) + Math.max(bottomRight, topRight)) / 2;
  const y = shape.size(profile, "YDim") / 2;
  return [
    [-centre, -y, 0],
    [bottomRight - centre, -y, 0],
    [topRight - centre, y, 0],
    [topLeft - centre, y, 0],
  ];
}

/** An L shape's origin is the centre of its bounding box. */
function readLShape(shape: ShapeRecords, profile: Instance): Loop {
  const option = ["FilletRadius", "EdgeRadius", "LegSlope"].find((attribute) => profile.number(attribute));
  if (option) throw unproven(profile, option);
  const y = shape.size(profile, "Depth") / 2;
  const x = profile.get("Width") === null ? y : shape.size(profile, "Width") / 2;
  const thickness = shape.size(profile, "Thickness");
  if (thickness >= 2 * Math.min(x, y)) throw misfitting(profile);
  return [
    [-x, -y, 0],
    [x, -y, 0],
    [x, thickness - y, 0],
    [thickness - x, thickness - y, 0],
    [thickness - x, y, 0],
    [-x, y, 0],
  ];
}
