import { beforeAll, expect, test } from "vitest";
import { cellsOf, downloaded, executablePath, expectSound, openPage, usePages } from "../support/browser.ts";
import { InProcess } from "../support/in-process.ts";
import { eventually } from "../support/sheaf.ts";
import { rental, save, space, step } from "../support/step.ts";

const sheaf = new InProcess();
const pages = usePages(sheaf);
beforeAll(async () => {
  if (!executablePath) return;
  await pages.server.upload("tower", rental());
  await pages.server.upload("barn", step([space(100, "1", 30, "Büro"), space(110, "2", 20, "X9")]));
});

test("a fact sheet stacks and filters the dashboard, a bar gives its rooms, and a room is given a use", async () => {
  const page = await openPage(pages.browser, pages.server.url);
  const hasBars = (name, texts) =>
    eventually(async () =>
      expect(await page.getByRole("list", { name }).getByRole("listitem").allTextContents()).toEqual(texts),
    );
  const firstCells = async (name) =>
    (await cellsOf(page.getByRole("table", { name, exact: true }))).map(([cell]) => cell);
  await page.goto(`/?portfolio=${sheaf.portfolio}`);
  await hasBars("Efficiency", ["tower80.00%", "barnunknown"]);
  await page
    .getByText("Upload a fact sheet")
    .setInputFiles(save("regions.csv", "building,region\ntower,North\nbarn,<b>South</b>"));
  await page.getByText("regions.csv: 2 rows, for 2 buildings").waitFor();
  await page.getByLabel("Stacked by").selectOption("region");
  await page.getByRole("img", { name: "North: 80.00 m²; <b>South</b>: 30.00 m²" }).waitFor();

  await page.getByLabel("Filter").fill("region = *south*");
  await page.getByLabel("Filter").press("Enter");
  await page.reload();
  await hasBars("Floor area", ["office30.00 m²", "No use20.00 m²"]);
  await expectSound(page);
  expect([await firstCells("Readiness"), await firstCells("What changed"), await firstCells("Models")]).toEqual([
    ["barn Give its rooms a use, in a fact sheet."],
    ["barn"],
    ["barn"],
  ]);
  await page.getByRole("list", { name: "Floor area" }).getByRole("button", { name: "office" }).click();
  const rooms = page.getByRole("region", { name: "Rooms: office" });
  const lines = String(await downloaded(page, rooms.getByRole("button", { name: "CSV" })))
    .trim()
    .split("\n");
  expect(lines.slice(1)).toEqual([expect.stringContaining("barn,1,Büro,,30,office,name")]);

  await page.getByLabel("Use of X9").selectOption("plant");
  await page.getByRole("button", { name: "Save 1 use" }).click();
  await hasBars("Efficiency", ["barn60.00%"]);
  await eventually(async () =>
    expect(await firstCells("Fact sheets")).toEqual(["regions.csv", "uses-from-the-page.csv"]),
  );
  await expectSound(page);
});
