import { areaPaths, FillRule } from "clipper2-ts";
import fc from "fast-check";
import { expect, test } from "vitest";
import { differenceOf, intersectionOf, unionOf } from "./clipping.ts";

const SIDE = 6;
const span = fc.uniqueArray(fc.nat(SIDE), { minLength: 2, maxLength: 2 }).map((ends) => ends.sort());

/** A rectangle whose outline leaves one corner sideways and comes back, and the unit squares that it covers. */
const room = fc.tuple(span, span, fc.nat(3), fc.nat(SIDE)).map(([[west, east], [south, north], corner, tip]) => {
  const path = [
    { x: west, y: south },
    { x: east, y: south },
    { x: east, y: north },
    { x: west, y: north },
  ];
  path.splice(corner + 1, 0, { x: tip, y: path[corner].y }, path[corner]);
  const squares = [];
  for (let x = west; x < east; x++) for (let y = south; y < north; y++) squares.push(`${x} ${y}`);
  return { path: path.map(({ x, y }) => ({ x: 1000 * x, y: 1000 * y })), squares };
});

test("a spike in an outline changes no union, intersection or difference", () => {
  fc.assert(
    fc.property(room, room, (a, b) => {
      const shared = a.squares.filter((square) => b.squares.includes(square)).length;
      const found = [
        unionOf([a.path, b.path], FillRule.NonZero),
        intersectionOf([a.path], [b.path], FillRule.EvenOdd),
        differenceOf([a.path], [b.path], FillRule.NonZero),
      ];
      expect(found.map((paths) => areaPaths(paths) / 1e6)).toEqual([
        a.squares.length + b.squares.length - shared,
        shared,
        a.squares.length - shared,
      ]);
    }),
    { seed: 19, numRuns: 2_000 },
  );
});
