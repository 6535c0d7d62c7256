import fc from "fast-check";
import { expect, test } from "vitest";
import { isValidFace } from "./polygons.ts";

test("a face of few corners is as sound as the same with one corner 50 times, which takes no short cut", () => {
  const corner = fc.tuple(fc.nat(4), fc.nat(4), fc.constant(0));
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(corner, { minLength: 4, maxLength: 8 }), (outer) => {
      const sound = isValidFace({ outer, holes: [] });
      outcomes.add(sound);
      expect(sound).toBe(isValidFace({ outer: [...outer, ...Array(50).fill(outer[0])], holes: [] }));
    }),
    { seed: 19, numRuns: 5_000 },
  );
  expect(outcomes).toEqual(new Set([true, false]));
});
