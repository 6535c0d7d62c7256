import type { Instance } from "../step/instance.ts";
import type { Datum } from "../step/values.ts";
import { endOf, MAX_GAP, normalOf, startOf, type Face, type Loop } from "./polygons.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { unproven, unread } from "./unread-shape.ts";
import { distance, lengthOf } from "./vectors.ts";

/** The faces of an item that lists them. Returns undefined for any other item. */
export function readFaces(shape: ShapeRecords, item: Instance): Face[] | undefined {
  if (item.isA("IfcTessellatedFaceSet")) return readFaceSet(shape, item);
  return shellsOf(shape, item)
    ?.flatMap((shell) => shape.all(shell, "CfsFaces", "IfcFace"))
    .map((face) => readFace(shape, face));
}

function shellsOf(shape: ShapeRecords, item: Instance): Instance[] | undefined {
  if (item.isA("IfcManifoldSolidBrep")) return [shape.required(item, "Outer", "IfcConnectedFaceSet")];
  if (item.isA("IfcFaceBasedSurfaceModel")) return shape.all(item, "FbsmFaces", "IfcConnectedFaceSet");
  if (item.isA("IfcShellBasedSurfaceModel")) return shape.all(item, "SbsmBoundary", "IfcConnectedFaceSet");
  return undefined;
}

function readFaceSet(shape: ShapeRecords, set: Instance): Face[] {
  const listed = shape.pointList(set, "Coordinates");
  // With a PnIndex, a face's indices point into that list, and not into the list of points.
  const points = set.get("PnIndex") === null ? listed : shape.pick(set, set.get("PnIndex"), listed);
  const loopOf = (from: Instance, indices: Datum): Loop => checked(from, shape.pick(from, indices, points));
  if (set.isA("IfcPolygonalFaceSet")) {
    return shape.all(set, "Faces", "IfcIndexedPolygonalFace").map((face) => ({
      outer: loopOf(face, face.get("CoordIndex")),
      holes: face.list("InnerCoordIndices").map((indices) => loopOf(face, indices)),
    }));
  }
  const triangles = set.list("CoordIndex").map((indices) => loopOf(set, indices));
  if (triangles.length === 0) throw unread(set, "has no CoordIndex");
  return triangles.map((outer) => ({ outer, holes: [] }));
}

function readFace(shape: ShapeRecords, face: Instance): Face {
  if (face.isA("IfcFaceSurface")) shape.required(face, "FaceSurface", "IfcPlane");
  const loops = shape.all(face, "Bounds", "IfcFaceBound").map((bound) => {
    const loop = shape.required(bound, "Bound", "IfcLoop");
    const corners = loop.isA("IfcPolyLoop") ? shape.points(loop, "Polygon") : readEdgeLoop(shape, loop);
    return checked(loop, bound.get("Orientation") === false ? corners.toReversed() : corners);
  });
  // A face need not say which bound is the outer one.
  const [outer = [], ...holes] = loops.sort((a, b) => lengthOf(normalOf(b)) - lengthOf(normalOf(a)));
  return { outer, holes };
}

function readEdgeLoop(shape: ShapeRecords, loop: Instance): Loop {
  const edges = shape.all(loop, "EdgeList", "IfcOrientedEdge").map((oriented) => {
    const edge = shape.required(oriented, "EdgeElement", "IfcEdgeCurve");
    const curve = shape.required(edge, "EdgeGeometry");
    const isStraight = curve.isA("IfcLine") || (curve.isA("IfcPolyline") && curve.list("Points").length === 2);
    if (!isStraight) throw unproven(edge, `an ${curve.entity.name} as its EdgeGeometry`);
    const ends = ["EdgeStart", "EdgeEnd"].map((end) =>
      shape.point(shape.required(edge, end, "IfcVertexPoint"), "VertexGeometry"),
    );
    return shape.flag(oriented, "Orientation") ? ends : ends.toReversed();
  });
  if (edges.some((edge, index) => distance(endOf(edges.at(index - 1) ?? edge), startOf(edge)) > MAX_GAP))
    throw unread(loop, "has edges that do not meet");
  return edges.map(startOf);
}

function checked(record: Instance, loop: Loop): Loop {
  if (loop.length < 3) throw unread(record, "has a face of fewer than three corners");
  return loop;
}
