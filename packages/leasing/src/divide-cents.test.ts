import fc from "fast-check";
import { expect, test } from "vitest";
import { divideCents } from "./divide-cents.ts";

test.each([
  ["the cent that is left over goes to the first of equal parts", 10_000, [1, 1, 1], [3334, 3333, 3333]],
  ["it goes to the largest remainder, and not to the largest part", 100, [62.2, 37.8], [62, 38]],
  ["the noise of floats does not choose between equal parts", 1, [0.3, 0.1 + 0.2], [1, 0]],
  ["a credit is divided as the same cost is, and nobody owes -0", -100, [1, 0, 2], [-33, 0, -67]],
])("%s", (_, cents, parts, expected) => {
  expect(divideCents(cents, parts)).toEqual(expected);
});

test("the cents add up, and each part is within a cent of its exact share", () => {
  const parts = fc.array(fc.double({ min: 0.01, max: 1e5, noNaN: true }), { minLength: 1, maxLength: 50 });
  fc.assert(
    fc.property(fc.integer({ min: -1e11, max: 1e11 }), parts, (cents, areas) => {
      const divided = divideCents(cents, areas);
      const whole = areas.reduce((sum, area) => sum + area);
      expect(divided.reduce((sum, share) => sum + share)).toBe(cents);
      divided.forEach((share, index) => expect(Math.abs(share - (cents * areas[index]) / whole)).toBeLessThan(1.001));
    }),
    { seed: 26, numRuns: 300 },
  );
});
