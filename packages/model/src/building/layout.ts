export type Point = [x: number, y: number];
export type Position = [x: number, y: number, z: number];

/** What a space covers, seen from above. */
export interface Footprint {
  /** The area is in m². */
  area: number;
  /** Outer edges and holes, in metres, to be filled by the even-odd rule. */
  rings: Point[][];
  /** The lowest and the highest point, in metres. They are equal for an outline that is only drawn in plan. */
  bottom: number;
  top: number;
}

/** The shift, rotation and scale that lead from a file's own coordinates to the map's, both in metres. */
export interface MapConversion {
  origin: Position;
  /** Where one metre along the file's x axis leads on the map. */
  xAxis: Point;
}

export interface LayoutSpace {
  stepId: number;
  globalId?: string;
  isSpatialZone: boolean;
  /** An outline only stands for the rooms that it covers, as a gross floor area (GFA) space does. */
  isOutline: boolean;
  coveredBy: number[];
  footprint?: Footprint;
  /** The name of the space's storey, folded by `foldName`. */
  storey?: string;
}

/** A distribution element that is no segment or fitting. */
export interface LayoutElement {
  stepId: number;
  isTerminal: boolean;
  /** The step id of the space that the file says contains the element. */
  container?: number;
  /** The centre of the element's bounding box, or else the mean of its ports' positions. */
  position?: Position;
  /** The name of the element's storey, folded by `foldName`. */
  storey?: string;
}

/** Where a file's spaces and elements are, in metres and in its own coordinates. It depends on the file alone. */
export interface Layout {
  spaces: LayoutSpace[];
  elements: LayoutElement[];
  map?: MapConversion;
}

export function toMap(map: MapConversion | undefined, [x, y, z]: Position): Position {
  if (!map) return [x, y, z];
  const [east, north, up] = map.origin;
  const [cos, sin] = map.xAxis;
  return [east + cos * x - sin * y, north + sin * x + cos * y, up + z];
}

export function fromMap(map: MapConversion | undefined, [east, north, up]: Position): Position {
  if (!map) return [east, north, up];
  const [cos, sin] = map.xAxis;
  const x = east - map.origin[0];
  const y = north - map.origin[1];
  const squared = cos ** 2 + sin ** 2;
  return [(cos * x + sin * y) / squared, (cos * y - sin * x) / squared, up - map.origin[2]];
}

/** Returns the layout, moved into another file's coordinates. */
export function inCoordinatesOf(other: Pick<Layout, "map">, layout: Layout): Layout {
  const move = (position: Position): Position => fromMap(other.map, toMap(layout.map, position));
  const moveFootprint = ({ area, rings, bottom, top }: Footprint): Footprint => ({
    area,
    rings: rings.map((ring) => ring.map(([x, y]) => move([x, y, 0]).slice(0, 2) as Point)),
    bottom: move([0, 0, bottom])[2],
    top: move([0, 0, top])[2],
  });
  if (!layout.map && !other.map) return layout;
  return {
    map: other.map,
    spaces: layout.spaces.map((space) => ({ ...space, footprint: space.footprint && moveFootprint(space.footprint) })),
    elements: layout.elements.map((element) => ({ ...element, position: element.position && move(element.position) })),
  };
}
