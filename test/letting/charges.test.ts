import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readLimits, today } from "@sheaf/core";
import { readSnapshot } from "@sheaf/ingest";
import { findRevision } from "@sheaf/graph";
import { statementOfSnapshot } from "@sheaf/leasing";
import {
  chargeTable,
  leasesTable,
  makeCharge,
  remove,
  removeLeases,
  restoreRevision,
  saveLetting,
  setLeases,
  setUnitLeases,
} from "@sheaf/library";
import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { codesOf, InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { assign, guid, rental, save, scratch, space } from "../support/step.ts";

const sheaf = new InProcess();
const SHOP = rental().replace("Tenant A", "Shop").replace("Tenant B", "Loft");
const LEASES = "unit,tenant,from,to\nShop,Old Bakery,,2026-06-30\nShop,New Café,2026-09-01,";
const YEAR = { within: "Lettable", from: "2026-01-01", to: "2026-12-31" };
const lease = (model, text = LEASES) => sheaf.use(setLeases, sheaf.key(model), { content: Buffer.from(text) });
const charge = async (model, more = {}) =>
  chargeTable(
    await sheaf.use(makeCharge, sheaf.key(model), {
      ...YEAR,
      costs: Buffer.from("cost,amount\nHeating,36500"),
      ...more,
    }),
  );
const amounts = async (model, more?) => pick((await charge(model, more)).rows, "tenant", "amount");
const BILL = [
  ["Loft", 13_870],
  ["Old Bakery", 11_222],
  ["Landlord", 3_844],
  ["New Café", 7_564],
];
const tenantsOn = async (model, on) =>
  pick(await sheaf.query("occupancy", { model, within: "Lettable", on }), "group", "tenant", "leaseEnds");

test("the command takes leases, costs and payments to a page for each tenant that names no other, and a workbook", async () => {
  await sheaf.put("court", SHOP);
  const { command } = sheaf;
  const odd = "../<b>=Café: 1";
  expect(
    (await command.here("leases", "court", "--set", save("leases.csv", `${LEASES}\nLoft,${odd},,`))).stdout,
  ).toContain("3 leases, in 2 units");
  expect(pick(await sheaf.models({ model: "court" }), "revision")).toEqual([[1]]);
  expect((await sheaf.events({ model: "court" })).at(-1)).toMatchObject({ action: "leases", revision: 1 });
  const folder = join(scratch, "bills");
  const words = ["charge", "court", ...Object.entries(YEAR).flatMap(([name, value]) => [`--${name}`, value])];
  words.push(
    "--costs",
    save("costs.csv", "cost,amount,units\nHeating,36500,\nLift,-1000,Loft"),
    "--payments",
    save("paid.csv", "tenant,amount\nOld Bakery,12000"),
  );
  expect(
    pick(await command.rows(...words, "--summary", "--output", folder), "tenant", "charged", "paid", "balance"),
  ).toEqual([
    [odd, 12_870, 0, 12_870],
    ["Landlord", 3_844, 0, 3_844],
    ["New Café", 7_564, 0, 7_564],
    ["Old Bakery", 11_222, 12_000, -778],
  ]);
  expect(readdirSync(folder).sort()).toEqual([
    "Landlord.html",
    "New Café.html",
    "Old Bakery.html",
    "___b_=Café_ 1.html",
    "service-charge.xlsx",
  ]);
  const page = readFileSync(join(folder, "Old Bakery.html"), "utf8");
  expect(page.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ")).toMatch(
    /revision 1 .* Heating 36,500.00 100.00 Shop 62.00% 181 11,222.00 .* In your favour 778.00/,
  );
  expect(page).not.toMatch(/Café|Loft|Lift|Landlord/);
  expect(readFileSync(join(folder, "___b_=Café_ 1.html"), "utf8")).not.toContain("<b>");
  const [matrix] = (await new ExcelJS.Workbook().xlsx.readFile(join(folder, "service-charge.xlsx"))).worksheets;
  expect(
    matrix
      .getSheetValues()
      .slice(5)
      .map((row) => [...row].slice(1)),
  ).toEqual([
    ["Loft", 38, 13_870, -1_000, 12_870],
    ["Shop", 62, 22_630, undefined, 22_630],
    ["Total", 100, 36_500, -1_000, 35_500],
  ]);

  await command.here("leases", "court", "--remove");
  const again = await command.here(...words.slice(0, -2), "--output", folder);
  expect(again.stderr).toMatch(/pages of an earlier charge.*Old Bakery.html.*\[EARLIER_PAGES\]/);
  for (const twice of [
    [...words, "--costs", "more.csv"],
    ["query", "tenant-statement", "--within", "Lettable", "--cost", 1, "--cost", 2],
  ])
    expect(await command.here(...twice)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is given twice"),
    });
});

test("leases follow their unit through revisions, a renaming on the plan and a mirror, and are said where it has gone", async () => {
  await sheaf.put("followed", SHOP);
  await lease("followed");
  expect(await tenantsOn("followed", "2026-06-30")).toEqual([
    ["Loft", "Loft", null],
    ["Shop", "Old Bakery", "2026-06-30"],
  ]);
  expect(await tenantsOn("followed", "2026-07-01")).toContainEqual(["Shop", null, null]);
  await sheaf.put("followed", SHOP.replace(guid(40), guid(940)));
  await sheaf.put("followed", SHOP.replace(guid(40), guid(940)).replace("'Shop'", "'Store'"));
  const edits = [{ tenant: "Store", name: "Unit 1" }];
  await sheaf.runJobs(saveLetting, sheaf.key("followed"), { revision: 3, within: "Lettable", edits });
  await sheaf.use(remove, sheaf.key("followed"), { isRestorable: true });
  await sheaf.runJobs(restoreRevision, sheaf.key("followed"));
  expect([await amounts("followed"), await amounts("followed", { revision: 1 })]).toEqual([BILL, BILL]);

  const { notices } = await sheaf.setSheet("followed", "zone,member,share\nLettable,Store,none");
  expect(notices).toMatchObject([
    { code: "LEASE_UNMATCHED", message: expect.stringContaining('"Unit 1" (Old Bakery, New Café)') },
  ]);
  for (const answer of [
    await charge("followed"),
    await sheaf.answer("occupancy", { model: "followed", within: "Lettable" }),
  ])
    expect(codesOf(answer)).toContain("LEASE_UNMATCHED");
  expect(pick((await sheaf.use(leasesTable, sheaf.key("followed"))).rows, "unitStepId")).toEqual([[null], [null]]);
  await sheaf.use(removeLeases, sheaf.key("followed"));
  expect([
    pick(await sheaf.query("findings", { model: "followed" }), "code"),
    pick(await sheaf.models({ model: "followed" }), "findings"),
  ]).toEqual([[["SAME_BUILDING"]], [[1]]]);
});

test.each([
  ["swapped", ["Shop>Spare", "Loft>Shop", "Spare>Loft"]],
  ["renumbered", ["Loft>Attic", "Shop>Loft"]],
])(
  "leases stay with their rooms in an earlier revision and after a restore, where units were %s",
  async (model, moves) => {
    await sheaf.put(model, SHOP);
    await sheaf.runJobs(saveLetting, sheaf.key(model), {
      revision: 1,
      within: "Lettable",
      edits: [
        { tenant: "Shop", name: "Shop 1" },
        { tenant: "Loft", name: "Loft 1" },
      ],
    });
    const edits = moves.map((move) => move.split(">")).map(([from, to]) => ({ tenant: `${from} 1`, name: `${to} 1` }));
    await sheaf.runJobs(saveLetting, sheaf.key(model), { revision: 2, within: "Lettable", edits });
    // The shop's rooms are now in Loft 1.
    await sheaf.use(setUnitLeases, sheaf.key(model), { unit: "Loft 1", leases: [{ tenant: "Bakery" }] });
    async function bakery(options?) {
      const { rows, warnings } = await charge(model, { from: "2020-01-01", to: "2999-12-31", ...options });
      return [rows.find(({ tenant }) => tenant === "Bakery").amount, warnings];
    }
    const expected = [22_630, []];
    expect([await bakery(), await bakery({ revision: 2 }), await bakery({ revision: 1 })]).toEqual(
      Array(3).fill(expected),
    );
    await sheaf.runJobs(restoreRevision, sheaf.key(model), 2);
    expect([await bakery(), await bakery({ revision: 3 })]).toEqual([expected, expected]);
  },
);

test("an earlier revision can be charged, and a period in which a unit had another area is warned of", async () => {
  await sheaf.put("grown", SHOP);
  await lease("grown");
  await sheaf.put("grown", SHOP.replace("$,$,30)", "$,$,130)"));
  expect((await charge("grown", { from: "2020-01-01", to: "2999-12-31" })).warnings).toMatchObject([
    { code: "AREAS_CHANGED", message: expect.stringContaining("Loft (138 m² here, 38 m² in revision 1)") },
  ]);
  expect(codesOf(await charge("grown", { from: "2020-01-01", to: "2020-12-31" }))).toEqual([]);
  expect(codesOf(await charge("grown", { from: "2999-01-01", to: "2999-12-31", revision: 1 }))).toEqual([
    "AREAS_CHANGED",
  ]);
  expect(await amounts("grown", { revision: 1 })).toEqual(BILL);
});

test.each([
  ["an over-allocated room", "Shop,Corridor,90%", /Corridor is over-allocated/],
  ["a negative share", "Shop,Corridor,-50%\nLoft,Corridor,150%", /Corridor has a negative share/],
  ["a unit with a factor of its own", "Lettable,Shop,181/365", /a factor of its own in the whole: Shop \(49.59%\)/],
])("%s refuses a charge, also of a revision that is no longer current", async (model, rows, message) => {
  await sheaf.put(model, SHOP);
  await sheaf.setSheet(model, `zone,member,share\n${rows}`);
  await expect(charge(model)).rejects.toMatchObject({ code: "REFUSED", message: expect.stringMatching(message) });
  await sheaf.runJobs(restoreRevision, sheaf.key(model), 1);
  await expect(charge(model, { revision: 2 })).rejects.toMatchObject({
    code: "REFUSED",
    message: expect.stringMatching(message),
  });
});

test("a snapshot gives the statement that the graph gives", async () => {
  const bay = [space(60, "Bay", 5), "#68=IFCRELAGGREGATES(@,$,$,$,#10,(#60));", assign(69, [60], 41)];
  const models = [
    rental(0.6, [bay, space(70, "Store", 9)]),
    rental(0.6, [space(70, "Attic"), assign(79, [70], 40), assign(80, [30], 41, -0.1)]),
    rental(0.6, [assign(80, [42], 40, 0.5)]),
    ...["spatial-zone-as-flat", "gross-area-space", "spatial-zone-let-twice"].map((name) =>
      readFileSync(`test/cases/areas/${name}.ifc`),
    ),
  ];
  const columns = [
    "group",
    "total",
    "percent",
    "missing",
    "undefinedWeights",
    "weight",
    "covered",
    "problems",
    "underAllocated",
    "unallocated",
  ];
  let compared = 0;
  for (const [index, content] of models.entries()) {
    const model = `alike ${index}`;
    await sheaf.put(model, content);
    const snapshot = await sheaf.use(async ({ graph, files }) =>
      files.withFile((await findRevision(graph, sheaf.key(model))).snapshot, readSnapshot),
    );
    for (const { name: within } of snapshot.objects.filter(({ kind }) => kind === "zone")) {
      const rows = await sheaf.query("tenant-statement", { model, within });
      const own = statementOfSnapshot(snapshot, { key: sheaf.key(model), within, revision: 1, limits: readLimits({}) });
      expect(pick(own, ...columns), `${model} ${within}`).toEqual(pick(rows, ...columns));
      compared += rows.length;
    }
  }
  expect(compared).toBeGreaterThan(7);
});

test("a valve names the tenant that it cuts off today", async () => {
  const files = ["rooms", "heating"].map((part) => `examples/quay-works-${part}.ifc`);
  await sheaf.import(files, { building: "Quay Works" });
  const cutOff = () =>
    sheaf.query("affected-zones", { model: "quay-works-heating.ifc", object: "V-411", within: "Lettable" });
  const [first, second] = await cutOff();
  expect(first.tenant).toBe(first.group);
  await lease(
    "quay-works-rooms.ifc",
    `unit,tenant,from,to\n"${first.group}",Old,,2020-01-01\n"${first.group}",New,${today()},\n"${second.group}",,,`,
  );
  expect(pick(await cutOff(), "tenant").slice(0, 2)).toEqual([["New"], [null]]);
});
