import { addDays, groupBy, readLimits } from "@sheaf/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { followUnits } from "../leases/follow-units.ts";
import { occupancyOn } from "../leases/leases.ts";
import { renamingsBetween } from "../leases/renamings.ts";
import { droppedLeaseWarnings, listReplacedLeases } from "../leases/replaced-leases.ts";
import { readLeases } from "../leases/read-leases.ts";
import { UnitNames } from "../units.ts";
import { balanceRows, chargeRows } from "./charge.ts";
import { divideCosts } from "./divide-costs.ts";
import { readCosts, readPayments } from "./read-amounts.ts";

const limits = readLimits({});
const UNITS = [
  { stepId: 1, globalId: "shop", name: "Shop", area: 62 },
  { stepId: 2, globalId: "loft", name: "Loft", area: 30 },
  { stepId: 3, globalId: "studio", name: "Studio", area: 8 },
];
const YEAR = { from: "2026-01-01", to: "2026-12-31" };
const sheet = (...lines) => ({ bytes: Buffer.from(lines.join("\n")) });
const leasesOf = (...rows) => readLeases(sheet("unit,tenant,from,to", ...rows), UNITS, limits);
const costsOf = (...lines) => readCosts(sheet(...lines), new UnitNames(UNITS), limits);
const sum = (lines) => lines.reduce((total, { cents }) => total + cents, 0);

test("a tenant who leaves in June, a vacancy and a new tenant share the shop's heating by days", async () => {
  const { leased } = await leasesOf("Shop,Old Bakery,,2026-06-30", "Shop,New Café,2026-09-01,");
  const { costs } = await costsOf("cost,amount,units", "Heating,36500,", "Lift,1000,Loft; Studio");
  const { payments } = await readPayments(sheet("tenant,amount", "Old Bakery,7000", "old bakery,5000"), limits);
  const units = UNITS.map((unit) => ({ ...unit, leases: leased.find(({ stepId }) => stepId === unit.stepId)?.leases }));
  const division = divideCosts({ units, period: YEAR, costs, payments });
  expect(chargeRows(division).map(({ cost, tenant, days, amount }) => [cost, tenant, days, amount])).toEqual([
    ["Heating", "Loft", 365, 10_950],
    ["Heating", "Old Bakery", 181, 11_222],
    ["Heating", "Landlord", 62, 3_844],
    ["Heating", "New Café", 122, 7_564],
    ["Heating", "Studio", 365, 2_920],
    ["Lift", "Loft", 365, 789.47],
    ["Lift", "Studio", 365, 210.53],
  ]);
  expect(balanceRows(division)).toContainEqual({ tenant: "Old Bakery", charged: 11_222, paid: 12_000, balance: -778 });
  const stray = [{ number: 2, name: "Old Bakry", cents: 1 }];
  expect(() => divideCosts({ units, period: YEAR, costs, payments: stray })).toThrow(
    /Row 2.*Did you mean "Old Bakery"/,
  );
});

describe("in any building", () => {
  const day = (offset) => addDays(YEAR.from, offset);
  const leases = fc
    .uniqueArray(fc.integer({ min: -40, max: 400 }), { maxLength: 6 })
    .map((cuts) => cuts.sort((a, b) => a - b))
    .chain((cuts) =>
      fc.tuple(
        ...[null, ...cuts].map((start, index) =>
          fc.constantFrom(null, "A", "B", "C").map((tenant) => ({
            tenant,
            from: start === null ? null : day(start),
            to: index === cuts.length ? null : day(cuts[index] - 1),
          })),
        ),
      ),
    );
  const unit = fc.record({
    area: fc.integer({ min: 1, max: 99_999 }).map((area) => area / 37),
    leases: fc.option(leases, { nil: undefined }),
  });
  const units = fc
    .array(unit, { minLength: 2, maxLength: 7 })
    .map((all) => all.map((one, stepId) => ({ ...one, stepId, name: `Unit ${stepId}` })));
  const costs = fc
    .array(
      fc.record({
        cents: fc.integer({ min: -1e7, max: 2e9 }),
        units: fc.option(fc.subarray([0, 1], { minLength: 1 }), { nil: undefined }),
      }),
      { minLength: 1, maxLength: 4 },
    )
    .map((all) => all.map((cost, number) => ({ ...cost, number, name: `Cost ${number}` })));
  const charge = (given) => divideCosts({ period: YEAR, payments: [], ...given });
  const holds = (property) => fc.assert(property, { seed: 32, numRuns: 300 });

  test("every cost adds up to the cent, and every unit's days to the period", () => {
    holds(
      fc.property(fc.record({ units, costs }), (given) => {
        const { lines, balances } = charge(given);
        expect(given.costs.map((_, cost) => sum(lines.filter((line) => line.cost === cost)))).toEqual(
          given.costs.map(({ cents }) => cents),
        );
        expect(balances.reduce((total, { charged }) => total + charged, 0)).toBe(sum(given.costs));
        for (const same of groupBy(lines, (line) => `${line.cost} ${line.unit}`).values())
          expect(same.reduce((total, { days }) => total + days, 0)).toBe(365);
      }),
    );
  });

  test("splitting the year in two changes no sum by more than its rounding", () => {
    holds(
      fc.property(units, fc.integer({ min: -1e5, max: 1e7 }), fc.integer({ min: 1, max: 364 }), (all, daily, cut) => {
        const linesOf = (from, days) =>
          charge({
            units: all,
            period: { from: day(from), to: day(from + days - 1) },
            costs: [{ number: 1, name: "Heating", cents: daily * days }],
          }).lines;
        const whole = linesOf(0, 365);
        const halves = [...linesOf(0, cut), ...linesOf(cut, 365 - cut)];
        for (const line of whole) {
          const own = halves.filter(({ unit: index, tenant }) => index === line.unit && tenant === line.tenant);
          // Each line is rounded twice, by less than a cent each time.
          expect(Math.abs(sum(own) - line.cents)).toBeLessThan(2 * (own.length + 1));
        }
        expect(sum(halves)).toBe(sum(whole));
      }),
    );
  });

  test("one unit's leases never change another's amount", () => {
    holds(
      fc.property(units, costs, leases, (all, given, others) => {
        const linesOf = (some) => charge({ units: some, costs: given }).lines.filter((line) => line.unit !== 0);
        expect(linesOf(all.with(0, { ...all[0], leases: others }))).toEqual(linesOf(all));
      }),
    );
  });
});

test.each([
  [["Shop,A,,2026-06-30", "Shop,B,2026-06-30,"], /Row 3: it overlaps row 2, where Shop is held by A until 2026-06-30/],
  [["Shop,A,,", "Loft,B,,", "Shop,C,2030-01-01,"], /Row 4: it overlaps row 2.*with no end/],
  [["Shpo,A,,"], /Row 2: no unit is named "Shpo". Did you mean "Shop"/],
  [["Shpo"], /Row 2: no unit is named/],
  [["Shop,A,03/04/2026,"], /Row 2: from: 03\/04\/2026 can be read two ways/],
  [["Shop,A,2026-07-01,2026-06-30"], /before it begins/],
  [[",A,,"], /has no unit/],
  [["Shop,Smith, Jones,2026-01-01,2026-12-31"], /Row 2/],
  [[], /has no rows/],
])("the leases %j are refused", async (rows, message) => {
  await expect(leasesOf(...rows)).rejects.toMatchObject({ code: "BAD_SHEET", message: expect.stringMatching(message) });
});

test("leases may have a title, other headings, semicolons and remarks, and dates under an unknown heading are refused", async () => {
  const lines = [
    "Rent roll",
    "",
    "Tenant;Unit;Lease start;Until;Note",
    "Old Bakery;shop;-;30.06.2026;left",
    ";Loft;;",
    "Source: the office",
  ];
  expect((await readLeases(sheet(...lines), UNITS, limits)).leased).toEqual(
    (await leasesOf("Shop,Old Bakery,,2026-06-30", "Loft,,,")).leased,
  );
  await expect(readLeases(sheet("unit,tenant,moved in", "Shop,A,1.7.2026"), UNITS, limits)).rejects.toThrow(
    /dates under "moved in"/,
  );
  expect((await leasesOf("Shop,Old Bakery,,", "Loft,Old Bakry,,")).warnings).toMatchObject([
    { code: "TENANT_NAME_NEAR" },
  ]);
});

test("a sheet of costs gives the same as people save it, and its total is not a cost", async () => {
  const figures = ({ costs }) => costs.map(({ name, cents, units }) => [name, cents, units]);
  const expected = [
    ["Heating", 123_456, undefined],
    ["Lift", 100_000, [2, 3]],
  ];
  for (const lines of [
    ["Cost;Amount (€);Units", "Heating;1.234,56 €;", "Lift;1.000;Loft; Studio", "Total;2.234,56;"],
    ["units,cost,amount", "all,Heating,1234.56", '"Loft, Studio",Lift,1000', ",,2234.56"],
  ])
    expect(figures(await costsOf(...lines))).toEqual(expected);
  expect((await costsOf("cost,amount", "Total Energies,5", "Water")).warnings).toMatchObject([{ code: "ROW_SKIPPED" }]);
});

test.each([
  [["cost,amount", "Heating,1234,56"], /Row 2: a comma has split/],
  [["cost,amount,units", "Heating,1234,56"], /Row 2: no unit is named "56"/],
  [["cost,amount", "Heating,10", "Total,11"], /Row 3: it is a total of 11, and the rows above add up to 10.00/],
  [["cost,amount,only for", "Lift,10,Loft"], /units under "only for"/],
  [["cost;units;amount", "Lift;Loft; Studio;10"], /Row 2: the amount "Studio"/],
  [["name,price", "Lift,10"], /no header row with the columns cost and amount/],
  [["cost,amount,tenant", "Repair,10,Old Bakery"], /tenants under "tenant". A cost is borne by units/],
])("the costs %j are refused", async (lines, message) => {
  await expect(costsOf(...lines)).rejects.toMatchObject({ code: "BAD_SHEET", message: expect.stringMatching(message) });
});

test("a lease ends with its last renewal, and a vacant unit knows its next tenant", async () => {
  const [{ leases }] = (await leasesOf("Shop,A,,2026-03-31", "Shop,a,2026-04-01,2026-06-30", "Shop,B,2026-09-01,"))
    .leased;
  expect(occupancyOn(leases, "2026-03-31")).toMatchObject({ leaseEnds: "2026-06-30", nextTenant: "B" });
  expect(occupancyOn(leases, "2026-07-01")).toEqual({
    tenant: null,
    leaseEnds: null,
    nextTenant: "B",
    nextLeaseStarts: "2026-09-01",
  });
});

test("leases follow a unit through a new GlobalId and then a new name, go with it, and come back with it", async () => {
  let { leased } = await leasesOf("Shop,A,,");
  const stepIds = [
    [{ stepId: 7, globalId: "renewed", name: "Shop" }],
    [
      { stepId: 8, globalId: "renewed", name: "Store" },
      { stepId: 9, globalId: "other", name: "Shop" },
    ],
    [{ stepId: 9, globalId: "other", name: "Shop" }],
    UNITS,
  ].map((units) => (leased = followUnits(leased, units))[0].stepId);
  expect(stepIds).toEqual([7, 8, null, 1]);
});

test("dates outside the period, and a last row that is the sum of the others, are warned of", async () => {
  const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
  const dated = (day) => readPayments(sheet("Date,Tenant,Amount", `${day},Shop,5`), limits, YEAR);
  expect([codesOf(await dated("2025-04-05")), codesOf(await dated("31.12.2026"))]).toEqual([
    ["DATES_OUTSIDE_PERIOD"],
    [],
  ]);
  expect(codesOf(await costsOf("cost,amount", "Gas,100", "Power,200", "All costs,300"))).toEqual(["TOTAL_SUSPECTED"]);
  expect(codesOf(await costsOf("cost,amount", "Gas,100", "Power,100"))).toEqual([]);
});

test("the usual words for no tenant and for no end are understood", async () => {
  expect((await leasesOf("Shop,VOID,,", "Loft,A,2026-01-01,ongoing")).leased).toEqual(
    (await leasesOf("Shop,,,", "Loft,A,2026-01-01,")).leased,
  );
});

test("a sheet that lacks a lease names it, and one that only gives it an end does not warn", async () => {
  const { leased } = await leasesOf("Shop,A,,", "Loft,B,2026-02-01,");
  const { leased: after } = await leasesOf("Shop,A,,2026-06-30");
  expect({ replaced: listReplacedLeases(leased, after), warnings: droppedLeaseWarnings(leased, after) }).toEqual({
    replaced: "A in Shop, B in Loft from 2026-02-01",
    warnings: [{ code: "LEASES_DROPPED", message: expect.stringContaining("gone: B in Loft from 2026-02-01.") }],
  });
});

test("the way between two revisions undoes and redoes their renamings, round any restore", () => {
  const renaming = (from, to) => JSON.stringify([{ from: { name: from }, to: { name: to } }]);
  const revisions = [[], [renaming("A", "B")], [renaming("B", "C")], [null, 2], [renaming("B", "D")]].map(
    ([renamings = null, restores = null], index) => ({ number: index + 1, renamings, restores }),
  );
  const way = (...ends) => renamingsBetween(revisions, ...ends).map(({ from, to }) => from.name + to.name);
  expect([way(5, 1), way(5, 3), way(4, 2), way(1, 3)]).toEqual([["DB", "BA"], ["DB", "BC"], [], ["AB", "BC"]]);
});
