import { readLimits } from "@sheaf/core";
import { expect, test } from "vitest";
import { readFactSheet } from "./read-fact-sheet.ts";

const limits = readLimits({});
const read = async (content) => (await readFactSheet("f.csv", Buffer.from(content), { limits })).sheet;
const cellsOf = ({ keys, rows }) =>
  rows.map(({ building, where, values }) => [building || where, ...values.map(([key, value]) => [keys[key], value])]);

test.each([
  ["plainly", "building,region,cost\nCafé,North,41200.5\n"],
  ["with semicolons and a decimal comma", "Building;region;cost\r\nCafé;North;41.200,50 €\r\n"],
  ["with tabs, under a title", "Our estate\n\nBUILDING\tregion\tcost\n Café \t North\t41200.50\n\t\t\n"],
  ["with a row of units, and an exponent", "building,region,cost\n,,€\nCafé,North,4.12005E+04"],
  ["with full-width digits", "building,region,cost\nCafé,North,４１２００．５"],
  ["in UTF-16", Buffer.from('\ufeffbuilding,region,cost\nCafé,North,"41,200.50"', "utf16le")],
  ["in Windows-1252", Buffer.from("building,region,cost\nCafé,North,41200.5", "latin1")],
])("a sheet that is saved %s gives the same facts", async (_, content) => {
  expect(cellsOf(await read(content))).toEqual([["Café", ["region", "North"], ["cost", 41200.5]]]);
});

test("a code keeps its leading zero, and a number that can be read two ways stays text", async () => {
  expect(cellsOf(await read("building;code;cost\nA;007;1,234"))).toEqual([["A", ["code", "007"], ["cost", "1,234"]]]);
});

test("a use is spelt as Sheaf's in any letter case, and an empty cell sets nothing", async () => {
  expect(cellsOf(await read("where,Use,centre\nname = 1,OFFICE,\nname = 2,,4711"))).toEqual([
    ["name = 1", ["use", "office"]],
    ["name = 2", ["centre", 4711]],
  ]);
});

test.each([
  ["building,use\nA,office", /Row 2: .*"building use"/],
  ["building,Area\nA,5", /"Area", which is a key of Sheaf's own/],
  ["where,use\nOffice,office", /Row 2: "Office" is no rule/],
  ["where,useGroup\nname = 1,plnt", /Row 2: .*plant/],
  ["building,region,Region\nA,x,y", /two columns/],
  ["building,cost\nA,12,50", /Row 2: "50" stands under no heading/],
  ["building,region\nA,North\n,South", /Row 3: it names no building/],
  ["zone,member,where\nA,B,", /share sheet/],
  ["name,region\nA,North", /no header row/],
])("%j is refused, with the reason", async (content, message) => {
  await expect(read(content)).rejects.toMatchObject({ code: "BAD_SHEET", message: expect.stringMatching(message) });
});
