import { differenceOf, intersectionOf, unionOf } from "@sheaf/model";
import { area, areaPaths, FillRule, type Path64, type Point64 } from "clipper2-ts";
import { UnreadShape } from "./unread-shape.ts";
import { cross, distance, minus, plus, type Vector } from "./vectors.ts";

/** A loop is a list of corners, the last of which joins the first. */
export type Loop = Vector[];

/** A flat area. */
export interface Face {
  outer: Loop;
  holes: Loop[];
}

/** Ends that lie within this many metres of each other are taken to meet. */
export const MAX_GAP = 0.002;
/** The polygon library works in whole numbers. */
export const STEPS_PER_METRE = 1e6;
/** An area of fewer square metres than this is a rounding error. */
export const NEGLIGIBLE_AREA = 1e-3;
const MAX_STEPS = 1e12;
/** Up to this many corners, comparing each edge with every other is quicker than the polygon library. */
const MAX_COMPARED_CORNERS = 40;

export const startOf = (points: Vector[]): Vector => points[0] as Vector;
export const endOf = (points: Vector[]): Vector => points.at(-1) as Vector;
export const isClosed = (points: Vector[]): boolean => distance(startOf(points), endOf(points)) <= MAX_GAP;

export function rectangleOf([left, front]: Vector, [right, back]: Vector): Loop {
  return [
    [left, front, 0],
    [right, front, 0],
    [right, back, 0],
    [left, back, 0],
  ];
}

export function mapFace({ outer, holes }: Face, change: (loop: Loop) => Loop): Face {
  return { outer: change(outer), holes: holes.map(change) };
}

/** A loop's normal points to the side from which the loop runs anticlockwise. Its length is twice the loop's area. */
export function normalOf(loop: Loop): Vector {
  const first = startOf(loop);
  let normal: Vector = [0, 0, 0];
  let previous = first;
  for (const corner of loop) {
    normal = plus(normal, cross(minus(previous, first), minus(corner, first)));
    previous = corner;
  }
  return normal;
}

/** A loop seen from above, anticlockwise, in steps from `origin`. */
export function pathOf(loop: Loop, origin: Vector): Path64 {
  const path = loop.map(([x, y]) => ({
    x: Math.round((x - origin[0]) * STEPS_PER_METRE),
    y: Math.round((y - origin[1]) * STEPS_PER_METRE),
  }));
  if (!path.every(({ x, y }) => Math.abs(x) < MAX_STEPS && Math.abs(y) < MAX_STEPS))
    throw new UnreadShape("its shape is over 1,000 km wide");
  return area(path) < 0 ? path.reverse() : path;
}

export function squareMetresOf(paths: Path64[]): number {
  return areaPaths(paths) / STEPS_PER_METRE ** 2;
}

export function overlapOf(a: Path64, b: Path64): number {
  return squareMetresOf(intersectionOf([a], [b], FillRule.NonZero));
}

/** What a face covers, seen from above. */
export function pathsOf({ outer, holes }: Face, origin: Vector): Path64[] {
  const paths = [pathOf(outer, origin)];
  if (holes.length === 0) return paths;
  return differenceOf(
    paths,
    holes.map((hole) => pathOf(hole, origin)),
    FillRule.NonZero,
  );
}

/** Returns 1 if `point` lies to the left of the line from `start` to `end`, -1 if to the right, and 0 if on it. */
function sideOf(point: Point64, start: Point64, end: Point64): number {
  return Math.sign((end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x));
}

/** Whether the edge from a to b may touch that from c to d. */
function mayTouch(a: Point64, b: Point64, c: Point64, d: Point64): boolean {
  if (Math.max(a.x, b.x) < Math.min(c.x, d.x) || Math.max(c.x, d.x) < Math.min(a.x, b.x)) return false;
  if (Math.max(a.y, b.y) < Math.min(c.y, d.y) || Math.max(c.y, d.y) < Math.min(a.y, b.y)) return false;
  return sideOf(c, a, b) * sideOf(d, a, b) <= 0 && sideOf(a, c, d) * sideOf(b, c, d) <= 0;
}

/** Whether a short path's edges meet only their neighbours, as with most rooms. False proves nothing. */
function isPlainlySimple(path: Path64): boolean {
  if (path.length > MAX_COMPARED_CORNERS) return false;
  const corners = path.filter(({ x, y }, index) => x !== path.at(index - 1)?.x || y !== path.at(index - 1)?.y);
  const cornerAt = (index: number): Point64 => corners[index % corners.length] as Point64;
  for (let first = 0; first < corners.length; first++) {
    const end = first === 0 ? corners.length - 1 : corners.length;
    for (let second = first + 2; second < end; second++)
      if (mayTouch(cornerAt(first), cornerAt(first + 1), cornerAt(second), cornerAt(second + 1))) return false;
  }
  return true;
}

/** Whether, seen from above, no loop crosses itself, and the holes lie apart and within the outer loop. */
export function isValidFace(face: Face): boolean {
  if (face.holes.length === 0 && face.outer.length <= 3) return true;
  const origin = startOf(face.outer);
  const outer = pathOf(face.outer, origin);
  if (face.holes.length === 0 && isPlainlySimple(outer)) return true;
  const holes = face.holes.map((hole) => pathOf(hole, origin));
  const bySum = squareMetresOf([outer]) - squareMetresOf(holes);
  const filled = squareMetresOf(unionOf([outer, ...holes], FillRule.EvenOdd));
  return Math.abs(filled - bySum) < NEGLIGIBLE_AREA;
}
