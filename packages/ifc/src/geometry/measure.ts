import { unionOf, type Footprint, type Point } from "@sheaf/model";
import { area, FillRule, simplifyPaths, type Path64 } from "clipper2-ts";
import { pathsOf, squareMetresOf, STEPS_PER_METRE, type Face } from "./polygons.ts";
import { boundsOf } from "./vectors.ts";

const MILLIMETRE = STEPS_PER_METRE / 1000;
/** A space of this height may have two storeys. */
const TALL_METRES = 4;
/** The parts of one floor lie within this height of each other. */
const STEPS_METRES = 1;

/** Adding 0 turns -0 into 0. */
const toMillimetre = (metres: number): number => Math.round(metres * 1000) / 1000 + 0;

/**
 * The union of faces in plan, so that floors and ceilings, overhangs and stacked solids count once.
 * Returns undefined if they cover nothing.
 */
export function footprintOf(faces: Face[]): Footprint | undefined {
  const { low, high } = boundsOf(faces.flatMap(({ outer }) => outer));
  const covered = unionOf(distinctPaths(faces.map((face) => pathsOf(face, low))), FillRule.NonZero);
  // Meshes have single precision, so further digits are noise.
  const squareMetres = Number(squareMetresOf(covered).toPrecision(7));
  if (!(squareMetres > 1e-4)) return undefined;
  const metres = (steps: number, origin: number): number => toMillimetre(origin + steps / STEPS_PER_METRE);
  const rings = simplifyPaths(covered, MILLIMETRE, true).filter((ring) => Math.abs(area(ring)) > 100 * MILLIMETRE ** 2);
  return {
    area: squareMetres,
    bottom: toMillimetre(low[2]),
    top: toMillimetre(high[2]),
    rings: rings.map((ring) => ring.map(({ x, y }): Point => [metres(x, low[0]), metres(y, low[1])])),
  };
}

/**
 * Returns what a space of several storeys stands on. Its upper part may reach over other rooms, as where a hall and its
 * gallery are one space. Returns undefined for any other space, whose footprint is its floor.
 */
export function floorOf(faces: Face[], { bottom, top }: Footprint): Footprint | undefined {
  if (top - bottom < TALL_METRES) return undefined;
  const isLow = ({ outer }: Face): boolean => outer.every(([, , z]) => z < bottom + STEPS_METRES);
  const low = faces.filter(isLow);
  return low.length > 0 ? footprintOf(low) : undefined;
}

/** Leaves out walls, which cover nothing, and ceilings that repeat a floor. Both only slow the union down. */
function distinctPaths(faces: Path64[][]): Path64[] {
  const distinct = new Map<string, Path64[]>();
  for (const paths of faces) {
    if (squareMetresOf(paths) === 0) continue;
    const corners = paths.flat().map(({ x, y }) => `${x} ${y}`);
    // Only a triangle is the same in whichever order its corners come.
    distinct.set((corners.length === 3 ? corners.sort() : corners).join(), paths);
  }
  return [...distinct.values()].flat();
}
