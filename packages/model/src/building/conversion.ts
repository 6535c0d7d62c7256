import type { Conversion, Footprint, Layout, Point, Position } from "./layout.ts";

export const NO_CONVERSION: Conversion = { origin: [0, 0, 0], xAxis: [1, 0] };

/** Adding and subtracting a map's coordinates leaves errors far below this. */
const NOISE = 1e-7;

export function convert({ origin: [east, north, up], xAxis: [cos, sin] }: Conversion, [x, y, z]: Position): Position {
  return [east + cos * x - sin * y, north + sin * x + cos * y, up + z];
}

export function inverseOf({ origin: [x, y, z], xAxis: [cos, sin] }: Conversion): Conversion {
  const squared = cos ** 2 + sin ** 2;
  const xAxis: Point = [cos / squared, -sin / squared];
  return { origin: convert({ ...NO_CONVERSION, xAxis }, [-x, -y, -z]), xAxis };
}

/** Returns the conversion that makes the given ones in their order. */
export function chain(...conversions: Conversion[]): Conversion {
  return conversions.reduce((first, second) => {
    const [x, y] = convert({ ...NO_CONVERSION, xAxis: second.xAxis }, [...first.xAxis, 0]);
    return { origin: convert(second, first.origin), xAxis: [x, y] };
  });
}

export function movesNothing({ origin, xAxis: [cos, sin] }: Conversion): boolean {
  return Math.hypot(...origin) < NOISE && Math.hypot(cos - 1, sin) < NOISE ** 2;
}

/** Returns a layout with all its footprints and positions converted. */
export function convertLayout(conversion: Conversion, layout: Layout): Layout {
  if (movesNothing(conversion)) return layout;
  const moveFootprint = ({ area, rings, bottom, top }: Footprint): Footprint => ({
    area,
    rings: rings.map((ring) => ring.map(([x, y]) => convert(conversion, [x, y, 0]).slice(0, 2) as Point)),
    bottom: bottom + conversion.origin[2],
    top: top + conversion.origin[2],
  });
  const move = <Placed extends { position?: Position }>(placed: Placed): Placed =>
    placed.position ? { ...placed, position: convert(conversion, placed.position) } : placed;
  return {
    spaces: layout.spaces.map((space) => ({ ...space, footprint: space.footprint && moveFootprint(space.footprint) })),
    elements: layout.elements.map(move),
    objects: layout.objects.map(move),
  };
}
