import {
  cross,
  distance,
  dot,
  IDENTITY,
  lengthOf,
  localPoint,
  minus,
  plus,
  scaled,
  transformPoints,
} from "./vectors.ts";
import type { Transform, Vector } from "./vectors.ts";

export const FULL_TURN = 2 * Math.PI;
/** With this many segments, a round room loses at most 0.01% of its area. */
const MIN_CIRCLE_SEGMENTS = 256;
/** A chord may lie this many metres from its arc. That matters for the long, shallow arc of a curved facade. */
const MAX_CHORD_GAP = 0.0005;
const MAX_ARC_SEGMENTS = 2048;

/** An ellipse with equal semi-axes is a circle. */
export interface Ellipse {
  position: Transform;
  semiAxis1: number;
  semiAxis2: number;
}

export function circleOf(radius: number, origin: Vector = IDENTITY.origin): Ellipse {
  return { position: { ...IDENTITY, origin }, semiAxis1: radius, semiAxis2: radius };
}

/** Points along an arc, both ends included. Angles are in radians, and a negative `sweep` runs clockwise. */
export function arcOf({ position, semiAxis1, semiAxis2 }: Ellipse, start = 0, sweep = FULL_TURN): Vector[] {
  const radius = Math.max(semiAxis1, semiAxis2);
  const step = Math.min(FULL_TURN / MIN_CIRCLE_SEGMENTS, Math.sqrt((8 * MAX_CHORD_GAP) / radius));
  const segments = Math.min(Math.ceil(Math.abs(sweep) / step), MAX_ARC_SEGMENTS);
  const points = Array.from({ length: segments + 1 }, (_, index): Vector => {
    const angle = start + (sweep * index) / segments;
    return [semiAxis1 * Math.cos(angle), semiAxis2 * Math.sin(angle), 0];
  });
  return transformPoints(position, points);
}

/** Returns the angle parameter at which the ellipse passes the point. */
export function angleAt({ position, semiAxis1, semiAxis2 }: Ellipse, point: Vector): number {
  const [x, y] = localPoint(position, point);
  return Math.atan2(y / semiAxis2, x / semiAxis1);
}

/** Returns the anticlockwise turn from one angle to another, in radians. */
export function turnBetween(from: number, to: number): number {
  return (((to - from) % FULL_TURN) + FULL_TURN) % FULL_TURN;
}

/** The arc through three points. Returns undefined if they lie on a line and the middle one is not between. */
export function arcThrough(start: Vector, middle: Vector, end: Vector): Vector[] | undefined {
  const toMiddle = minus(middle, start);
  const toEnd = minus(end, start);
  const normal = cross(toMiddle, toEnd);
  if (lengthOf(normal) <= 1e-7 * lengthOf(toMiddle) * lengthOf(toEnd))
    return dot(toMiddle, minus(end, middle)) > 0 ? [start, end] : undefined;

  const towardsCentre = plus(
    scaled(cross(normal, toMiddle), dot(toEnd, toEnd)),
    scaled(cross(toEnd, normal), dot(toMiddle, toMiddle)),
  );
  const origin = plus(start, scaled(towardsCentre, 0.5 / dot(normal, normal)));
  const radius = distance(origin, start);
  const x = scaled(minus(start, origin), 1 / radius);
  const z = scaled(normal, 1 / lengthOf(normal));
  const circle = { ...circleOf(radius), position: { x, y: cross(z, x), z, origin } };
  return arcOf(circle, 0, turnBetween(0, angleAt(circle, end)));
}
