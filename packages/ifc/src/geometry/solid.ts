import { mapFace, type Face } from "./polygons.ts";
import { plus, transformPoints, type Transform, type Vector } from "./vectors.ts";

/** A polygon in the xy plane of `position`, swept along `sweep`, which is in the same coordinates. */
export interface Extrusion {
  kind: "extrusion";
  face: Face;
  position: Transform;
  sweep: Vector;
}

/** A closed surface. Seen from outside, outer loops run anticlockwise and holes clockwise. */
export interface Polyhedron {
  kind: "polyhedron";
  faces: Face[];
}

export interface BooleanResult {
  kind: "DIFFERENCE" | "INTERSECTION";
  first: Solid;
  second: Solid;
}

/** All that web-ifc is ever asked to mesh. Lengths are in metres. */
export type Solid = Extrusion | Polyhedron | BooleanResult;

/** Points whose convex hull holds the solid. */
export function cornersOf(solid: Solid): Vector[] {
  if (solid.kind === "polyhedron") return solid.faces.flatMap(({ outer }) => outer);
  if (solid.kind !== "extrusion") return cornersOf(solid.first);
  const { face, position, sweep } = solid;
  return transformPoints(position, [...face.outer, ...face.outer.map((corner) => plus(corner, sweep))]);
}

/** Returns an extrusion's two ends and, unless told otherwise, its sides. They are flat, so they need no mesh. */
export function facesOfExtrusion({ face, position, sweep }: Extrusion, { withSides = true } = {}): Face[] {
  const swept = (corner: Vector): Vector => plus(corner, sweep);
  const sides = (withSides ? [face.outer, ...face.holes] : []).flatMap((loop) =>
    loop.map((corner, index): Face => {
      const before = loop.at(index - 1) as Vector;
      return { outer: [before, corner, swept(corner), swept(before)], holes: [] };
    }),
  );
  const all = [face, mapFace(face, (loop) => loop.map(swept)), ...sides];
  return all.map((local) => mapFace(local, (loop) => transformPoints(position, loop)));
}
