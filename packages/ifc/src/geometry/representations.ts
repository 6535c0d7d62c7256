import type { Instance } from "../step/instance.ts";
import type { IfcApi } from "../step/web-ifc.ts";
import { readCurve } from "./curves.ts";
import { readFaces } from "./faces.ts";
import { meshSolid } from "./mesher.ts";
import { facesOfOutline } from "./outlines.ts";
import { readMapping } from "./placements.ts";
import { isValidFace, mapFace, type Face } from "./polygons.ts";
import { readSolids } from "./read-solids.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { facesOfExtrusion, type Extrusion } from "./solid.ts";
import { unread } from "./unread-shape.ts";
import { compose, lengthOf, scaled, transformDirection, transformPoints, type Transform } from "./vectors.ts";

interface PositionedItem {
  item: Instance;
  /** The records through which the item is read, at the scale of its mapping. */
  shape: ShapeRecords;
  toWorld: Transform;
}

/** The faces of a whole representation that can show from above, in world coordinates. If any item cannot be read, this throws. Only boolean results and CSG solids need the `mesher`. */
export function facesOf(
  shape: ShapeRecords,
  representation: Instance,
  toWorld: Transform,
  mesher: IfcApi | undefined,
): Face[] {
  const items = itemsOf(shape, representation, toWorld);
  const curves = items.filter(({ item }) => item.isA("IfcCurve"));
  if (curves.length === 0) return items.flatMap((positioned) => facesOfItem(positioned, mesher));
  if (curves.length < items.length) throw unread(representation, "mixes curves with other items");
  const polylines = curves.map((curve) => transformPoints(curve.toWorld, readCurve(curve.shape, curve.item)));
  return facesOfOutline(representation, polylines);
}

/** Unfolds sets, and mapped items: those are copies of another representation, moved and perhaps scaled. */
function itemsOf(shape: ShapeRecords, representation: Instance, toWorld: Transform): PositionedItem[] {
  return shape.all(representation, "Items").flatMap((item) => {
    if (item.isA("IfcGeometricSet"))
      return shape.all(item, "Elements").map((element) => ({ item: element, shape, toWorld }));
    if (!item.isA("IfcMappedItem")) return { item, shape, toWorld };
    const { source, mapping } = readMapping(shape, item);
    // Tolerances are in metres, web-ifc's too, so the source is read at its final size. It may be a cube of 1 mm.
    const { x, y, z, origin } = compose(toWorld, mapping);
    const factor = Math.max(lengthOf(x), lengthOf(y), lengthOf(z));
    const rest = { x: scaled(x, 1 / factor), y: scaled(y, 1 / factor), z: scaled(z, 1 / factor), origin };
    return itemsOf(shape.enlarged(factor), source, rest);
  });
}

function facesOfItem({ item, shape, toWorld }: PositionedItem, mesher: IfcApi | undefined): Face[] {
  const local = readFaces(shape, item) ?? meshItem({ item, shape, toWorld }, mesher);
  const faces = local.map((face) => mapFace(face, (loop) => transformPoints(toWorld, loop)));
  if (!faces.every(isValidFace)) throw unread(item, "has a face whose edges cross, or whose hole lies outside it");
  return faces;
}

/** The sides of an upright extrusion cover nothing, seen from above. Most rooms are such. */
function isUpright({ position, sweep }: Extrusion, toWorld: Transform): boolean {
  const [x, y] = transformDirection(toWorld, transformDirection(position, sweep));
  return Math.hypot(x, y) < 1e-9;
}

function meshItem({ item, shape, toWorld }: PositionedItem, mesher: IfcApi | undefined): Face[] {
  return readSolids(shape, item).flatMap((solid) => {
    if (solid.kind === "extrusion") return facesOfExtrusion(solid, { withSides: !isUpright(solid, toWorld) });
    const triangles = mesher ? meshSolid(mesher, solid) : [];
    if (triangles.length === 0) throw unread(item, "has a solid for which web-ifc gives no mesh");
    shape.count(item, triangles.length);
    return triangles.map((outer) => ({ outer, holes: [] }));
  });
}
