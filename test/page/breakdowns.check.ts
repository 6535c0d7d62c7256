import { beforeAll, expect, test } from "vitest";
import { cellsOf, executablePath, expectSound, openPage, usePages } from "../support/browser.ts";
import { InProcess } from "../support/in-process.ts";
import { PLANT } from "../support/plant.ts";
import { eventually } from "../support/sheaf.ts";
import { box, rental, step } from "../support/step.ts";

const sheaf = new InProcess();
const pages = usePages(sheaf);
beforeAll(async () => {
  if (!executablePath) return;
  await pages.server.upload("plant", PLANT);
});
const view = (name, model = "plant") => `/model/${name}?${new URLSearchParams({ portfolio: sheaf.portfolio, model })}`;
const hasRows = (page, name, rows) =>
  eventually(async () => expect(await cellsOf(page.getByRole("table", { name, exact: true }))).toEqual(rows));

test("a bar leads to its rooms, and a room to its properties; loose zones are no tenants; a twin is named", async () => {
  const page = await openPage(pages.browser, pages.server.url);
  await page.goto(`/?portfolio=${sheaf.portfolio}`);
  await page.getByLabel("By", { exact: true }).selectOption("storey");
  await page.getByRole("list", { name: "Floor area" }).getByRole("button", { name: "Ground" }).click();
  await hasRows(page, "Rooms", [
    ["Hall", "", "Ground", "plant", "circulation", "name", "120.00"],
    ["Shop", "", "Ground", "plant", "retail", "name", "80.00"],
  ]);
  await expectSound(page);
  expect(await page.locator("main").textContent()).not.toMatch(/tenant|twice/i);
  await page.getByRole("link", { name: "Hall" }).click();
  await hasRows(page, "Groups", [["Warm rooms", "IfcZone", "stated in the file", "1", "Hall → Warm rooms"]]);
  expect(await cellsOf(page.getByRole("table", { name: "Properties" }))).toContainEqual(["Qto.NetFloorArea", "120 m²"]);
  await expectSound(page);

  await pages.server.upload("copy", PLANT);
  await page.goto(`/?portfolio=${sheaf.portfolio}`);
  await page.getByText(/A building may count twice/).waitFor();
});

test("a combination shows its loads, and names its case without any", async () => {
  const page = await openPage(pages.browser, pages.server.url);
  await page.goto(view("loads"));
  await hasRows(page, "Loads", [["Crane", "Dead", "ForceZ -2,000 N", "1.5"]]);
  await page.getByText(/no load to the case Wind/).waitFor();
  await expectSound(page);
});

test("a slanted plan is upright, opens on the ground floor, and is coloured by any key", async () => {
  const floors = [
    ["Cellar", -3],
    ["Ground", 0],
  ].map(([name, z], n) => [
    box(100 + 20 * n, "IFCSPACE", { width: 20, z, name: `${name} hall` }).replace(
      /(IFCAXIS2PLACEMENT3D\(#\d+),\$,\$/,
      "$1,#90,#91",
    ),
    `#${110 + 20 * n}=IFCBUILDINGSTOREY(@,$,'${name}',$,$,$,$,$,.ELEMENT.,${z}.);#${111 + 20 * n}=IFCRELAGGREGATES(@,$,$,$,#${110 + 20 * n},(#${100 + 20 * n}));`,
  ]);
  await pages.server.upload("slanted", step(["#90=IFCDIRECTION((0.,0.,1.));#91=IFCDIRECTION((0.8,0.6,0.));", floors]));
  const page = await openPage(pages.browser, pages.server.url);
  await page.goto(view("plans", "slanted"));
  await page.getByLabel("Colour by").selectOption("storey");
  const { width, height } = await page
    .getByRole("img", { name: /^Ground hall.*Ground 100%/ })
    .locator(".floor")
    .evaluate((path) => {
      const { width, height } = path.getBBox();
      return { width, height };
    });
  expect(width / height).toBeCloseTo(5, 1);
  await page.getByText("turned 37° clockwise").waitFor();
  await expectSound(page);
});

test("at 390 px, a statement's figures and a search's answer are in view", async () => {
  await pages.server.upload("let", rental());
  const page = await openPage(pages.browser, pages.server.url, { viewport: { width: 390, height: 800 } });
  const cornerOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width, y + height];
  };
  await page.goto(`${view("shares", "let")}&cost=1000`);
  expect((await cornerOf(page.getByRole("cell", { name: "620.00" })))[0]).toBeLessThan(390);
  await page.goto(`/search?portfolio=${sheaf.portfolio}&text=valve`);
  const [right, bottom] = await cornerOf(page.getByRole("cell", { name: "SV → Water" }));
  expect([right < 390, bottom < 800]).toEqual([true, true]);
});
