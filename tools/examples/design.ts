export type Corner = [number, number];

export interface Room {
  use: string;
  /** The room's corners in metres, anticlockwise. */
  outline: Corner[];
  /** One tenant holds it plainly; several hold it by their factors. */
  holders?: string | Record<string, number>;
}

export interface Design {
  name: string;
  /** Whether the file's unit of length is the millimetre. Areas are in m² either way. */
  millimetres?: boolean;
  /** Without stated areas, they come from the rooms' shapes. */
  statesAreas: boolean;
  /** The number of the first valve. */
  firstValve: number;
  storeys: { name: string; rooms: Room[] }[];
}

/** Rooms stop this far short of the grid lines, where the walls stand. */
const HALF_WALL = 0.1;

export function box(left: number, bottom: number, right: number, top: number): Corner[] {
  const x0 = left + HALF_WALL;
  const y0 = bottom + HALF_WALL;
  const x1 = right - HALF_WALL;
  const y1 = top - HALF_WALL;
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export function areaOf(outline: Corner[]): number {
  return outline.reduce((sum, [x, y], index) => {
    const [nextX = 0, nextY = 0] = outline[(index + 1) % outline.length] ?? [];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);
}
