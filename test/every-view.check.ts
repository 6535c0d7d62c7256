import { afterAll, beforeAll, test } from "vitest";
import { executablePath, expectSound, launch, openPage, skipWithoutBrowser } from "./support/browser.ts";
import { InProcess } from "./support/in-process.ts";
import { assign, rental } from "./support/step.ts";

skipWithoutBrowser();
const sheaf = new InProcess();
let server, browser;
const view = (name, model = "harbour-house.ifc") =>
  `/model/${name}?${new URLSearchParams({ portfolio: sheaf.portfolio, model })}`;

beforeAll(async () => {
  if (!executablePath) return;
  [server, browser] = await Promise.all([sheaf.serve(), launch()]);
  await sheaf.import("examples/harbour-house.ifc");
  await sheaf.import(["examples/quay-works-rooms.ifc", "examples/quay-works-heating.ifc"], { building: "Quay" });
  await sheaf.put("cut.ifc", rental().slice(0, 400));
  // This model has a cycle of groups, and a name that looks like markup.
  await sheaf.put(
    "faulty.ifc",
    rental(0.6, [assign(60, [42], 40, 0.5)]).replace("Tenant A", "<img src=x onerror=alert(1)>"),
  );
});
afterAll(() => browser?.close());

test.each([
  ["light and wide", {}],
  ["dark and narrow", { colorScheme: "dark", viewport: { width: 375, height: 700 } }],
])("every view opens from its URL, %s", async (_, options) => {
  const page = await openPage(browser, server.url, options);
  const views = [
    "plans",
    "letting",
    "shares",
    "leases",
    "charge",
    "groups",
    "loads",
    "findings",
    "revisions",
    "activity",
  ].flatMap((name) => [view(name), view(name, "faulty.ifc")]);
  const objects = [];
  for (const text of ["V-411", "Supply pipe", "Radiator 1.01", "1.03", "Eider Architects", "Panel radiator"]) {
    const [{ model, memberId }] = await sheaf.query("search", { text });
    objects.push(`${view("object", model)}&id=${encodeURIComponent(memberId)}`);
  }
  for (const path of [
    `/?portfolio=${sheaf.portfolio}`,
    "/search",
    `/search?portfolio=${sheaf.portfolio}&text=pipe`,
    `/queries/rollup?portfolio=${sheaf.portfolio}&run=1`,
    `/activity?portfolio=${sheaf.portfolio}`,
    "/tokens",
    ...objects,
    "/queries",
    "/queries/rollup",
    "/docs",
    "/jobs",
    "/nowhere",
    ...views,
  ]) {
    await page.goto(path);
    await expectSound(page);
  }
  await page.goto(view("plans", "absent"));
  await page.getByRole("alert").getByText('There is no model "absent"').waitFor();
});
