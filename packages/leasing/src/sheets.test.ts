import * as sheetJs from "@e965/xlsx";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { writeTable } from "@sheaf/tables";
import ExcelJS from "exceljs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read, refusal } from "../../../test/support/read.ts";
import { assign, rental, space, step, zone } from "../../../test/support/step.ts";
import { startingSheet } from "./starting-sheet.ts";

const FLOOR = step([
  space(10, "Office", 50),
  space(20, "007", 20, "Foyer"),
  space(30, "1.1", 4),
  space(40, "1.10", 8),
  space(50, "Void"),
]);
const csv = (...rows) => ["zone,member,share", ...rows].join("\n");

async function xlsx(fill) {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Notes").addRow(["Nothing here"]);
  const sheet = workbook.addWorksheet("Shares");
  sheet.addRow(["Zone", "Member", "Share"]);
  fill(sheet);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

test.each([
  ["a byte order mark and CRLF", "\ufeffzone,member,share\r\nMü,Office,\r\nMü,007,0.25\r\n"],
  ["UTF-16 and tabs", Buffer.from("\ufeffzone\tmember\tshare\r\nMü\tOffice\t\r\nMü\t007\t0,25", "utf16le")],
  [
    "a separator line, a title and empty rows",
    "sep=;\nShares, 2026;;\n;;\nZONE; Member ;Share\n\nMü;office;\n;;\nMü;Foyer;25 %\n",
  ],
  ["extra and reordered columns", 'note,share,member,zone\nx,,Office,Mü\n"a, b","0,25",007,Mü'],
  ["a footnote, and letters of full width", csv("Mü,Ｏｆｆｉｃｅ,", "Mü,007,２５％", "As agreed in May")],
  ["a percent sign in the header", "zone,member,share (%)\nMü,Office,\nMü,007,25"],
  ["a room number that lost its zeros", csv("Mü,Office", "Mü,7,1/4")],
  ["a decomposed umlaut and a no-break space", csv("Mü,Office\u00a0,", "Mu\u0308,007,25\u00a0%")],
  [
    "formulas, formats and merged cells",
    await xlsx((sheet) => {
      sheet.addRows([
        ["Mü", { richText: [{ text: "Off" }, { text: "ice" }] }],
        [null, 7, { formula: "1/4", result: 0.25 }],
        ["Mü", "1.10", { formula: "0", result: 0 }],
      ]);
      sheet.mergeCells("A2:A3");
      sheet.getCell("C1").value = "Share %";
      sheet.getCell("C3").numFmt = "0%";
    }),
  ],
])("a sheet with %s gives the clean result", async (_, sheet) => {
  expect(await read(FLOOR, { sheet })).toMatchObject({ areas: { Mü: 55 }, sheetZones: ["Mü"], codes: [] });
});

test("every bad row is listed, with its number and what to write", async () => {
  const sheet = csv(
    "A,Ofice,",
    "A,007,60",
    "",
    "A,1.1,half",
    "B,Office,0,6",
    "A,A,",
    "B,,50%",
    "B,007,10%",
    "B,Foyer,10%",
  );
  const { code, message } = await refusal(FLOOR, { sheet });
  expect(code).toBe("BAD_SHEET");
  expect(message.split("\n").slice(1)).toEqual(
    [
      /^Row 2: .*Did you mean "Office"/,
      /^Row 3: .*60% .* 6000%/,
      /^Row 5: .*"half"/,
      /^Row 6: .*write 0.6/,
      /^Row 7: .*cannot hold itself/,
      /^Row 8: .*no member/,
      /^Row 10: row 9 already/,
    ].map((line) => expect.stringMatching(line)),
  );
});

test.each([
  ["no header", "A,Office,", /no header row/],
  ["shares under another heading", "zone,member,Anteil\nA,Office,0.5", /no column named share/],
  ["an unclosed quotation", csv('A,"Office,', "B,007,"), /Row 2: its quotation/],
  ["a name that is both a room and a zone", csv("Office,007,", "All,Office,"), /Row 3: "Office" fits 2 objects/],
  ["by area with nothing to go by", csv("A,007,by area"), /Row 2: .*nothing to go by/],
  ["by area over a room without an area", csv("A,Void,", "A,Office,", "A,007,by area"), /Row 4: .*"Void"/],
  ["a number cell that fits two rooms", await xlsx((sheet) => sheet.addRow(["A", 1.1])), /Row 2: "1.1" fits 2 objects/],
  [
    "a room number that became a date",
    await xlsx((sheet) => sheet.addRow(["A", new Date(Date.UTC(2026, 0, 10))])),
    /Row 2: the member is a date/,
  ],
  [
    "an error value",
    await xlsx((sheet) => sheet.addRow(["A", "Office", { formula: "1/0", result: { error: "#DIV/0!" } }])),
    /#DIV\/0!/,
  ],
  [
    "a formula that was never computed",
    await xlsx((sheet) => sheet.addRow(["A", "Office", { formula: "1/2" }])),
    /without a stored value/,
  ],
])("a sheet with %s is refused", async (_, sheet, message) => {
  expect(await refusal(FLOOR, { sheet })).toEqual({ code: "BAD_SHEET", message: expect.stringMatching(message) });
});

test("a stored sheet's row for a room that has gone is a finding, and the rest applies", async () => {
  const { areas, findings } = await read(FLOOR, { sheet: csv("A,Office,", "A,Cellar,"), isNew: false });
  expect([areas, findings]).toEqual([
    { A: 50 },
    [expect.objectContaining({ code: "SHEET_ROW_UNMATCHED", message: expect.stringMatching(/^Row 3.*"Cellar"/) })],
  ]);
});

test("a sheet's zone keeps its GlobalId whatever else changes", async () => {
  const idOf = async (...rows) =>
    Object.values((await read(FLOOR, { sheet: csv(...rows) })).nodes).find(({ name }) => name === "A");
  const first = await idOf("A,Office,");
  expect(first).toMatchObject({ source: "sheet", globalId: expect.stringMatching(/^[0-3][\w$]{21}$/) });
  expect((await idOf("B,Office,", "A,007,")).globalId).toBe(first.globalId);
});

test("shares by area are in proportion, and add up to exactly 1", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 99_999 }), { minLength: 1, maxLength: 9 }), async (sizes) => {
      const file = step([space(10, "Lobby", 10), sizes.map((size, n) => space(100 + 4 * n, `R${n}`, size / 100))]);
      const { edges } = await read(file, {
        sheet: csv(...sizes.flatMap((_, n) => [`T${n},R${n},`, `T${n},Lobby,By Area`])),
      });
      const factors = edges.filter(({ byArea }) => byArea).map(({ factor }) => factor);
      expect(factors.reduce((sum, factor) => sum + factor)).toBe(1);
      factors.forEach((factor, n) =>
        expect(factor).toBeCloseTo(sizes[n] / sizes.reduce((sum, size) => sum + size), 12),
      );
    }),
    { seed: 6, numRuns: 40 },
  );
});

test.each(["csv", "xlsx"])(
  "the starting sheet as %s changes no total, with or without an earlier sheet",
  async (format) => {
    const awkward = [
      [
        space(60, "Store", 2),
        space(70, "Store", 3),
        space(80, "=Tenant A", 5),
        space(90, "Tenant B", 7),
        space(100, "Spare", 1),
        zone(110, "Twin"),
        zone(111, "Twin"),
      ],
      [
        assign(120, [60], 110, 2.5),
        assign(121, [70, 80], 111, -1 / 3),
        assign(122, [90], 40),
        assign(123, [90], 40, 0.5),
        assign(124, [60], 110, 0.1),
      ],
    ];
    const file = rental(0.6, awkward);
    for (const earlier of [
      undefined,
      csv(
        "Tenant A,Office A,none",
        "New,Office A,",
        "New,Corridor,by area",
        "Tenant B,Corridor,by area",
        "Vacant,,",
        "Lettable,Vacant,",
      ),
    ]) {
      const before = await read(file, { sheet: earlier });
      const stream = new PassThrough();
      const table = startingSheet(before.snapshot);
      const [sheet] = await Promise.all([buffer(stream), writeTable(table, format, stream)]);
      const areasOf = ({ snapshot }) => snapshot.objects.map(({ globalId, area }) => [globalId, area]).sort();
      expect(areasOf(await read(file, { sheet }))).toEqual(areasOf(before));
      expect(table.rows.at(-1)).toMatchObject({ zone: null, member: "Spare", area: 1 });
    }
  },
);

/** The clean sheet as SheetJS writes it in another format. */
function workbookAs(bookType, change = () => undefined) {
  const worksheet = sheetJs.utils.aoa_to_sheet([
    ["zone", "member", "share %"],
    ["Mü", "Office"],
    ["Mü", "007", { t: "n", v: 0.25, z: "0%" }],
  ]);
  change(worksheet);
  return sheetJs.write(sheetJs.utils.book_new(worksheet, "Shares"), { type: "buffer", bookType });
}

test.each(["xlsx", "xlsb", "xls", "ods"])("a workbook saved as .%s gives the clean result", async (bookType) => {
  expect(await read(FLOOR, { sheet: workbookAs(bookType) })).toMatchObject({ areas: { Mü: 55 }, codes: [] });
});

test.each([
  [
    "a formula that was never calculated",
    workbookAs("xlsx", (sheet) => (sheet.C3 = { t: "n", f: "1/4" })),
    /Row 3: the share is a formula without/,
  ],
  [
    "an error value",
    workbookAs("xlsx", (sheet) => (sheet.C3 = { t: "e", v: 7 })),
    /Row 3: the share holds the error #DIV/,
  ],
  ["half a workbook", workbookAs("xlsx").subarray(0, 3000), /damaged, cut short or no workbook/],
  ["a number with zeros that the room lacks", csv("A,01.1", "A,007"), /Row 2: no space or zone is named "01.1"/],
  ["a number that may have lost a zero", csv("A,1.1"), /Row 2: "1.1" fits 2 objects/],
  ["a share and no zone", csv("A,Office", ",007,50%"), /Row 3: it has a share and no zone/],
  ["shares under no heading", "zone,member\nA,007,60\nB,007,40", /Row 2: "60" looks like a share/],
  ["shares beside their column", csv("A,007,,60%"), /Row 2: "60%" looks like a share/],
  [
    "a decimal comma before a column of notes",
    "zone,member,share %,note\nA,007,60,5\nB,007,39,5",
    /Row 2: .*write 60.5/,
  ],
])("a sheet with %s is refused", async (_, sheet, message) => {
  expect(await refusal(FLOOR, { sheet })).toEqual({ code: "BAD_SHEET", message: expect.stringMatching(message) });
});

test.each([
  ["whole numbers beside shares that add up", "zone,member,share %,desks\nA,007,60,5\nB,007,40,3", { A: 12, B: 8 }],
  ["tenants named like one number", csv("1.1,Office", "1.10,Foyer"), { 1.1: 50, "1.10": 20 }],
  ["a room number kept as text", csv('A,="1.1"'), { A: 4 }],
  ["the usual headings beside the others", "zone,tenant,member,room,share\nA,x,Office,y,", { A: 50 }],
  ["a million empty rows", csv("A,Office,") + "\r\n,,".repeat(1e6), { A: 50 }],
])("a sheet with %s is read as meant", async (_, sheet, areas) => {
  expect((await read(FLOOR, { sheet })).areas).toEqual(areas);
});

test("what a stored sheet has that is no longer accepted becomes a finding", async () => {
  const sheet = "zone,member\nA,Office\nA,Foyer,60%\nA,1.1";
  const found = await read(FLOOR, { sheet, isNew: false });
  expect([found.areas, found.codes, found.findings.length]).toEqual([{ A: 50 }, ["SHEET_ROW_UNMATCHED"], 2]);
});

test.each([
  ["2026-07-01T00:00", true],
  ["7/1/26", true],
  ["1.7.2026", true],
  ["1-Jul-26", true],
  ["July 1, 2026", true],
  ["01 Level 01", false],
  ["1.2.3", false],
])("a further column that holds %s is one of dates: %s", async (text, isDate) => {
  const { codes } = await read(FLOOR, { sheet: `zone,member,share,other\nA,Office,,"${text}"` });
  expect(codes).toEqual(isDate ? ["SHEET_COLUMN_IGNORED"] : []);
});
