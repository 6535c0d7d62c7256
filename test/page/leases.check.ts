import { addDays, today } from "@sheaf/core";
import { expect, test } from "vitest";
import yauzl from "yauzl";
import { button, downloaded, expectSound, hasRows, usePages } from "../support/browser.ts";
import { InProcess } from "../support/in-process.ts";
import { assign, box, step, zone } from "../support/step.ts";

const sheaf = new InProcess();
const pages = usePages(sheaf);
/** A shop of 60 m² and a loft of 40. */
const COURT = step([
  box(10, "IFCSPACE", { width: 15, name: "Front" }),
  box(20, "IFCSPACE", { x: 15, width: 10, name: "Back" }),
  [
    zone(40, "Shop"),
    zone(41, "Loft"),
    zone(42, "Lettable"),
    assign(50, [10], 40),
    assign(51, [20], 41),
    assign(52, [40, 41], 42),
  ],
]);

test("leases are edited beside the plan, the dashboard shows the one that ends, and a form gives the tenants' pages", async () => {
  await sheaf.put("court", COURT);
  const page = await pages.open("leases", "court");
  const ends = addDays(today(), 30);
  await page.getByRole("img", { name: /^Front/ }).click();
  await button(page, "Add a lease").click();
  await page.getByLabel("Tenant", { exact: true }).fill("Old Bakery");
  await page.getByLabel("To", { exact: true }).fill(ends);
  await button(page, "Save").click();
  await page.getByRole("img", { name: /^Front.*Old Bakery 100%/ }).waitFor();
  await expectSound(page);
  await page.getByLabel("On", { exact: true }).fill(addDays(ends, 1));
  await page.getByRole("img", { name: /^Front.*Vacant 100%/ }).waitFor();

  await page.getByRole("link", { name: "Service charge" }).click();
  await page.getByLabel("From", { exact: true }).fill(addDays(ends, -2));
  await page.getByLabel("To", { exact: true }).fill(addDays(ends, 1));
  await page.getByLabel("Costs", { exact: true }).fill("cost,amount,units\nHeating\t1.000,00 €\nLift\t50\tLoft");
  await page
    .getByLabel("Choose a file of payments")
    .setInputFiles({ name: "paid.csv", mimeType: "text/csv", buffer: Buffer.from("tenant,amount\nOld Bakery,400") });
  await page.getByText("Payments: paid.csv").waitFor();
  await button(page, "Divide the costs").click();
  await hasRows(page, "Units and costs", [
    ["Loft", "40.00", "400.00", "50.00", "450.00"],
    ["Shop", "60.00", "600.00", "–", "600.00"],
  ]);
  await hasRows(page, "Balances", [
    ["Landlord", "150.00", "0.00", "150.00"],
    ["Loft", "450.00", "0.00", "450.00"],
    ["Old Bakery", "450.00", "400.00", "50.00"],
  ]);
  await expectSound(page);
  const names = [];
  for await (const entry of (
    await yauzl.fromBufferPromise(await downloaded(page, button(page, /The tenants' pages/)))
  ).eachEntry())
    names.push(entry.fileName);
  expect(names).toEqual(["service-charge.xlsx", "Landlord.html", "Loft.html", "Old Bakery.html"]);
  await page.getByLabel("From", { exact: true }).fill("2020-01-01");
  await page.getByRole("table", { name: "Balances" }).waitFor({ state: "detached" });

  await page.goto(`/?portfolio=${sheaf.portfolio}`);
  await hasRows(page, "Leases that end soon", [["Shop", "court", "60.00", "Old Bakery", ends, "", ""]]);
});

test("letting renames a tenant, asks of a slip, is not lost sight of, and outlives neither its model nor a typed cost", async () => {
  await sheaf.put("wing", COURT);
  const page = await pages.open("letting", "wing");
  page.once("dialog", (dialog) => dialog.accept("Bakery"));
  await button(page, "Rename Shop").click();
  await button(page, "Rename Bakery").waitFor();
  await page.getByRole("checkbox", { name: /^Back/ }).click();
  await page.getByRole("combobox", { name: "Tenant", exact: true }).fill("Bakery.");
  await page.keyboard.press("Enter");
  await button(page, "Give to Bakery").click();
  await button(page, "Remove Loft").click();
  await button(page, "Save 3 changes").waitFor();
  await page.getByRole("link", { name: "Rental shares" }).click();
  await page.getByText("Letting has 3 unsaved changes").waitFor();
  await page.getByLabel("Cost").fill("500");
  expect(String(await downloaded(page, button(page, /Statement, page/)))).toMatch(/300\.00.*500\.00/s);
  await page.getByRole("cell", { name: "300.00" }).waitFor();

  await sheaf.remove("wing");
  await sheaf.put("wing", COURT.replace("Loft", "Attic"));
  await page.reload();
  await page.getByRole("link", { name: "Letting", exact: true }).click();
  await page.getByText("They are dropped").waitFor();
  await button(page, "Remove Attic").click();
  await button(page, "Save 1 change").click();
  await page.getByRole("link", { name: "Go on to the statement" }).click();
  await button(page, "Remove the sheet").click();
  await page.getByRole("dialog").getByText("The share sheet's 2 rows go").waitFor();
  await expectSound(page);
  await page.keyboard.press("Escape");

  await sheaf.put("wing", COURT.replace("Loft", "Attic").replace("Back", "Yard"));
  await page.goto(pages.pathOf("revisions", "wing"));
  await button(page, "Restore").last().click();
  await page.getByRole("dialog").getByText("The building's file goes back").waitFor();
  await button(page, "Only its share sheet").click();
  await page.getByRole("cell", { name: "sheet restores revision 1" }).waitFor();
});
