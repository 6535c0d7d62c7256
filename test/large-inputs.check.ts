// What only thousands of rows can show.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { InProcess } from "./support/in-process.ts";
import { pick, Sheaf } from "./support/sheaf.ts";
import { hall, rental, save, scratch } from "./support/step.ts";
import { sheafIntoHead } from "./support/terminal.ts";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test("a large result is whole in every format, and a closed pipe ends quietly", async () => {
  const sheaf = new Sheaf();
  await sheaf.import(save("hall.ifc", hall(12_000, 1)));
  const members = ["query", "members", "--model", "hall.ifc"];
  expect(await sheaf.rows(...members)).toHaveLength(12_000);
  expect((await sheaf.here(...members)).stdout.split("\n")).toHaveLength(12_003);
  for (const extension of ["csv", "xlsx"]) await sheaf.here(...members, "--output", join(scratch, `all.${extension}`));
  expect(readFileSync(join(scratch, "all.csv"), "utf8").split("\r\n")).toHaveLength(12_002);
  expect((await new ExcelJS.Workbook().xlsx.readFile(join(scratch, "all.xlsx"))).worksheets[0].rowCount).toBe(12_001);
  const cutOff = sheaf.start(...members, "--portfolio", sheaf.portfolio);
  cutOff.child.stdout.once("data", () => cutOff.child.stdout.destroy());
  expect(await cutOff.done).toMatchObject({ status: 0, stderr: "" });
});

test("`| head` ends a long listing quietly, in every format, and does not cut an import short", async () => {
  const own = new Sheaf();
  const files = [save("1.ifc", rental()), save("2.ifc", hall(3000, 1)), save("3.ifc", hall(3001, 1))];
  const imported = await sheafIntoHead(own, ["import", ...files, "--portfolio", own.portfolio]).done;
  expect(imported.text).toMatch(/^imported .*\n(`sheaf query findings`.*\n)?exit 0$/);
  expect(pick(await own.rows("models"), "model").flat()).toEqual(["1.ifc", "2.ifc", "3.ifc"]);
  for (const format of ["table", "json", "csv", "xlsx"]) {
    const { text } = await sheafIntoHead(own, ["query", "members", "--portfolio", own.portfolio, "--format", format])
      .done;
    expect(text, format).toMatch(format === "xlsx" ? /^PK(?!.*sheaf:).*exit 0$/s : /^.+\nexit 0$/);
  }
});

test("a statement has 5,000 tenants, and says how many rooms its lists leave out", async () => {
  const sheaf = new InProcess();
  const within = "Lettable";
  await sheaf.put("mall", hall(6_000, 10));
  const rows = Array.from({ length: 5_000 }, (_, n) => [
    `${within},T${n},`,
    `T${n},Room ${104 + 4 * n},`,
    `T${n},Room 100,by area`,
  ]);
  const { error } = await sheaf.setSheet("mall", ["zone,member,share", ...rows.flat()].join("\n"));
  expect(error).toBeUndefined();
  const answer = await sheaf.answer("tenant-statement", { model: "mall", within, cost: 100.01 });
  expect(answer.rows).toHaveLength(5_000);
  expect(sum(answer.rows.map(({ cost }) => Math.round(100 * cost)))).toBe(10_001);
  expect(sum(answer.rows.map(({ unallocated }) => unallocated.length))).toBeLessThanOrEqual(100_000);
  expect(answer.rows[0].unallocatedCount).toBe(999);
  expect(answer.warnings.find(({ code }) => code === "ROOMS_UNALLOCATED").message).toMatch(/and 993 more/);
});

test("a query that runs out of time is a 504", async () => {
  const rooms = Array.from({ length: 60 }, (_, n) => `#${100 + n}=IFCSPACE(@);`);
  const groups = Array.from(
    { length: 1500 },
    (_, n) =>
      `#${1000 + n}=IFCGROUP(@);#${5000 + n}=IFCRELASSIGNSTOGROUP(@,$,$,$,(${rooms.map((_room, r) => `#${100 + r}`)}),$,#${1000 + n});`,
  );
  const sheaf = new InProcess({ SHEAF_QUERY_SECONDS: "0.2" });
  await sheaf.put("pairs.ifc", rental(0.6, [rooms, groups]));
  const server = await sheaf.serve({ withWorker: false });
  const response = await server.call(`/api/queries/overlap?portfolio=${sheaf.portfolio}`);
  expect([response.status, (await response.json()).error.code]).toEqual([504, "QUERY_TIMEOUT"]);
});
