import type { Instance } from "../step/instance.ts";
import { Typed } from "../step/values.ts";
import { arcOf, arcThrough } from "./arcs.ts";
import { endOf, isClosed, MAX_GAP, startOf, type Loop } from "./polygons.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { readConic, readTrimmedCurve } from "./trimmed-curves.ts";
import { unproven, unread } from "./unread-shape.ts";
import { distance, type Vector } from "./vectors.ts";

/** Reads a curve as a polyline. */
export function readCurve(shape: ShapeRecords, curve: Instance): Vector[] {
  const points = pointsOf(shape, curve);
  if (points.length < 2) throw unread(curve, "has fewer than two points");
  shape.count(curve, points.length);
  return points;
}

/** Reads a curve that must bound an area in the xy plane. */
export function readBoundary(shape: ShapeRecords, curve: Instance): Loop {
  const points = readCurve(shape, curve);
  if (points.some(([, , z]) => Math.abs(z) > MAX_GAP)) throw unread(curve, "leaves the plane of its profile");
  // Exporters leave out the last corner of a list of corners. Any other curve that stays open lacks a part.
  const listsCorners = curve.isA("IfcPolyline") || (curve.isA("IfcIndexedPolyCurve") && curve.get("Segments") === null);
  if (!listsCorners && !isClosed(points)) throw unread(curve, "is not closed");
  return points;
}

function pointsOf(shape: ShapeRecords, curve: Instance): Vector[] {
  switch (curve.entity.name) {
    case "IfcPolyline":
      return shape.points(curve, "Points");
    case "IfcIndexedPolyCurve":
      return readIndexedCurve(shape, curve);
    case "IfcCompositeCurve":
      return readCompositeCurve(shape, curve);
    case "IfcTrimmedCurve":
      return readTrimmedCurve(shape, curve);
    case "IfcCircle":
    case "IfcEllipse":
      return arcOf(readConic(shape, curve));
    default:
      throw unread(curve, "stands where a bounded curve must");
  }
}

function readIndexedCurve(shape: ShapeRecords, curve: Instance): Vector[] {
  const points = shape.pointList(curve, "Points");
  if (curve.get("Segments") === null) return points;
  const segments = curve.list("Segments").map((segment) => {
    const picked = shape.pick(curve, segment, points);
    const type = segment instanceof Typed ? segment.type : "";
    if (type === "IfcLineIndex") return picked;
    if (type !== "IfcArcIndex") throw unproven(curve, "a segment that is neither an IfcLineIndex nor an IfcArcIndex");
    const [start, middle, end] = picked;
    const arc = start && middle && end && picked.length === 3 ? arcThrough(start, middle, end) : undefined;
    if (!arc) throw unread(curve, "has an IfcArcIndex whose points make no arc");
    shape.count(curve, arc.length);
    return arc;
  });
  return joinSegments(curve, segments);
}

function readCompositeCurve(shape: ShapeRecords, curve: Instance): Vector[] {
  const segments = shape.all(curve, "Segments", "IfcCompositeCurveSegment").map((segment) => {
    const points = readCurve(shape, shape.required(segment, "ParentCurve"));
    return shape.flag(segment, "SameSense") ? points : points.toReversed();
  });
  return joinSegments(curve, segments);
}

function joinSegments(curve: Instance, segments: Vector[][]): Vector[] {
  for (const [index, segment] of segments.entries()) {
    const previous = segments[index - 1];
    if (segment.length < 2) throw unread(curve, "has a segment of fewer than two points");
    if (previous && distance(endOf(previous), startOf(segment)) > MAX_GAP)
      throw unread(curve, `has a gap before its segment ${index + 1}`);
  }
  return segments.flat();
}
