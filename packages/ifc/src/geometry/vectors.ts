export type Vector = [x: number, y: number, z: number];

/** Where the three axes and the origin of one coordinate system lie in another. */
export interface Transform {
  x: Vector;
  y: Vector;
  z: Vector;
  origin: Vector;
}

export const IDENTITY: Transform = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1], origin: [0, 0, 0] };

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scaled = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const lengthOf = (a: Vector): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector): number => lengthOf(minus(a, b));

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export const meanOf = (points: Vector[]): Vector => scaled(points.reduce(plus), 1 / points.length);

/** Returns undefined for a vector too short to have a direction. */
export function unitVector(a: Vector): Vector | undefined {
  const length = lengthOf(a);
  return length > 1e-9 && Number.isFinite(length) ? scaled(a, 1 / length) : undefined;
}

/** Returns the component of `a` at right angles to the unit vector `axis`. */
export function across(a: Vector, axis: Vector): Vector {
  return minus(a, scaled(axis, dot(a, axis)));
}

export function transformDirection({ x, y, z }: Transform, [a, b, c]: Vector): Vector {
  return [x[0] * a + y[0] * b + z[0] * c, x[1] * a + y[1] * b + z[1] * c, x[2] * a + y[2] * b + z[2] * c];
}

export function transformPoint(transform: Transform, point: Vector): Vector {
  return plus(transformDirection(transform, point), transform.origin);
}

export function transformPoints(transform: Transform, points: Vector[]): Vector[] {
  return points.map((point) => transformPoint(transform, point));
}

/** The opposite of `transformPoint`, for a placement: its axes are of length 1 and at right angles. */
export function localPoint(placement: Transform, point: Vector): Vector {
  const offset = minus(point, placement.origin);
  return [dot(offset, placement.x), dot(offset, placement.y), dot(offset, placement.z)];
}

/** Returns the transform that applies `inner` first, and then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  return {
    x: transformDirection(outer, inner.x),
    y: transformDirection(outer, inner.y),
    z: transformDirection(outer, inner.z),
    origin: transformPoint(outer, inner.origin),
  };
}

/** The lowest and the highest of each coordinate. */
export interface Bounds {
  low: Vector;
  high: Vector;
}

export function boundsOf(points: Vector[]): Bounds {
  const bounds: Bounds = { low: [Infinity, Infinity, Infinity], high: [-Infinity, -Infinity, -Infinity] };
  for (const point of points) widen(bounds, point);
  return bounds;
}

export function widen({ low, high }: Bounds, point: Vector): void {
  for (let axis = 0; axis < 3; axis++) {
    low[axis] = Math.min(low[axis] as number, point[axis] as number);
    high[axis] = Math.max(high[axis] as number, point[axis] as number);
  }
}
