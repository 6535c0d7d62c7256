import { readFileSync } from "node:fs";
import { join } from "node:path";
import { exportToFile, restoreRevision } from "@sheaf/library";
import ExcelJS from "exceljs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { rental, scratch, space, step } from "../support/step.ts";

const sheaf = new InProcess();

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const csv = (rows) => ["zone,member,share", ...rows].join("\n");
const setSheet = async (model, sheet) => {
  const { error } = await sheaf.setSheet(model, sheet);
  expect(error).toBeUndefined();
};
const within = "Lettable";

test("in any building where no room is over-let, the three queries agree, and the bill adds up", async () => {
  const room = fc.record({
    area: fc.integer({ min: 1, max: 9_999 }).map((tenths) => tenths / 10),
    how: fc.constantFrom("whole", "whole", "split", "by area", "vacant", "with its bay"),
    tenant: fc.nat(2),
    percent: fc.integer({ min: 1, max: 99 }),
  });
  const building = fc.record({
    rooms: fc.array(room, { minLength: 6, maxLength: 12 }),
    factors: fc.array(fc.constantFrom("", "", "50%", "184/365"), { minLength: 3, maxLength: 3 }),
    cents: fc.integer({ min: 1, max: 1e8 }),
  });
  for (const [index, { rooms, factors, cents }] of fc.sample(building, { seed: 1, numRuns: 10 }).entries()) {
    const model = `random ${index}`;
    const tenants = ["1.1", "1.10", "Café"];
    const records = rooms.map(({ area, how }, n) => [
      space(100 + 10 * n, `R${n}`, area),
      how === "with its bay"
        ? [
            space(104 + 10 * n, `Bay${n}`, area / 2),
            `#${108 + 10 * n}=IFCRELAGGREGATES(@,$,$,$,#${100 + 10 * n},(#${104 + 10 * n}));`,
          ]
        : [],
    ]);
    const rowsWith = (whole) => [
      ...tenants.map((name, n) => `${within},${name},${factors[n]}`),
      ...rooms.flatMap(({ how, tenant, percent }, n) => {
        // Each tenant has one room to itself, for `by area` to go by.
        if (n < 3) return [`${tenants[n]},R${n},${whole}`];
        if (how === "split")
          return [`${tenants[tenant]},R${n},${percent}%`, `${tenants.at(tenant - 1)},R${n},${100 - percent}%`];
        if (how === "by area") return tenants.map((name) => `${name},R${n},by area`);
        if (how === "vacant") return [];
        return [`${tenants[tenant]},R${n},${whole}`, ...(how === "whole" ? [] : [`${tenants[tenant]},Bay${n},`])];
      }),
    ];
    const ask = (query, more = {}) => sheaf.query(query, { model, within, ...more });
    await sheaf.put(model, step(records));
    await setSheet(model, csv(rowsWith("")));
    const statement = await ask("tenant-statement", { cost: cents / 100 });
    const shares = await ask("rental-shares");
    const allocation = (await ask("allocation")).filter(({ floorKind }) => floorKind === "room");

    expect(pick(statement, "group").flat()).toEqual(tenants);
    expect(sum(statement.map(({ cost }) => Math.round(100 * cost)))).toBe(cents);
    expect(sum(shares.map(({ percent }) => percent))).toBeCloseTo(100, 9);
    expect(sum(allocation.map(({ area, allocated }) => area * allocated))).toBeCloseTo(shares[0].base, 8);
    expect(sum(statement.map(({ total }) => total))).toBeCloseTo(
      sum(rooms.map(({ area, how }, n) => (n < 3 || how !== "vacant" ? area : 0))),
      8,
    );
    statement.forEach(({ total, percent, cost }, n) => {
      expect([total, percent]).toEqual([expect.closeTo(shares[n].area, 8), expect.closeTo(shares[n].percent, 8)]);
      expect(Math.abs(100 * cost - (cents * percent) / 100)).toBeLessThan(1);
    });

    await setSheet(model, csv(rowsWith("100%").reverse()));
    const figures = (rows) =>
      pick(rows, "exclusive", "common", "cost")
        .flat()
        .map((figure) => figure.toFixed(7));
    expect(figures(await ask("tenant-statement", { cost: cents / 100 }))).toEqual(figures(statement));
  }
});

test("a renamed room keeps its rows in the next revision, in an export and after restoring", async () => {
  const renamed = rental().replace("'Corridor'", "'Hallway'");
  await sheaf.put("renamed", rental());
  await setSheet("renamed", csv(["Tenant A,Corridor,90%", "Tenant B,Corridor,10%"]));
  await sheaf.put("renamed", renamed);
  const exported = join(scratch, "exported.ifc");
  await sheaf.use(exportToFile, sheaf.key("renamed"), exported);
  await sheaf.import(exported, { model: "exported" });
  await sheaf.runJobs(restoreRevision, sheaf.key("renamed"), 3);
  for (const model of ["renamed", "exported"])
    expect(pick(await sheaf.query("tenant-statement", { model, within }), "total")).toEqual([[68], [32]]);
});

test("of two edits from one revision, only the first is saved, also where both wait in the queue", async () => {
  const own = new InProcess();
  await own.put("both.ifc", rental());
  const idle = await own.serve({ withWorker: false });
  const send = (tenant) =>
    idle.json(`${idle.modelPath("both.ifc")}/letting`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ revision: 1, within, edits: [{ spaces: [10], shares: [{ tenant, share: "plain" }] }] }),
    });
  const jobs = [await send("First"), await send("Second")];
  await own.worker();
  expect(await Promise.all(jobs.map(({ id }) => idle.finished(id)))).toMatchObject([
    { status: "imported" },
    { error: { code: "REFUSED" } },
  ]);
  expect((await send("Third")).error.message).toMatch(/start from revision 1, and someone has made revision 2/);
  expect(pick(await own.models(), "revision", "uploadError")).toEqual([[2, null]]);
});

test("a statement is a workbook or a page, with a total, each tenant's rooms and its warnings, and users' text stays text", async () => {
  const name = "=1+1 <script>x</script> [a]/b";
  await sheaf.put("sent", rental(0.6, [space(60, "Store", 9)]).replace("Tenant A", name));
  const write = (file) =>
    sheaf.command.here("statement", "sent", "--within", within, "--cost", "1000", "--output", join(scratch, file));
  expect((await write("sent.xlsx")).stderr).toMatch(/Store.*\[ROOMS_UNALLOCATED\].*for 2 tenants, from revision 1/s);
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(join(scratch, "sent.xlsx"));
  const [summary, first] = workbook.worksheets.map((sheet) => sheet.getSheetValues().map((row) => row?.slice(1)));
  expect(workbook.worksheets).toHaveLength(3);
  expect(summary).toContainEqual([name, 50, 12, 62, 0.62, 620]);
  expect(summary).toContainEqual(["Total", 80, 20, 100, 1, 1000]);
  expect(summary.join()).toMatch(/revision 1 of 20.*ROOMS_UNALLOCATED/);
  expect(first.find((row) => row?.[0] === "Corridor").slice(3)).toEqual([20, 0.6, 12]);

  await write("sent.html");
  const html = readFileSync(join(scratch, "sent.html"), "utf8");
  expect(html).toMatch(/620\.00.*1,000\.00.*ROOMS_UNALLOCATED/s);
  expect(html).not.toMatch(/<script|https?:|0000000000000/);
  expect((await write("sent.pdf")).status).toBe(2);
});
