import { readFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  cellsOf,
  downloaded,
  executablePath,
  expectSound,
  launch,
  openPage,
  skipWithoutBrowser,
} from "../support/browser.ts";
import { eventually, pick, Sheaf } from "../support/sheaf.ts";
import { box, hall, rental, save, scratch, space, step } from "../support/step.ts";

const sheaf = new Sheaf();
let server;
beforeAll(async () => {
  server = await sheaf.serve();
  return () => server.stop();
});

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const csv = (rows) => ["zone,member,share", ...rows].join("\n");
const setSheet = async (model, sheet) => {
  const { error } = await server.send(`${server.modelPath(model)}/shares`, sheet);
  expect(error).toBeNull();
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
  for (const [place, { rooms, factors, cents }] of fc.sample(building, { seed: 1, numRuns: 10 }).entries()) {
    const model = `random ${place}`;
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
    const ask = (query, more = {}) => server.query(query, { model, within, ...more });
    await server.upload(model, step(records));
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

test("a statement has 5,000 tenants, and says how many rooms its lists leave out", async () => {
  await server.upload("mall", hall(6_000, 10));
  const rows = Array.from({ length: 5_000 }, (_, n) => [
    `${within},T${n},`,
    `T${n},Room ${104 + 4 * n},`,
    `T${n},Room 100,by area`,
  ]);
  await setSheet("mall", csv(rows.flat()));
  const answer = await server.query("tenant-statement", { model: "mall", within, cost: 100.01, format: "answer" });
  expect(answer.rows).toHaveLength(5_000);
  expect(sum(answer.rows.map(({ cost }) => Math.round(100 * cost)))).toBe(10_001);
  expect(sum(answer.rows.map(({ unallocated }) => unallocated.length))).toBeLessThanOrEqual(100_000);
  expect(answer.rows[0].unallocatedCount).toBe(999);
  expect(answer.warnings.find(({ code }) => code === "ROOMS_UNALLOCATED").message).toMatch(/and 993 more/);
});

test("a renamed room keeps its rows in the next revision, in an export and after restoring", async () => {
  const renamed = rental().replace("'Corridor'", "'Hallway'");
  await server.upload("renamed", rental());
  await setSheet("renamed", csv(["Tenant A,Corridor,90%", "Tenant B,Corridor,10%"]));
  await server.upload("renamed", renamed);
  await server.upload("exported", await (await server.call(`${server.modelPath("renamed")}/export`)).text());
  await server.send(`${server.modelPath("renamed")}/restore?revision=3`, undefined, "POST");
  for (const model of ["renamed", "exported"])
    expect(pick(await server.query("tenant-statement", { model, within }), "total")).toEqual([[68], [32]]);
});

test("of two edits from one revision, only the first is saved, also where both wait in the queue", async () => {
  const own = new Sheaf();
  await own.import(save("both.ifc", rental()));
  const idle = await own.serve("--no-worker");
  onTestFinished(() => idle.stop());
  const send = (tenant) =>
    idle.json(`${idle.modelPath("both.ifc")}/letting`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ revision: 1, within, edits: [{ spaces: [10], shares: [{ tenant, share: "plain" }] }] }),
    });
  const jobs = [await send("First"), await send("Second")];
  const worker = await own.worker();
  onTestFinished(() => worker.stop());
  expect(await Promise.all(jobs.map(({ id }) => idle.finished(id)))).toMatchObject([
    { status: "imported" },
    { error: { code: "REFUSED" } },
  ]);
  expect((await send("Third")).error.message).toMatch(/start from revision 1, and someone has made revision 2/);
  expect(pick(await own.rows("models"), "revision", "uploadError")).toEqual([[2, null]]);
});

test("a statement is a workbook or a page, with a total, each tenant's rooms and its warnings, and users' text stays text", async () => {
  const name = "=1+1 <script>x</script> [a]/b";
  await server.upload("sent", rental(0.6, [space(60, "Store", 9)]).replace("Tenant A", name));
  const write = (file) =>
    sheaf.here("statement", "sent", "--within", within, "--cost", "1000", "--output", join(scratch, file));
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

describe("on the plan", () => {
  skipWithoutBrowser();
  let browser;
  beforeAll(async () => void (browser = executablePath && (await launch())));
  afterAll(() => browser?.close());

  /** Five rooms in a row, each 4 m deep: of 40, 20, 20, 20 and 10 m². */
  const SHOPS = step(
    [
      ["West", 0, 10],
      ["Middle", 10, 5],
      ["Lobby", 15, 5],
      ["East", 20, 5],
      ["Store", 25, 2.5],
    ].map(([name, x, width], n) => box(10 + 10 * n, "IFCSPACE", { x, width, name })),
  );
  const path = `/model/letting?${new URLSearchParams({ portfolio: sheaf.portfolio, model: "court" })}`;
  const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
  const room = (page, name) => page.getByRole("checkbox", { name });
  const hasTotals = (page, rows) =>
    eventually(async () =>
      expect(
        (await cellsOf(page.getByRole("table", { name: "Tenants" }))).map(([name, area]) => [name.trim(), area]),
      ).toEqual(rows),
    );
  async function give(page, tenant) {
    await page.getByRole("combobox", { name: "Tenant", exact: true }).fill(tenant);
    await page.keyboard.press("Enter");
    await page.getByText("Click or drag").waitFor();
  }
  async function middleOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  test("a building is let by mouse and keyboard, its statement has those numbers, and a second editor is told", async () => {
    await server.upload("court", SHOPS);
    const [page, other] = [await openPage(browser, server.url), await openPage(browser, server.url)];
    await Promise.all([page.goto(path), other.goto(path)]);
    await room(other, /^Store/).click();
    await give(other, "Archive");

    // An edit that is made while the last is still under way must not be lost.
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await room(page, /^West/).waitFor();
    await page.route("**/letting/preview", (route) => held.then(() => route.continue()));
    await page.mouse.move(...(await middleOf(room(page, /^West/))));
    await page.mouse.down();
    await page.mouse.move(...(await middleOf(room(page, /^Middle/))), { steps: 5 });
    await page.mouse.up();
    await give(page, "Bakery");
    await room(page, /^East/).focus();
    await page.keyboard.press("Space");
    await give(page, "Clinic");
    release();
    await hasTotals(page, [
      ["Bakery", "60.00"],
      ["Clinic", "20.00"],
    ]);

    await button(page, "Select vacant").click();
    await button(page, "Share").click();
    await hasTotals(page, [
      ["Bakery", "82.50"],
      ["Clinic", "27.50"],
    ]);
    await page.keyboard.press("Control+z");
    await hasTotals(page, [
      ["Bakery", "60.00"],
      ["Clinic", "20.00"],
    ]);
    await room(page, /^Lobby/).click();
    await button(page, "Share").click();
    await hasTotals(page, [
      ["Bakery", "75.00"],
      ["Clinic", "25.00"],
    ]);
    await room(page, /^Store/).click();
    await button(page, "Exclude").click();
    await room(page, /^Store.*Excluded/).waitFor();
    await expectSound(page);
    await button(page, "Save 4 changes").click();

    await page.getByRole("link", { name: "Go on to the statement" }).click();
    await page.getByLabel("Cost").fill("1000");
    await button(page, "Divide").click();
    const html = String(await downloaded(page, button(page, /Statement, page/)));
    expect(html.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ")).toContain(
      "Bakery 60.00 15.00 75.00 75.00% 750.00 Clinic 20.00 5.00 25.00 25.00% 250.00 Total 80.00 20.00 100.00 100.00% 1,000.00",
    );
    expect(html.match(/<use /g)).toHaveLength(2);
    expect(pick(await server.query("portfolio", { model: "court" }), "area", "revision")).toEqual([[100, 2]]);

    await button(other, "Save 1 change").click();
    await other.getByText(/someone has made revision 2 since/).waitFor();
    await button(other, "Put mine on top").click();
    await hasTotals(other, [
      ["Archive", "10.00"],
      ["Bakery", "75.00"],
      ["Clinic", "25.00"],
    ]);
  });
});
