import { expect, test } from "vitest";
import { formatArea, formatShare } from "./format.ts";

test("half of 12.35 m² shows as on the terminal, whichever side of 6.175 the sum lands on", () => {
  expect([12.35 / 2, 6.174999999999999].map(formatArea)).toEqual(["6.18 m²", "6.18 m²"]);
});

test.each([
  [0.2875, "28.75%"],
  [0.50025, "50.03%"],
  [1 / 3, "33.33%"],
  [0.6, "60%"],
  [0.00004, "0.004%"],
  [0, "0%"],
  [null, "undefined"],
])("a share of %s shows as %s", (share, text) => {
  expect(formatShare(share)).toBe(text);
});
