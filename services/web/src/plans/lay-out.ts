import polylabel from "polylabel";
import type { Point, Storey } from "../api/types.ts";

export interface Outline {
  stepId: number;
  path: string;
  /** The point farthest from every wall, and the free width and height there. */
  label: { x: number; y: number; width: number; height: number };
}

export interface PlanLayout {
  width: number;
  height: number;
  unitsPerMetre: number;
  /** By how many degrees the drawing is turned clockwise. */
  turn: number;
  outlines: Outline[];
  /** Converts a point of the model to the drawing's coordinates. */
  toDrawing: (point: Point) => Point;
}

/** A plan is drawn to fit this, so that text and stripes have one size on every storey. */
const WIDTH = 1000;
const HEIGHT = 620;
const MARGIN = 40;

/** How far one can go from a point along an axis before meeting a wall on the nearer side, doubled. */
function clearance(rings: Point[][], point: Point, axis: 0 | 1): number {
  const other = axis === 0 ? 1 : 0;
  const distances = rings.flatMap((ring) =>
    ring.flatMap((from, index) => {
      const to = ring[(index + 1) % ring.length] as Point;
      if (from[other] > point[other] === to[other] > point[other]) return [];
      return Math.abs(
        from[axis] + ((point[other] - from[other]) / (to[other] - from[other])) * (to[axis] - from[axis]) - point[axis],
      );
    }),
  );
  return distances.length > 0 ? 2 * Math.min(...distances) : 0;
}

function sizeOf(ring: Point[]): number {
  return Math.abs(
    ring.reduce(
      (sum, [x, y], index) => sum + x * (ring.at(index - 1) as Point)[1] - y * (ring.at(index - 1) as Point)[0],
      0,
    ),
  );
}

/**
 * Returns the angle, in radians from -45° to 45°, at which most of the walls' length runs. Returns 0 if there is no
 * such angle.
 */
function slantOf(rings: Point[][]): number {
  let along = 0;
  let across = 0;
  let length = 0;
  for (const ring of rings) {
    ring.forEach(([x, y], index) => {
      const [fromX, fromY] = ring.at(index - 1) as Point;
      const size = Math.hypot(x - fromX, y - fromY);
      // Four times the angle is the same for walls at right angles to each other.
      const angle = 4 * Math.atan2(y - fromY, x - fromX);
      along += size * Math.cos(angle);
      across += size * Math.sin(angle);
      length += size;
    });
  }
  const slant = Math.atan2(across, along) / 4;
  return Math.hypot(along, across) > length / 2 && Math.abs(slant) > Math.PI / 120 ? slant : 0;
}

/** Turns a storey's outlines into an upright drawing. Large rooms come first, so that none hides a smaller one. */
export function layOut({ spaces }: Storey): PlanLayout {
  const slant = slantOf(spaces.flatMap(({ rings }) => rings));
  const turned = ([x, y]: Point): Point => [
    x * Math.cos(slant) + y * Math.sin(slant),
    y * Math.cos(slant) - x * Math.sin(slant),
  ];
  const drawn = spaces
    .filter(({ rings }) => rings.length > 0)
    .map(({ stepId, rings }) => ({ stepId, rings: rings.map((ring) => ring.map(turned)) }));
  const corners = drawn.flatMap(({ rings }) => rings.flat());
  const extreme = (axis: 0 | 1, pick: (a: number, b: number) => number): number =>
    corners.reduce((found, corner) => pick(found, corner[axis]), corners[0]?.[axis] ?? 0);
  const left = extreme(0, Math.min);
  const right = extreme(0, Math.max);
  const bottom = extreme(1, Math.min);
  const top = extreme(1, Math.max);
  const unitsPerMetre = Math.min(WIDTH / (right - left || 1), HEIGHT / (top - bottom || 1));
  const scaled = ([x, y]: Point): Point => [MARGIN + (x - left) * unitsPerMetre, MARGIN + (top - y) * unitsPerMetre];
  const scaledSpaces = drawn.map(({ stepId, rings }) => ({
    stepId,
    rings: rings.map((ring) => ring.map(scaled)).sort((a, b) => sizeOf(b) - sizeOf(a)),
  }));
  const outlines = scaledSpaces
    .sort((a, b) => sizeOf(b.rings[0] ?? []) - sizeOf(a.rings[0] ?? []))
    .map(({ stepId, rings }) => {
      const [x = 0, y = 0] = polylabel(rings, 0.5);
      const path = rings
        .map((ring) => `M${ring.map((corner) => corner.map((value) => value.toFixed(2)).join(" ")).join("L")}Z`)
        .join("");
      return { stepId, path, label: { x, y, width: clearance(rings, [x, y], 0), height: clearance(rings, [x, y], 1) } };
    });
  return {
    width: (right - left) * unitsPerMetre + 2 * MARGIN,
    height: (top - bottom) * unitsPerMetre + 2 * MARGIN,
    unitsPerMetre,
    turn: (slant * 180) / Math.PI,
    outlines,
    toDrawing: (point) => scaled(turned(point)),
  };
}
