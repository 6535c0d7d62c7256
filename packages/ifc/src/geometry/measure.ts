import { area, areaPaths, FillRule, simplifyPaths, union, type Path64 } from "clipper2-ts";

export type Point = [number, number];
export type Triangle = Point[];

/** What a space covers, seen from above. */
export interface Footprint {
  /** In m². */
  area: number;
  /** Outer edges and holes, in metres, to be filled by the even-odd rule. */
  rings: Point[][];
  /** The lowest and the highest point, in metres. They are equal for an outline that is only drawn in plan. */
  bottom: number;
  top: number;
}

/** The polygon library works in whole numbers. */
const STEPS_PER_METRE = 1e6;
const MILLIMETRE = STEPS_PER_METRE / 1000;

/** The union of triangles in plan, so that floors and ceilings, overhangs and stacked solids count once. */
export function footprintOf(triangles: Triangle[]): Footprint | undefined {
  const [originX = 0, originY = 0] = triangles[0]?.[0] ?? [];
  const paths = new Map<string, Path64>();
  for (const corners of triangles) {
    const path = corners.map(([x, y]) => ({
      x: Math.round((x - originX) * STEPS_PER_METRE),
      y: Math.round((y - originY) * STEPS_PER_METRE),
    }));
    if (!path.every(({ x, y }) => Math.abs(x) < 1e12 && Math.abs(y) < 1e12)) return undefined;
    const size = area(path);
    if (size !== 0)
      paths.set(
        path
          .map(({ x, y }) => `${x} ${y}`)
          .sort()
          .join(),
        size > 0 ? path : path.reverse(),
      );
  }
  const covered = union([...paths.values()], FillRule.NonZero);
  // Meshes have single precision, so further digits are noise.
  const squareMetres = Number((areaPaths(covered) / STEPS_PER_METRE ** 2).toPrecision(7));
  if (!(squareMetres > 1e-4)) return undefined;
  const metres = (steps: number, origin: number): number => Math.round(steps / MILLIMETRE + origin * 1000) / 1000;
  const rings = simplifyPaths(covered, MILLIMETRE, true).filter((ring) => Math.abs(area(ring)) > 100 * MILLIMETRE ** 2);
  return {
    area: squareMetres,
    bottom: 0,
    top: 0,
    rings: rings.map((ring) => ring.map(({ x, y }): Point => [metres(x, originX), metres(y, originY)])),
  };
}
