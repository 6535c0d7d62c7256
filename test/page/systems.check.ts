import { beforeAll, expect, test } from "vitest";
import { cellsOf, downloaded, executablePath, expectSound, openPage, usePages } from "../support/browser.ts";
import { element } from "../support/equipment.ts";
import { InProcess } from "../support/in-process.ts";
import { eventually, pick } from "../support/sheaf.ts";
import { box, save, step } from "../support/step.ts";

const sheaf = new InProcess();
const pages = usePages(sheaf);

/** A small box at `x`, with the properties of `element`. */
const placed = (id, className, name, x, properties) => [
  box(id, className, { x, width: 0.4, depth: 0.4, height: 0.4, name }),
  element(id + 10, className, name, properties)
    .slice(1)
    .map((record) => record.replace(`(#${id + 10}),`, `(#${id}),`)),
];
const HOUSE = step([
  [box(10, "IFCSPACE", { width: 5, name: "Kitchen" }), box(20, "IFCSPACE", { x: 5, width: 5, name: "Hall" })],
  placed(100, "IFCOUTLET", "Socket", 2, { Panel: "DB-1", Circuit: "3", Serial: "S-17" }),
  placed(200, "IFCELECTRICDISTRIBUTIONBOARD", "Board", 7, { "Panel Name": "DB-1" }),
  placed(300, "IFCLAMP", "Lamp", 3, {}),
  "#400=IFCLAMPTYPE(@,$,'Bulb');#401=IFCRELDEFINESBYTYPE(@,$,$,$,(#300),#400);",
]);
beforeAll(async () => {
  if (!executablePath) return;
  await sheaf.put("house", HOUSE, { shares: save("flats.csv", "zone,member\nFlat A,Kitchen\nLettable,Flat A") });
});

const objectAt = (stepId) =>
  `/model/object?${new URLSearchParams({ portfolio: sheaf.portfolio, model: "house", stepId })}`;
const table = (page, name) => page.getByRole("table", { name, exact: true });
const hasRows = (page, name, rows) => eventually(async () => expect(await cellsOf(table(page, name))).toEqual(rows));

test("goes from a socket to its circuit, its board and the flat", async () => {
  const page = await openPage(pages.browser, pages.server.url);
  await page.goto(objectAt(100));
  await hasRows(page, "Systems", [
    ["DB-1 / 3", "from a property", "Board", ""],
    ["DB-1", "from a property", "Board", "DB-1 / 3"],
  ]);
  await table(page, "Systems").getByRole("link", { name: "DB-1 / 3" }).click();
  await page.getByLabel("A property to show").fill("Set.Serial");
  await page.keyboard.press("Enter");
  await hasRows(page, "Equipment", [["", "Socket", "", "Kitchen", "lies in it", "", "from a property", "S-17"]]);
  await page.locator(".cut-off-plan").getByRole("link", { name: "Socket" }).waitFor();
  await expectSound(page);
  const csv = await downloaded(
    page,
    page.getByRole("region", { name: "Equipment of" }).getByRole("button", { name: "CSV" }),
  );
  expect(csv.toString()).toMatch(/,Set\.Serial,.*\r\n.*,S-17,.*,property,/);

  await page.getByRole("link", { name: "Board", exact: true }).click();
  await hasRows(page, "Circuits", [["DB-1 / 3", "1", "Kitchen", "from a property"]]);
  await hasRows(page, "Zones that are cut off", [["Flat A", "20.00", "Kitchen"]]);
  await expectSound(page);
});

test("an element in no system gets one, and is taken out again from a room's list", async () => {
  const page = await openPage(pages.browser, pages.server.url);
  await page.goto(objectAt(400));
  await table(page, "Occurrences").getByRole("link", { name: "Lamp" }).click();
  await page.getByText("It is in no system").waitFor();
  await page.getByRole("combobox", { name: "System" }).fill("Lighting");
  await page.keyboard.press("Enter");
  await hasRows(page, "Systems", [["Lighting", "by the share sheet"]]);

  await page.getByRole("link", { name: "Kitchen" }).first().click();
  await page.getByRole("checkbox", { name: "Choose Lamp" }).check();
  await page.getByRole("combobox", { name: "System" }).fill("Lighting");
  await page.getByRole("button", { name: "Take out" }).click();
  await page.getByText("Saved as revision 3").waitFor();
  await expectSound(page);
  expect(await sheaf.query("systems-containing", { object: "Lamp" })).toEqual([]);
});

test("the results of a search go into a system", async () => {
  const page = await openPage(pages.browser, pages.server.url);
  await page.goto(`/search?portfolio=${sheaf.portfolio}&text=lamp`);
  await page.getByRole("checkbox", { name: "Choose all" }).check();
  await page.getByRole("combobox", { name: "System" }).fill("DB-1 / 3");
  await page.getByRole("button", { name: "Put into" }).click();
  await page.getByText("Saved as revision").waitFor();
  await expectSound(page);
  expect(pick(await sheaf.query("affected", { object: "Board" }), "terminal", "source")).toEqual([
    ["Lamp", "sheet"],
    ["Socket", "property"],
  ]);
});
