import { expect, test } from "vitest";
import { StatementCheck } from "./statement-check.ts";

test("a tenant's own factor is said with a half rounded up, as everywhere else", () => {
  const check = new StatementCheck(false);
  const rooms = { problems: [], underAllocated: [], unallocated: [] };
  const counts = { problemCount: 0, underAllocatedCount: 0, unallocatedCount: 0 };
  check.see({ portfolio: "p", model: "m", group: "Bakery", weight: 0.50025, ...rooms, ...counts });
  expect(check.warnings({ earlier: [] })).toEqual([
    { code: "TENANT_WEIGHTED", message: expect.stringContaining("Bakery at 50.03%") },
  ]);
});
