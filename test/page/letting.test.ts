import { expect, test } from "vitest";
import { button, cellsOf, downloaded, expectSound, openPage, usePages } from "../support/browser.ts";
import { school } from "../support/cobie.ts";
import { InProcess } from "../support/in-process.ts";
import { eventually, pick } from "../support/sheaf.ts";
import { box, step } from "../support/step.ts";

const sheaf = new InProcess();
const pages = usePages(sheaf);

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
  await page.getByText("Enter goes on to the tenant").waitFor();
}
async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("a building is let by mouse and keyboard, its statement has those numbers, and a second editor is told", async () => {
  await pages.server.upload("court", SHOPS);
  const [page, other] = [
    await openPage(pages.browser, pages.server.url),
    await openPage(pages.browser, pages.server.url),
  ];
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
  expect(pick(await pages.server.query("portfolio", { model: "court" }), "area", "revision")).toEqual([[100, 2]]);

  await button(other, "Save 1 change").click();
  await other.getByText(/someone has made revision 2 since/).waitFor();
  await button(other, "Put mine on top").click();
  await hasTotals(other, [
    ["Archive", "10.00"],
    ["Bakery", "75.00"],
    ["Clinic", "25.00"],
  ]);
});

test("a COBie workbook is taken by the page, and its rooms are let from a list", async () => {
  const page = await openPage(pages.browser, pages.server.url);
  await page.goto(`/?portfolio=${sheaf.portfolio}`);
  const file = { name: "school.xlsx", mimeType: "application/octet-stream", buffer: school({ Zone: undefined }) };
  await page.getByLabel("Choose files").setInputFiles(file);
  await page.getByText("imported: revision 1").waitFor();
  await page.goto(path.replace("court", "school.xlsx"));
  await page.getByLabel("Filter the rooms").fill("10");
  await button(page, "Select these").click();
  await give(page, "Club");
  await page.getByLabel("Filter the rooms").fill("");
  await room(page, /^Store/).press("Enter");
  await page.keyboard.type("Caterer\n");
  await eventually(async () =>
    expect(await cellsOf(page.getByRole("table", { name: "Rooms without a shape" }))).toEqual([
      ["101 Classroom", "100.00 m²", "Club"],
      ["102 Office", "50.00 m²", "Club"],
      ["Store, cold Storage", "25.00 m²", "Caterer"],
    ]),
  );
  await expectSound(page);
});
