import type { Instance } from "../step/instance.ts";
import { mapFace, normalOf, startOf, type Face } from "./polygons.ts";
import type { Polyhedron } from "./solid.ts";
import { unread } from "./unread-shape.ts";
import { dot, minus, type Vector } from "./vectors.ts";

/**
 * Prepares faces as an operand of a Boolean result. web-ifc tells inside from outside by the way that they are wound.
 */
export function polyhedronOf(item: Instance, given: Face[]): Polyhedron {
  const faces = given.map(({ outer, holes }) => ({
    outer,
    holes: holes.map((hole) => (dot(normalOf(hole), normalOf(outer)) > 0 ? hole.toReversed() : hole)),
  }));
  const loops = faces.flatMap(({ outer, holes }) => [outer, ...holes]);
  if (!isWatertight(loops)) throw unread(item, "is an operand, and its faces do not close or are wound both ways");

  const apex = startOf(loops.flat());
  const sixfoldVolume = loops.reduce((sum, loop) => sum + dot(normalOf(loop), minus(startOf(loop), apex)), 0);
  const outward = sixfoldVolume > 0 ? faces : faces.map((face) => mapFace(face, (loop) => loop.toReversed()));
  return { kind: "polyhedron", faces: outward };
}

/** Whether each edge is run along as often one way as the other. */
function isWatertight(loops: Vector[][]): boolean {
  const edges = new Map<string, number>();
  const add = (edge: string, count: number): unknown => edges.set(edge, (edges.get(edge) ?? 0) + count);
  for (const loop of loops) {
    const corners = loop.map((corner) => corner.map((metres) => Math.round(metres * 1e5)).join());
    for (const [index, corner] of corners.entries()) {
      const previous = corners.at(index - 1);
      add(`${previous} ${corner}`, 1);
      add(`${corner} ${previous}`, -1);
    }
  }
  return [...edges.values()].every((count) => count === 0);
}
