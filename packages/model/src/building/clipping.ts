// Every union, intersection and difference of polygons goes through here. Where two horizontal edges in a row run
// against each other, clipper2-ts 2.0.1 keeps the direction of the first, and then gives a wrong area or never ends.
import { difference, intersect, union, type FillRule, type Paths64 } from "clipper2-ts";

/** Returns the same polygons, with each run of horizontal edges merged into one edge. */
function withoutHorizontalRuns(paths: Paths64): Paths64 {
  return paths
    .map((path) =>
      path.filter(({ y }, index) => path.at(index - 1)?.y !== y || path[(index + 1) % path.length]?.y !== y),
    )
    .filter((path) => path.length >= 3);
}

export function unionOf(paths: Paths64, rule: FillRule): Paths64 {
  return union(withoutHorizontalRuns(paths), rule);
}

export function intersectionOf(first: Paths64, second: Paths64, rule: FillRule): Paths64 {
  return intersect(withoutHorizontalRuns(first), withoutHorizontalRuns(second), rule);
}

export function differenceOf(first: Paths64, second: Paths64, rule: FillRule): Paths64 {
  return difference(withoutHorizontalRuns(first), withoutHorizontalRuns(second), rule);
}
