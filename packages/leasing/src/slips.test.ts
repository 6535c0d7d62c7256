import { readLimits } from "@sheaf/core";
import { expect, test } from "vitest";
import { read } from "../../../test/support/read.ts";
import { rental } from "../../../test/support/step.ts";
import { editLetting } from "./letting.ts";

const csv = (...rows) => ["zone,member,share,where", ...rows].join("\n");
const key = { portfolio: "p", model: "m" };

async function edited(edits, rows?) {
  const { snapshot } = await read(rental(), rows && { sheet: csv(...rows) });
  const result = await editLetting(snapshot, { within: "Lettable", edits }, { key, limits: readLimits({}) });
  // What is saved must give what was shown.
  const { areas } = await read(rental(), { sheet: String(result.csv) });
  const tenants = Object.fromEntries(result.letting.tenants.map(({ name, area }) => [name, area]));
  expect(areas).toMatchObject(tenants);
  return { ...result, tenants, whole: areas.Lettable };
}
const give = (space, tenant, share = "plain") => ({ spaces: [space], shares: [{ tenant, share }] });

test.each([
  [["Tenant A,Lettable,"], /Row 2: it puts "Lettable" into "Tenant A", which is itself in "Lettable"/],
  [["Lettable,Café,", "Café,Corridor,0%", "Café,Lettable,"], /Row 2: .*\nRow 4: it puts "Lettable" into "Café"/],
  [
    ["Lettable,Alpha,", "Alpha,Office A,", "Alpha,Corridor,60%"],
    /Row 3: "Alpha" gets all the rooms of the file's "Tenant A".*the member Tenant A and the share none/,
  ],
])("the new sheet %j is refused", async (rows, message) => {
  await expect(read(rental(), { sheet: csv(...rows) })).rejects.toMatchObject({
    code: "BAD_SHEET",
    message: expect.stringMatching(message),
  });
});

test("a tenant of the file is replaced by one more row, and a name that is nearly another's is warned of", async () => {
  const rows = [
    "Lettable,Alpha,",
    "Alpha,Office A,",
    "Alpha,Corridor,60%",
    "Lettable,Tenant A,none",
    "Lettable.,Tenant B,",
  ];
  const { areas, findings } = await read(rental(), { sheet: csv(...rows) });
  expect(areas).toMatchObject({ Alpha: 62, Lettable: 100 });
  expect(findings).toMatchObject([
    { code: "SHEET_NAME_NEAR", message: expect.stringContaining('"Lettable.", which is nearly "Lettable"') },
  ]);
});

test.each([
  ["the file's is renamed", [{ tenant: "Tenant A", name: "Alpha" }], undefined, { Alpha: 62, "Tenant B": 38 }, 100],
  ["two become one", [{ tenant: "Tenant A", name: "Tenant B" }], undefined, { "Tenant B": 100 }, 100],
  ["the file's is removed", [{ tenant: "Tenant A", name: null }], undefined, { "Tenant B": 38 }, 38],
  [
    "a new one is renamed twice",
    [give(10, "Cafe"), { tenant: "Cafe", name: "Café" }, { tenant: "Café", name: "CAFÉ" }, give(20, "café")],
    undefined,
    { CAFÉ: 80, "Tenant A": 12, "Tenant B": 8 },
    100,
  ],
  [
    "one with a rule is renamed",
    [{ tenant: "Café", name: "Bar" }],
    ["Lettable,Café,", "Café,,,name = Office*", "Tenant A,Office A,none", "Tenant B,Office B,none"],
    { Bar: 80, "Tenant A": 12, "Tenant B": 8 },
    100,
  ],
  [
    "a misspelt one goes with its last room",
    [give(10, "Tenant A")],
    ["Lettable,Tenat A,", "Tenat A,Office A,", "Tenant A,Office A,none"],
    { "Tenant A": 62, "Tenant B": 38 },
    100,
  ],
])("of tenants on the plan, %s", async (_, edits, rows, tenants, whole) => {
  const result = await edited(edits, rows);
  expect([result.tenants, result.whole]).toEqual([tenants, whole]);
});

test("the whole is no tenant, and a share that gives nothing is said", async () => {
  await expect(edited([give(10, "lettable")])).rejects.toMatchObject({ code: "BAD_USAGE" });
  const { letting } = await editLetting(
    (await read(rental())).snapshot,
    { within: "Lettable", edits: [give(30, "Café", "by storey area")] },
    { key, limits: readLimits({}) },
  );
  expect(letting.warnings).toMatchObject([
    { code: "SHEET_ZERO_SHARE", message: expect.stringMatching(/^IfcSpace "Corridor".*stays unallocated/) },
  ]);
});
