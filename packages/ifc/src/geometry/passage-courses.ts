// Reads where pipes, ducts, cables and their fittings run, well enough to draw them on a plan.
import { groupBy } from "@sheaf/core";
import type { Course } from "@sheaf/model";
import type { Ports } from "../read/ports.ts";
import type { Reading } from "../read/reading.ts";
import type { Units } from "../read/units.ts";
import { readCurve } from "./curves.ts";
import { inMetres, readBodies, readPortPositions, type PositionedItem } from "./element-shapes.ts";
import { loadRecords } from "./load-records.ts";
import { ShapeRecords } from "./shape-records.ts";
import { UnreadShape } from "./unread-shape.ts";
import { distance, meanOf, transformPoints, type Vector } from "./vectors.ts";

/** A body counts as straight where its middle line is at least this part of its box's diagonal. */
const STRAIGHT = 0.95;

const farthestFrom = (start: Vector, points: Vector[]): Vector =>
  points.reduce((best, point) => (distance(start, point) > distance(start, best) ? point : best));

/** Gives the line between the middles of a body's two ends. */
function middleLine(corners: Vector[]): { ends: Vector[]; isStraight: boolean } {
  const first = farthestFrom(corners[0] as Vector, corners);
  const last = farthestFrom(first, corners);
  const halves = groupBy(corners, (corner) => distance(corner, first) <= distance(corner, last));
  const [start = first, end = start] = [...halves.values()].map(meanOf);
  return { ends: [start, end], isStraight: distance(start, end) >= STRAIGHT * distance(first, last) };
}

/** Gives the curve along which a disk is swept, if the item is that and the curve can be read. */
function directrixOf({ records }: Reading, { item, toWorld }: PositionedItem, units: Units): Vector[] | undefined {
  if (!records.isA(item, "IfcSweptDiskSolid")) return undefined;
  const loaded = loadRecords(records, [item]);
  const solid = loaded.instances.get(item);
  const radiansPerUnit = units.of("IfcPlaneAngleMeasure")?.factor ?? 1;
  const shape = new ShapeRecords(loaded, { metresPerUnit: 1, radiansPerUnit });
  try {
    return solid && transformPoints(toWorld, readCurve(shape, shape.required(solid, "Directrix")));
  } catch (error) {
    if (error instanceof UnreadShape) return undefined;
    throw error;
  }
}

/** Gives each passage's swept curve, else the middle line of its straight body, else its ports, else that line after all. */
export async function readCourses(
  reading: Reading,
  { roles, owners }: Pick<Ports, "roles" | "owners">,
): Promise<Course[]> {
  const passages = [...roles].flatMap(([stepId, role]) => (role === "passage" ? stepId : []));
  const courses: Course[] = [];
  for (const [units, stepIds] of groupBy(passages, (stepId) => reading.projectUnits.of(stepId))) {
    const metresPerUnit = units.of("IfcLengthMeasure")?.factor;
    if (!metresPerUnit) continue;
    const lines = readPortPositions(reading, new Set(stepIds), owners);
    for await (const [stepId, items] of readBodies(reading, stepIds, units)) {
      const [only, another] = items;
      const swept = only && !another ? directrixOf(reading, only, units) : undefined;
      const corners = items.flatMap((item) => item.corners);
      const middle = corners.length > 0 ? middleLine(corners) : undefined;
      const hasPortsApart = new Set(lines.get(stepId)?.map(String)).size > 1;
      const line = swept ?? (middle?.isStraight || !hasPortsApart ? middle?.ends : undefined);
      if (line) lines.set(stepId, line);
    }
    for (const [stepId, points] of lines)
      courses.push({ stepId, points: points.map((point) => inMetres(point, metresPerUnit)) });
  }
  return courses;
}
