import fc from "fast-check";
import { expect, test } from "vitest";
import { roundToDecimals } from "./rounding.ts";

test.each([
  [12.35 / 2, 2, 6.18],
  [-1.005, 2, -1.01],
  [6.174999, 2, 6.17],
  [316.3599999999999, 2, 316.36],
  [0.33335, 4, 0.3334],
  [123_456_789_012.34, 2, 123_456_789_012.34],
  [1e308, 2, 1e308],
])("%d to %d decimals is %d", (value, decimals, rounded) => {
  expect(roundToDecimals(value, decimals)).toBe(rounded);
});

test("half shares of rooms round as they would on paper, in whichever order they are added", () => {
  const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
  const hundredths = fc.array(fc.integer({ min: 1, max: 50_000 }), { minLength: 1, maxLength: 300, size: "max" });
  const property = fc.property(hundredths, (areas) => {
    const halves = areas.map((area) => 0.5 * (area / 100));
    for (const total of [sumOf(halves), sumOf(halves.toReversed())])
      expect(roundToDecimals(total, 2)).toBe(Math.ceil(sumOf(areas) / 2) / 100);
  });
  fc.assert(property, { seed: 19, numRuns: 300 });
});
