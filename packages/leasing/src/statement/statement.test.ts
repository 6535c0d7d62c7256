import { expect, test } from "vitest";
import { totalLine } from "./statement.ts";

test("a shop that two tenants held in turn counts once in the total row", () => {
  const tenant = (area, weight, percent) => ({ exclusive: area, common: 0, total: area, weight, percent, cost: null });
  const tenants = [tenant(100, 1, 50), tenant(100, 0.25, 12.5), tenant(100, 0.75, 37.5)];
  expect(totalLine({ tenants, cost: null })).toMatchObject({ name: "Total, as counted", total: 200, percent: 100 });
});
