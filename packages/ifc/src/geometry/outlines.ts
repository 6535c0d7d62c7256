import type { Instance } from "../step/instance.ts";
import {
  endOf,
  isClosed,
  isValidFace,
  MAX_GAP,
  NEGLIGIBLE_AREA,
  overlapOf,
  pathOf,
  squareMetresOf,
  startOf,
} from "./polygons.ts";
import type { Face, Loop } from "./polygons.ts";
import { unread } from "./unread-shape.ts";
import { distance, type Vector } from "./vectors.ts";

/**
 * Returns the faces that the curves of a plan enclose. A loop within a loop is a hole, such as a column, and a loop
 * within that is floor.
 */
export function facesOfOutline(representation: Instance, curves: Vector[][]): Face[] {
  const open = curves.filter((curve) => !isClosed(curve));
  const loops = [...curves.filter(isClosed), ...joinCurves(representation, open)];
  if (!loops.every((outer) => isValidFace({ outer, holes: [] })))
    throw unread(representation, "has a curve that crosses itself");

  const origin = startOf(loops.flat());
  const largestFirst = loops
    .map((loop) => ({ loop, path: pathOf(loop, origin) }))
    .map(({ loop, path }) => ({ loop, path, area: squareMetresOf([path]) }))
    .sort((a, b) => b.area - a.area);
  const faces = new Map<Loop, Face>();
  for (const [index, { loop, path, area }] of largestFirst.entries()) {
    let parent: Loop | undefined;
    for (const larger of largestFirst.slice(0, index)) {
      const overlap = overlapOf(larger.path, path);
      if (overlap < NEGLIGIBLE_AREA) continue;
      if (area - overlap > NEGLIGIBLE_AREA || larger.area - overlap < NEGLIGIBLE_AREA)
        throw unread(representation, "has curves that cross or repeat each other");
      parent = larger.loop;
    }
    const around = parent && faces.get(parent);
    if (around) around.holes.push(loop);
    else faces.set(loop, { outer: loop, holes: [] });
  }
  return [...faces.values()];
}

/** Joins open curves into loops. That is unambiguous only if each end meets exactly one other. */
function joinCurves(representation: Instance, curves: Vector[][]): Loop[] {
  const meets = (a: Vector, b: Vector): boolean => distance(a, b) <= MAX_GAP;
  const unclear = (): Error => unread(representation, "has open curves that do not join into loops in just one way");
  const ends = curves.flatMap((curve) => [startOf(curve), endOf(curve)]);
  if (ends.some((end) => ends.filter((other) => meets(end, other)).length !== 2)) throw unclear();

  const loops: Loop[] = [];
  const unused = new Set(curves);
  for (const first of unused) {
    unused.delete(first);
    let loop = first;
    while (!isClosed(loop)) {
      const end = endOf(loop);
      const next = [...unused].find((curve) => meets(end, startOf(curve)) || meets(end, endOf(curve)));
      if (!next) throw unclear();
      unused.delete(next);
      loop = loop.concat(meets(end, startOf(next)) ? next : next.toReversed());
    }
    loops.push(loop);
  }
  return loops;
}
