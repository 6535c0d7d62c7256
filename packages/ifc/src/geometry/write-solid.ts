import { startOf, type Loop } from "./polygons.ts";
import type { Extrusion, Polyhedron, Solid } from "./solid.ts";
import { distance, lengthOf, minus, plus, scaled, transformPoint, type Vector } from "./vectors.ts";

/** Corners that are closer than this many metres are written once. */
const SAME_CORNER = 1e-6;

/** A small model that web-ifc can mesh. */
export interface SolidModel {
  lines: string[];
  product: number;
}

/** Adds a record, and returns a reference to it. */
type Add = (record: string) => string;

/** Writes a solid with nothing left to a default, in metres from `origin`, since meshes have single precision. */
export function writeSolid(solid: Solid, origin: Vector): SolidModel {
  const lines: string[] = [];
  const add: Add = (record) => `#${lines.push(`#${lines.length + 1}=${record};`)}`;
  const write = (part: Solid): string => {
    if (part.kind === "extrusion") return writeExtrusion(add, part, origin);
    if (part.kind === "polyhedron") return writePolyhedron(add, part, origin);
    return add(`IFCBOOLEANRESULT(.${part.kind}.,${write(part.first)},${write(part.second)})`);
  };

  const units = add(`IFCUNITASSIGNMENT((${add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")}))`);
  add(`IFCPROJECT('',$,'',$,$,$,$,$,${units})`);
  const body = add(`IFCSHAPEREPRESENTATION($,'Body','CSG',(${write(solid)}))`);
  add(`IFCBUILDINGELEMENTPROXY('',$,$,$,$,$,${add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`)},$,$)`);
  return { lines, product: lines.length };
}

function writeExtrusion(add: Add, { face, position, sweep }: Extrusion, origin: Vector): string {
  const [anchorX, anchorY] = startOf(face.outer);
  const anchor: Vector = [anchorX, anchorY, 0];
  const point = (coordinates: number[]): string => add(`IFCCARTESIANPOINT((${reals(coordinates)}))`);
  const direction = (ratios: Vector): string => add(`IFCDIRECTION((${reals(ratios)}))`);
  const polyline = (loop: Loop): string => {
    const corners = distinctCorners(loop).map(([x, y]) => point([x - anchorX, y - anchorY]));
    return add(`IFCPOLYLINE((${[...corners, corners[0]].join()}))`);
  };
  const outer = polyline(face.outer);
  const profile =
    face.holes.length === 0
      ? add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${outer})`)
      : add(`IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,${outer},(${face.holes.map(polyline).join()}))`);

  // A downward sweep is written from its far end, upwards.
  const isDownward = sweep[2] < 0;
  const location = minus(transformPoint(position, isDownward ? plus(anchor, sweep) : anchor), origin);
  const placement = add(`IFCAXIS2PLACEMENT3D(${point(location)},${direction(position.z)},${direction(position.x)})`);
  const depth = lengthOf(sweep);
  const along = direction(scaled(sweep, (isDownward ? -1 : 1) / depth));
  return add(`IFCEXTRUDEDAREASOLID(${profile},${placement},${along},${reals([depth])})`);
}

function writePolyhedron(add: Add, { faces }: Polyhedron, origin: Vector): string {
  const polyLoop = (loop: Loop): string => {
    const corners = distinctCorners(loop).map((corner) => add(`IFCCARTESIANPOINT((${reals(minus(corner, origin))}))`));
    return add(`IFCPOLYLOOP((${corners.join()}))`);
  };
  const written = faces.map(({ outer, holes }) => {
    const outerBound = add(`IFCFACEOUTERBOUND(${polyLoop(outer)},.T.)`);
    const innerBounds = holes.map((hole) => add(`IFCFACEBOUND(${polyLoop(hole)},.T.)`));
    return add(`IFCFACE((${[outerBound, ...innerBounds].join()}))`);
  });
  return add(`IFCFACETEDBREP(${add(`IFCCLOSEDSHELL((${written.join()}))`)})`);
}

function distinctCorners(loop: Loop): Loop {
  return loop.filter((corner, index) => distance(corner, loop.at(index - 1) ?? corner) > SAME_CORNER);
}

function reals(numbers: number[]): string {
  return numbers.map((number) => number.toFixed(12)).join();
}
