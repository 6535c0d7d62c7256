import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { readLimits } from "@sheaf/core";
import { diffSnapshots } from "@sheaf/model";
import { writeTable } from "@sheaf/tables";
import { expect, test } from "vitest";
import { read, refusal } from "../../../test/support/read.ts";
import { guid, rental, space, step } from "../../../test/support/step.ts";
import { editLetting } from "./letting.ts";
import { SHEET_HELP, startingSheet } from "./starting-sheet.ts";

/** Ground: G1 90 and G2 10, with the corridor G3 20. First: F1 10 and F2 40, with F3 30. Top: the roof R1 150. */
const FLOORS = readFileSync("test/cases/letting/floors.ifc", "utf8");
const STEP_IDS = { G1: 8, G2: 15, G3: 22, F1: 28, F2: 35, F3: 42, R1: 48 };
const BY_RULE = readFileSync("test/cases/letting/by-rule.csv", "utf8");
const csv = (...rows) => ["zone,member,where,share", ...rows].join("\n");

test.each([
  ["conditions in any letter case", ["A,,STOREY = ground AND longname = off*,"], { A: 100 }],
  ["stars anywhere, and quotation marks", ['A,,"longName = ""*rr*or *st""",'], { A: 50 }],
  ["an empty text for no value", ["A,,Use.Department =,"], { A: 200 }],
  ["a named row before a rule", ["A,G1,,50%", "A,,longName = Office,"], { A: 105 }],
  ["none against a rule", ["A,,longName = Office,", "A,G1,,none"], { A: 60 }],
  ["a later rule", ["A,,longName = Office,", "A,,storey = First and longName = Office,50%"], { A: 125 }],
  ["an exclusion after the rule", ["A,,name = *,", ",R1,,exclude"], { A: 200 }],
  ["two keys in one name", ["{storey} {Use.Department},,name = G*,"], { "Ground Sales": 90, "Ground Legal": 10 }],
  ["braces that hold no key", ["A {old},G1,,"], { "A {old}": 90 }],
  ["a note under where", ["A,G1,by the door,"], { A: 90 }],
])("a sheet with %s", async (_, rows, areas) => {
  expect((await read(FLOORS, { sheet: csv(...rows) })).areas).toEqual(areas);
});

test("and may be part of a text", async () => {
  const model = step([space(10, "A", 5, "Research and Development"), space(20, "B", 7, "Research")]);
  expect((await read(model, { sheet: csv("Z,,longName = Research and Development and name = *,") })).areas).toEqual({
    Z: 5,
  });
});

test.each([
  ["A,,storey = Gruond,", /no room has storey = Gruond. Did you mean "Ground"/],
  ["A,,Department = Sales,", /no space has the property "Department". Did you mean "Use.Department"/],
  ["{Use.Departmnet},,name = *,", /Did you mean "Use.Department"/],
  ["{Use.Department},,longName = Roof,", /none of its spaces has a value/],
  ["A,,storey = Top and longName = Office,", /no room fits all/],
  ["{Use.Department},,,", /picks no rooms; for all of them, write name = \*/],
  ["1.1,G1,,\n1.1,G2,,\nAll,1.1,,\nAll,1.1,,", /Row 5: row 4 already puts "1.1" into "All".* dropped a zero/],
  [`A,${guid(999)},,`, /no space or zone has the GlobalId/],
  ["A,,Offices,", /is no rule/],
  ["A,G1,storey = Top,", /both a member and a rule/],
  ["A,R1,,exclude", /needs no zone/],
  [",,storey = Top,50%", /a share and no zone/],
])("the row %s is refused", async (row, message) => {
  expect(await refusal(FLOORS, { sheet: csv(row) })).toEqual({
    code: "BAD_SHEET",
    message: expect.stringMatching(message),
  });
});

test("a corridor on a storey where no listed zone has anything stays unallocated, and a finding says so", async () => {
  const found = await read(FLOORS, { sheet: csv("A,G1,,", "A,,longName = Corridor*,by storey area", ",R1,,exclude") });
  expect([found.areas, found.codes]).toEqual([{ A: 110 }, ["SHEET_ZERO_SHARE"]]);
});

test("a roof counts with a finding until it is excluded, and a zone that still counts it gets one", async () => {
  expect((await read(FLOORS)).findings).toMatchObject([
    { code: "OUTDOOR_SUSPECTED", message: expect.stringMatching(/^150 m² of the floor area of 350 m² .*"Roof"/) },
  ]);
  expect((await read(FLOORS, { sheet: csv(",R1,,exclude", "A,G1,,") })).codes).toEqual([]);
  const billed = await read(FLOORS, { sheet: csv(",R1,,exclude", "A,R1,,", "All,A,,") });
  expect([billed.areas.A, billed.findings]).toMatchObject([
    150,
    [{ code: "EXCLUDED_IN_ZONE", message: expect.stringMatching(/"A" .* counts IfcSpace "R1"/) }],
  ]);
});

test.each([
  ["Roof Space Level 2", true],
  ["External Space Level 1", true],
  ["Exercise Terrace", true],
  ["Dachterrasse", true],
  ["Roof access", false],
  ["Dachboden", false],
  ["Outdoor Storage", false],
])("a space named %s is suspected to be outdoors: %s", async (name, isSuspected) => {
  const { codes } = await read(step([space(10, "1", 50, name), space(20, "2", 50, "Office")]));
  expect(codes).toEqual(isSuspected ? ["OUTDOOR_SUSPECTED"] : []);
});

test("rules pick afresh in the next revision, and diff shows what they do", async () => {
  const first = await read(FLOORS, { sheet: BY_RULE });
  const later = FLOORS.replace("'Sales'", "'Legal'");
  const second = await read(later, { sheet: BY_RULE, isNew: false, earlier: first.snapshot });
  expect([second.areas, first.nodes[STEP_IDS.R1].floorKind]).toEqual([
    { Lettable: 200, A: expect.closeTo(16, 9), B: 184 },
    "excluded",
  ]);
  expect(diffSnapshots(first.snapshot, second.snapshot)).toContainEqual(
    expect.objectContaining({ change: "member moved", member: "G1", before: "A", after: "B" }),
  );
  expect(diffSnapshots((await read(FLOORS)).snapshot, first.snapshot)).toContainEqual(
    expect.objectContaining({ change: "space excluded", member: "R1", before: 150 }),
  );
});

test("a stored row follows its room through a new name, and then through new GlobalIds", async () => {
  const sheet = csv("Tenant A,Corridor,,90%", "Tenant B,Corridor,,10%");
  const areas = { "Tenant A": 68, "Tenant B": 32, Lettable: 100 };
  const renamed = rental().replace("'Corridor'", "'Hallway'");
  let { snapshot } = await read(rental(), { sheet });
  for (const file of [renamed, renamed.replace(guid(30), guid(930))]) {
    const found = await read(file, { sheet, isNew: false, earlier: snapshot });
    expect([found.areas, found.codes]).toEqual([areas, []]);
    snapshot = found.snapshot;
  }
});

test.each([
  ["another spelling", [space(20, "2.10", 7)], "2.1"],
  ["a room that has taken its name, and that another row follows", [space(30, "2.1", 9)], "2.1"],
])("the row of a room that has gone does not move on to %s", async (_, later, name) => {
  const sheet = csv(`A,"=""${name}""",,`, "B,Other,,");
  const { snapshot } = await read(step([space(10, "2.1", 5), space(20, "2.10", 7), space(30, "Other", 9)]), { sheet });
  for (const earlier of [snapshot, { ...snapshot, sheet: undefined }]) {
    const found = await read(step(later), { sheet, isNew: false, earlier });
    expect(found.areas.A).toBeUndefined();
    expect(found.findings[0].message).toMatch(/"A" has lost the space "2.1" \(5 m²\), which is no longer/);
  }
});

async function saved(snapshot, format) {
  const output = new PassThrough();
  const [bytes] = await Promise.all([
    buffer(output),
    writeTable({ ...startingSheet(snapshot), help: SHEET_HELP }, format, output),
  ]);
  return bytes;
}

test.each(["csv", "xlsx"])("the sheet to start from keeps rules, and comes back unchanged from %s", async (format) => {
  const odd = ['"\'=""007"""', "''=x", "007", "{x}"].map((name) => `${name},G1,,1%`);
  const first = await read(FLOORS, {
    sheet: [BY_RULE.trim(), "A,G1,,none", "{storey},,name = F*,", ...odd].join("\n"),
  });
  expect(Object.keys(first.areas)).toEqual(expect.arrayContaining(['="007"', "'=x", "007", "{x}", "First"]));
  const again = await read(FLOORS, { sheet: await saved(first.snapshot, format) });
  expect(diffSnapshots(first.snapshot, again.snapshot)).toEqual([]);
  expect(again.snapshot.sheet.rules).toEqual(first.snapshot.sheet.rules);
});

test("the sheet to start from lists storeys from the ground up", async () => {
  const raised = FLOORS.replace(
    /('(Ground|First|Top)'.*,)\$\);/g,
    (_, start, name) => `${start}${{ Ground: 0, First: 3, Top: 6 }[name]}.);`,
  );
  const { rows } = startingSheet((await read(raised)).snapshot);
  expect(rows.map(({ member }) => member)).toEqual(["G1", "G2", "G3", "F1", "F2", "F3", "R1"]);
});

test("the file's assignments that a sheet has no row for are counted", async () => {
  expect((await read(rental(), { sheet: csv("Tenant A,Office A,,", "Tenant B,Corridor,,none") })).keptFromFile).toBe(4);
});

const OPTIONS = { key: { portfolio: "p", model: "m" }, limits: readLimits({}) };
const give = (tenant, ...spaces) => ({ spaces, shares: [{ tenant, share: "plain" }] });

test.each([
  ["a room that a rule gives to another", FLOORS, BY_RULE, [give("C", STEP_IDS.F1)], { A: 108, B: 82, C: 10 }],
  [
    "a room that the file gives to another",
    rental(),
    undefined,
    [give("Tenant B", 10)],
    { "Tenant A": 12, "Tenant B": 88 },
  ],
  ["a room twice", FLOORS, undefined, [give("A", 8, 15), give("B", 15)], { A: 90, B: 10 }],
  ["a tenant named like a room", FLOORS, undefined, [give("G1", 15)], { G1: 10 }],
  [
    "a vacancy and an exclusion",
    FLOORS,
    BY_RULE,
    [
      { spaces: [28], shares: [] },
      { spaces: [22], shares: [], exclude: true },
    ],
    { A: 90, B: 80 },
  ],
])("an edit of %s shows what its sheet then gives", async (_, file, sheet, edits, areas) => {
  const { snapshot } = await read(file, { sheet });
  const { csv: edited, letting } = await editLetting(snapshot, { within: "Lettable", edits }, OPTIONS);
  expect(Object.fromEntries(letting.tenants.map(({ name, area }) => [name, Number(area.toFixed(6))]))).toEqual(areas);
  const applied = await read(file, { sheet: edited });
  for (const { name, area } of letting.tenants) expect(applied.areas[name]).toBe(area);
  expect(applied.snapshot.sheet.rules).toEqual(snapshot.sheet?.rules ?? []);
});
