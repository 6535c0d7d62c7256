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

/** A shift, a rotation about the vertical and a scale, which lead from one system of coordinates to another, in metres. */
export interface Conversion {
  origin: Position;
  /** Where one metre along the first system's x axis leads in the second. */
  xAxis: Point;
}

export interface LayoutSpace {
  stepId: number;
  globalId?: string;
  /** The space's name, or else its long name, folded by `foldName`. */
  name?: string;
  isSpatialZone: boolean;
  /** An outline only stands for the rooms that it covers, as a gross floor area (GFA) space does. */
  isOutline: boolean;
  coveredBy: number[];
  footprint?: Footprint;
  /** The name of the space's storey, folded by `foldName`. */
  storey?: string;
  /** The elevation of that storey, in metres. */
  elevation?: number;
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

/** Any object with a GlobalId but a space, as far as it takes to find it again in another file. */
export interface LayoutObject {
  stepId: number;
  globalId: string;
  kind: "element" | "group" | "other";
  ifcClass: string;
  /** What the object is in any schema, where that differs from its class: IFC2X3 says so by the type. */
  meantClass?: string;
  /** The name, folded by `foldName`. An element has none here, since its name decides nothing. */
  name?: string;
  /** The step ids of a group's direct members. */
  members?: number[];
  /** The step id of a port's element. */
  owner?: number;
  /** An element's position is measured only once another file of the building turns out to have its GlobalId. */
  position?: Position;
}

/** Where a file's spaces and elements are, in metres and in its own coordinates. It depends on the file alone. */
export interface Layout {
  spaces: LayoutSpace[];
  elements: LayoutElement[];
  objects: LayoutObject[];
  /** Where the model context's WorldCoordinateSystem lies in the file's own coordinates, if not at their origin. */
  world?: Conversion;
  /** The way from that WorldCoordinateSystem onto the map, if the file is georeferenced. */
  map?: Conversion;
}
