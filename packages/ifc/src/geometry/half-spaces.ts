import type { Instance } from "../step/instance.ts";
import { readBoundary } from "./curves.ts";
import { readPosition } from "./placements.ts";
import { isValidFace, rectangleOf, type Loop } from "./polygons.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { cornersOf, type Extrusion, type Solid } from "./solid.ts";
import { unread } from "./unread-shape.ts";
import { boundsOf, localPoint, minus, plus, transformPoint, type Transform, type Vector } from "./vectors.ts";

/** A half-space's stand-in reaches this many metres beyond the solid that it cuts. */
const MARGIN = 1;
const MARGINS: Vector = [MARGIN, MARGIN, MARGIN];
/** A plane that goes at most this many metres into a solid only touches it. */
const TOUCHING = 1e-6;

/**
 * A half-space is all that lies on one side of a plane. web-ifc gives it a fixed size, so it is replaced by a solid
 * that is large enough to cut `target`. The box of an IfcBoxedHalfSpace is only a hint, and limits nothing.
 * Returns undefined if the target lies wholly on the other side.
 */
export function readHalfSpace(shape: ShapeRecords, halfSpace: Instance, target: Solid): Solid | undefined {
  const corners = cornersOf(target);
  const boundsIn = (placement: Transform): { low: Vector; high: Vector } =>
    boundsOf(corners.map((corner) => localPoint(placement, corner)));

  const plane = readPosition(shape, shape.required(halfSpace, "BaseSurface", "IfcPlane"));
  const { low, high } = boundsIn(plane);
  // The flag is true where the plane's normal points away from the half-space.
  const isBelow = shape.flag(halfSpace, "AgreementFlag");
  const depth = isBelow ? -low[2] : high[2];
  if (depth <= TOUCHING) return undefined;
  const bottom = isBelow ? low[2] - MARGIN : Math.max(0, low[2] - MARGIN);
  const top = isBelow ? Math.min(0, high[2] + MARGIN) : high[2] + MARGIN;
  const side = prismOf(rectangleOf(minus(low, MARGINS), plus(high, MARGINS)), plane, bottom, top);
  if (!halfSpace.isA("IfcPolygonalBoundedHalfSpace")) return side;

  const boundary = readBoundary(shape, shape.required(halfSpace, "PolygonalBoundary"));
  if (!isValidFace({ outer: boundary, holes: [] })) throw unread(halfSpace, "has a boundary that crosses itself");
  const position = readPosition(shape, halfSpace);
  const reach = boundsIn(position);
  // The prism has half the margin of `side`, since with the same margin the two would often share faces.
  const prism = prismOf(boundary, position, reach.low[2] - MARGIN / 2, reach.high[2] + MARGIN / 2);
  return { kind: "INTERSECTION", first: prism, second: side };
}

function prismOf(outer: Loop, placement: Transform, bottom: number, top: number): Extrusion {
  const position = { ...placement, origin: transformPoint(placement, [0, 0, bottom]) };
  return { kind: "extrusion", face: { outer, holes: [] }, position, sweep: [0, 0, top - bottom] };
}
