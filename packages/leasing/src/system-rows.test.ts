import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readLimits } from "@sheaf/core";
import { ReaderTasks } from "@sheaf/ingest";
import { describe, expect, test } from "vitest";
import { element, membershipsOf, system } from "../../../test/support/equipment.ts";
import { read, refusal } from "../../../test/support/read.ts";
import { assign, guid, save, scratch, space, step } from "../../../test/support/step.ts";
import { sheetAsCsv } from "./sheet-writer.ts";
import { startingSheet } from "./starting-sheet.ts";

const records = [
  [element(10, "IFCFLOWTERMINAL", "R1"), element(20, "IFCFLOWTERMINAL", "R2", { "System Name": "Heating B" }, "007")],
  [element(30, "IFCFLOWCONTROLLER", "V1", { "System Name": "Heating B,Gas" })],
  [40, 50].map((id, index) =>
    element(id, "IFCFLOWTERMINAL", `L${index + 1}`, { Panel: "DB-1", Circuit: `${index + 1}` }),
  ),
  element(60, "IFCFLOWCONTROLLER", "Board", { "Panel Name": "DB-1" }),
  "#70=IFCLIGHTFIXTURETYPE(@,$,'Downlight',$,$,$,$,$,$,.POINTSOURCE.);#71=IFCRELDEFINESBYTYPE(@,$,$,$,(#40,#50),#70);",
  [
    system(80, "Heating B"),
    system(81, "Heating"),
    assign(82, [10, 20], 80),
    assign(83, [80], 81),
    space(90, "Shop", 40),
  ],
];
const FILE = step(records);
const HEADER = "zone,system,member,where,share\n";
const directOf = (reading) => membershipsOf(reading, { direct: true });

/** Lists the direct memberships that a sheet adds, and those that it takes away. */
async function changesBy(rows, header = HEADER) {
  const before = directOf(await read(FILE));
  const after = directOf(await read(FILE, { sheet: header + rows }));
  return [
    ...after.filter((one) => !before.includes(one)),
    ...before.filter((one) => !after.includes(one)).map((one) => `no ${one}`),
  ];
}

test.each([
  ["by name, in any letter case", ",heating a,r1,,", ["R1 in heating a (sheet)"]],
  ["by a tag whose zeros a spreadsheet has dropped", ",Gas,7,,", ["R2 in Gas (sheet)"]],
  ["by GlobalId", `,${guid(81)},${guid(40)},,`, ["L1 in Heating (sheet)"]],
  ["what the file states already", ",Heating B,R1,,", []],
  ["what a property says already", ",Gas,V1,,", ["V1 in Gas (sheet)", "no V1 in Gas (property)"]],
  ["a stated member out", ",Heating B,R2,,none", ["no R2 in Heating B"]],
  ["a property back", ",Gas,V1,,none", ["no V1 in Gas (property)"]],
  ["an element off its board", ",DB-1,L1,,none", ["no DB-1 / 1 in DB-1 (property)", "no L1 in DB-1 / 1 (property)"]],
  ["a new circuit into its board", ",DB-1 / 9,R1,,", ["DB-1 / 9 in DB-1 (sheet)", "R1 in DB-1 / 9 (sheet)"]],
  [
    "by a rule on the class that a type gives",
    ",Light,,ifcClass = IfcLightFixture,\n,Light,L2,,none",
    ["L1 in Light (sheet)"],
  ],
  ["one system for each value", ",{typeName},,name = L*,", ["L1 in Downlight (sheet)", "L2 in Downlight (sheet)"]],
  ["nothing for a system, where it has a zone", "Bakery,Heating,Shop,,", ["Shop in Bakery (sheet)"]],
  ["nothing for a system, where it excludes", ",Heating,Shop,,exclude", []],
])("a row assigns %s", async (_, rows, changes) => {
  expect(await changesBy(rows)).toEqual(changes);
});

test("a sheet needs no zone column", async () => {
  expect(await changesBy("Gas;R1", "Systems of the north wing\n\nSystem;Member\n")).toEqual(["R1 in Gas (sheet)"]);
});

test.each([
  [",Gas,R3,,", 'no element or system is named "R3". Did you mean "R1" or "R2"?'],
  [",Heating BB,R1,,none", 'no system is named "Heating BB". Did you mean "Heating B"'],
  [",Heating,R1,,none", '"R1" is in "Heating" only through "Heating B"; take it out of that'],
  [",Gas,Gas,,", "cannot hold itself"],
  [",Heating B,Heating,,", '"Heating B" is in "Heating", and so cannot hold it'],
  [",Gas,Shop,,", '"Shop" is a space'],
  [",Gas,Downlight,,", "write typeName = Downlight under where"],
  [",Gas,,typeName = Downlite,", 'no distribution element has typeName = Downlite. Did you mean "Downlight"?'],
  [",Gas,R1,,by area", "only a room is divided by area"],
  [",Gas,,,none", "it has a share and no member"],
])("the row %s is refused", async (row, message) => {
  const error = await refusal(FILE, { sheet: `${HEADER}Bakery,,Shop,,\n${row}` });
  expect(error).toEqual({ code: "BAD_SHEET", message: expect.stringContaining(message) });
  expect(error.message).toContain("Row 3:");
});

test.each([
  [",Heatng B,R1,,", ["SHEET_NAME_NEAR"]],
  [",Heating C,R1,,", []],
  [",DB-1,L1,,", []],
  [",DB-2 / 1,L1,,", ["SEVERAL_BOARDS"]],
  [",DB-2 / 1,L1,,\n,DB-1,L1,,none", []],
])("the rows %j have the findings %j", async (rows, codes) => {
  const file = step([records, element(100, "IFCFLOWTERMINAL", "L3", { Panel: "DB-2" })].flat());
  expect((await read(file, { sheet: HEADER + rows })).codes).toEqual(codes);
});

const SHEET = `${HEADER}Bakery,,Shop,,\n,Heating A,R2,,\n,Heating B,R2,,none\n,Heating,Heating A,,\n,Light,,typeClass = IfcLightFixtureType,\n,Gas,R1,,`;

test("a stored row follows its element through a renaming, and is a finding once that has gone", async () => {
  const { snapshot: earlier } = await read(FILE, { sheet: SHEET });
  const options = { sheet: SHEET, isNew: false, earlier };
  const swapped = FILE.replace("'R1'", "'Old'").replace("'R2'", "'R1'");
  expect(directOf(await read(swapped, options))).toEqual(
    expect.arrayContaining(["R1 in Heating A (sheet)", "Old in Gas (sheet)"]),
  );
  const gone = await read(FILE.replace(`'${guid(10)}',$,'R1'`, `'${guid(999)}',$,'Other'`), options);
  expect(gone.answerFindings).toMatchObject([{ code: "SHEET_ROW_UNMATCHED", rowsOf: ["systems"] }]);
});

test("the sheet to start from has the same systems", async () => {
  const first = await read(FILE, { sheet: SHEET });
  const again = await read(FILE, { sheet: await sheetAsCsv(startingSheet(first.snapshot).rows) });
  expect(membershipsOf(again)).toEqual(membershipsOf(first));
});

describe.each(["IFC4", "IFC2X3"])("an export in %s", (schema) => {
  const file = step(records, { schema });
  const withoutSources = (reading) =>
    membershipsOf(reading)
      .map((one) => one.replace(/ \(\w+\)$/, ""))
      .sort();
  async function roundTrip(sheet) {
    const output = join(scratch, `exported-${schema}.ifc`);
    const input = { path: save("model", file), key: { portfolio: "p", model: "m" }, limits: readLimits({}) };
    const { warnings } = await new ReaderTasks().export({
      ...input,
      output,
      sheet: { path: save("sheet", sheet), isNew: true },
    });
    const text = readFileSync(output, "utf8");
    const wanted = await read(file, { sheet });
    const again = await read(text);
    expect(again.findings.filter(({ severity }) => severity === "error")).toEqual([]);
    return {
      text,
      codes: warnings.map(({ code }) => code),
      wanted: withoutSources(wanted),
      found: withoutSources(again),
    };
  }

  test("imports to the same memberships, and tells what it took from properties", async () => {
    const { text, codes, wanted, found } = await roundTrip(`${SHEET}\n,Steam,V1,,`);
    expect([codes, found]).toEqual([[], wanted]);
    expect(text).toMatch(/CIRCUIT\('[^']+',\$,'DB-1 \/ 1','Written by Sheaf from the properties/);
  });

  test.each([",DB-1,L1,,none", ",Heating B,R2,,none"])("warns that a property will undo %s", async (row) => {
    const { codes, wanted, found } = await roundTrip(HEADER + row);
    expect(codes).toEqual(["EXCLUSIONS_NOT_EXPORTED"]);
    expect(found.length).toBeGreaterThan(wanted.length);
  });

  test("has a system that lost all its members only where the schema allows that", async () => {
    const { text, codes } = await roundTrip(`${HEADER},Heating B,,name = *,none\n,Gas,,name = R*,`);
    expect(codes.includes("EMPTY_GROUPS_NOT_EXPORTED")).toBe(schema === "IFC2X3");
    expect(/#8[01]\b/.test(text)).toBe(schema !== "IFC2X3");
  });
});
