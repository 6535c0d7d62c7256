import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { writeTable } from "./write-table.ts";

const columns = [
  { name: "group", type: "text" },
  { name: "area", type: "area" },
  { name: "route", type: "route" },
];
const rows = [
  { group: "=1+1", area: -1.005, route: ["@a", "b"] },
  { group: 'Mü "x";\n\x1b[2J\x9b', area: null, route: ["007"] },
  { group: "-5", area: 1 / 3, route: ["_x0041_"] },
];

async function written(format, table = { columns, rows }) {
  const stream = new PassThrough();
  return (await Promise.all([buffer(stream), writeTable(table, format, stream)]))[0];
}

test("CSV has a byte order mark, keeps formulas as text and negative numbers as numbers", async () => {
  expect(String(await written("csv"))).toBe(
    `\ufeffgroup,area,route\r\n'=1+1,-1.005,'@a > b\r\n"Mü ""x"";\n\\u001b[2J\\u009b",,007\r\n'-5,0.3333333333333333,_x0041_\r\n`,
  );
});

test("JSON loses nothing, and holds no control character", async () => {
  const text = String(await written("json"));
  expect(JSON.parse(text)).toEqual(rows);
  expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  expect(String(await written("json", { columns, rows: [] }))).toBe("[]\n");
});

test("a workbook has typed cells, a frozen header, widths, number formats and the warnings", async () => {
  const workbook = await new ExcelJS.Workbook().xlsx.load(
    await written("xlsx", { columns, rows, warnings: [{ code: "NO_MATCH", message: "Mind this." }] }),
  );
  const [sheet, warnings] = workbook.worksheets;
  expect(["A2", "B2", "C3", "B3", "A4", "C4"].map((cell) => sheet.getCell(cell).value)).toEqual([
    "=1+1",
    -1.005,
    "007",
    null,
    "-5",
    "_x0041_",
  ]);
  expect([sheet.getCell("B2").numFmt, sheet.views[0].state, sheet.views[0].ySplit]).toEqual(["#,##0.00", "frozen", 1]);
  expect(sheet.getColumn(1).width).toBeGreaterThan(sheet.getColumn(2).width);
  expect(warnings.getCell("A2").value).toBe("Mind this. [NO_MATCH]");
});

test.each(["json", "csv", "xlsx"])("a result that fails halfway fails as %s too", async (format) => {
  async function* failing() {
    yield rows[0];
    throw new Error("lost");
  }
  await expect(writeTable({ columns, rows: failing() }, format, new PassThrough().resume())).rejects.toThrow("lost");
});
