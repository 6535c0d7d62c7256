// What the page shows is what the library answers, with its doubts.
import { beforeAll, expect, test } from "vitest";
import { button, cellsOf, downloaded, expectSound, hasRows, usePages } from "../support/browser.ts";
import { InProcess } from "../support/in-process.ts";
import { assign, box, guid, rental, step, zone } from "../support/step.ts";

const sheaf = new InProcess();
const pages = usePages(sheaf);
const HEATING = "quay-works-heating.ifc";
const ROOMS = "quay-works-rooms.ifc";
const heading = (page, name) => page.getByRole("heading", { name, exact: typeof name === "string" });

async function openObject(text, model) {
  const [{ memberId }] = await sheaf.query("search", { text, model });
  return pages.open("object", model, { id: memberId });
}

beforeAll(async () => {
  await sheaf.import([`examples/${ROOMS}`, `examples/${HEATING}`], { building: "Quay" });
  await sheaf.setSheet(ROOMS, "zone,member,share\nFire zones,Compartment 1,\nCompartment 1,1.01,\n");
});

test("a query's limit holds for the screen and the download, and Run asks again", async () => {
  await sheaf.put("tower", rental());
  const page = await pages.goto(
    `/queries/objects?portfolio=${sheaf.portfolio}&model=tower&memberClass=IfcSpace&limit=2&run=1`,
  );
  await heading(page, "2 of 3 rows").waitFor();
  expect(await cellsOf(page.getByRole("table", { name: "Result" }))).toHaveLength(2);
  expect(
    String(await downloaded(page, button(page, "↓ CSV")))
      .trim()
      .split("\n"),
  ).toHaveLength(3);
  await sheaf.put("tower", rental(0.6, [box(70, "IFCSPACE", { width: 2 })]));
  await button(page, "Run").click();
  await heading(page, "2 of 4 rows").waitFor();
});

test("a valve's tenants are those of the whole that is let, and another choice stays in the address", async () => {
  const page = await openObject("V-411", HEATING);
  await heading(page, "Tenants that are cut off, in Lettable").waitFor();
  expect(await page.title()).toMatch(/^Supply valve, first floor west · /);
  await page.getByLabel("Within").selectOption("Fire zones");
  await page.reload();
  await heading(page, "Zones that are cut off, in Fire zones").waitFor();
  await hasRows(page, "Zones that are cut off", [["Compartment 1", expect.any(String), "1.01"]]);
});

test("a download that cannot hold a warning says so", async () => {
  const page = await openObject("V-411", HEATING);
  const card = page.getByRole("region", { name: /^Tenants that are cut off/ });
  await downloaded(page, button(card, "↓ XLSX"));
  await downloaded(page, button(card, "↓ CSV"));
  await expect
    .poll(() => card.getByRole("alert").allTextContents())
    .toEqual([
      expect.stringMatching(/^affected-zones.csv has no place for this warning.*1\.05.*\[ROOMS_WITHOUT_ZONE\]$/),
    ]);
  await expectSound(page);
});

test("an element in the wall between two rooms is in neither for certain, and one beside a room is near it", async () => {
  const socket = (id, x) =>
    box(id, "IFCFLOWTERMINAL", { x, z: 1, width: 0.1, depth: 0.1, height: 0.1, name: `Socket ${id}` });
  const rooms = [
    box(10, "IFCSPACE", { width: 4, name: "West" }),
    box(20, "IFCSPACE", { x: 4.2, width: 4, name: "East" }),
  ];
  await sheaf.put("wall", step([rooms, socket(30, 4.05), socket(40, -0.25)]));
  const page = await openObject("Socket 30", "wall");
  await page.getByText(/^(West or East|East or West)$/).waitFor();
  await page.getByText("It is about as near to each of the marked rooms.").waitFor();
  await (await openObject("Socket 40", "wall")).getByText("near West", { exact: true }).waitFor();
});

test("a saved address follows its object and its group to other step ids, and says when they have gone", async () => {
  const exported = (first, second, zoneId, more = []) =>
    step([
      box(first, "IFCSPACE", { width: 4, name: "Plant", globalId: 1001 }),
      box(second, "IFCSPACE", { x: 5, width: 4, name: "Store", globalId: 1002 }),
      [zone(zoneId, "Small"), assign(70, [first], zoneId), zone(60, "Large"), assign(71, [first, second], 60), more],
    ]);
  await sheaf.put("moved", exported(10, 20, 50, [zone(80, "Gone")]));
  const page = await pages.open("groups", "moved");
  const saved = {};
  for (const name of ["Gone", "Small"]) {
    await page.getByRole("list", { name: "Groups" }).getByRole("button", { name }).click();
    saved[name] = page.url();
  }
  saved.plant = await page.getByRole("table", { name: "Members" }).getByRole("link").getAttribute("href");
  await page.goto(pages.pathOf("object", "moved", { stepId: 10 }));
  await heading(page, "Plant").waitFor();
  expect(await page.getByText("only a step id").count()).toBe(0);

  await page.goto(`/search?portfolio=${sheaf.portfolio}&model=moved&text=IfcSpace`);
  await button(page, /^Store/).click();
  saved.search = page.url();

  await sheaf.put("moved", exported(20, 10, 55));
  for (const [address, text] of [
    [saved.plant, "Groups that contain Plant"],
    [saved.Small, "Small (IfcZone)"],
    [saved.Gone, 'no such group as "Gone"'],
    [pages.pathOf("groups", "moved", { group: 999 }), "no such group"],
    [pages.pathOf("object", "moved", { stepId: 10 }), "This address has only a step id"],
    [pages.pathOf("object", "moved", { id: guid(7), stepId: 10 }), "This object is no longer in the model"],
    [pages.pathOf("object", "moved", { stepId: "abc" }), "This address names no object"],
    [saved.search, "Groups that contain Store"],
    [`/jobs?portfolio=${sheaf.portfolio}&offset=500`, "The list ends after"],
  ]) {
    await page.goto(address);
    await page.getByText(text).waitFor();
  }
});

test("a combination that the file leaves empty is not known, and cases are shown without any combination", async () => {
  const loadGroup = (id, name, type) =>
    `#${id}=IFCSTRUCTURALLOADGROUP(@,$,'${name}',$,$,.${type}.,.NOTDEFINED.,.NOTDEFINED.,$,$);`;
  const cases = [loadGroup(10, "Dead", "LOAD_CASE"), loadGroup(11, "Snow", "LOAD_CASE")];
  const combinations = [loadGroup(20, "ULS 1", "LOAD_COMBINATION"), loadGroup(21, "ULS 2", "LOAD_COMBINATION")];
  await sheaf.put("frame", step([cases, combinations, assign(30, [10], 20, 1.35)]));
  const page = await pages.open("loads", "frame");
  await hasRows(page, "Factors", [
    ["Dead", "1.35", "not known"],
    ["Snow", "", "not known"],
  ]);
  await page.getByText(/does not say what is in 1 combination: ULS 2.*COMBINATION_UNKNOWN/).waitFor();
  await sheaf.put("frame", step(cases));
  await page.reload();
  await hasRows(page, "Load cases", [
    ["Dead", "", "0"],
    ["Snow", "", "0"],
  ]);
});

test("each of 130 values has a paint of its own, and a saved plan names its key and only its own storey's values", async () => {
  const rooms = Array.from({ length: 130 }, (_, index) =>
    box(100 + 10 * index, "IFCSPACE", { x: 2 * index, width: 2, name: `R${index}` }),
  );
  const attic = "#9000=IFCBUILDINGSTOREY(@,$,'Attic',$,$,$,$,$,$,9.);#9001=IFCRELAGGREGATES(@,$,$,$,#9000,(#100));";
  await sheaf.put("many", step([rooms, attic]));
  const page = await pages.open("plans", "many", { by: "name", storey: "none" });
  const svg = String(await downloaded(page, button(page, "↓ Save as SVG")));
  expect(svg).toContain("many, No storey, by name");
  expect(svg).not.toContain(">R0<");
  const patterns = await page.locator(".legend svg.swatch").evaluateAll((all) => all.map((one) => one.innerHTML));
  expect(new Set(patterns).size).toBe(129);
});

test("search takes words, pages and filters, and Back finds its place and a list's filter again", async () => {
  const page = await pages.goto(`/search?portfolio=${sheaf.portfolio}`);
  await page.getByRole("searchbox").fill("valve first floor west");
  await button(page, /^Supply valve, first floor west/).waitFor();
  await page.getByRole("searchbox").fill("ifc");
  await page.getByLabel("Model").fill(HEATING);
  await page.getByLabel("Class").fill("IfcFlowSegment");
  await button(page, "Next").click();
  await heading(page, /^51 to \d+ of \d+ objects$/).waitFor();
  await page.getByRole("list", { name: "Objects" }).getByRole("button").last().click();
  const chosen = await page.locator('.choices [aria-current="true"]').textContent();
  await page.getByRole("link", { name: "All about this IfcPipeSegment" }).click();
  await heading(page, "Where it runs").waitFor();
  await page.goBack();
  expect(await page.locator('.choices [aria-current="true"]').textContent()).toBe(chosen);

  await page.goto(pages.pathOf("groups", ROOMS));
  await page.getByLabel("Filter the groups").fill("eider");
  await button(page.getByRole("list", { name: "Groups" }), /Eider/).click();
  await page.getByRole("table", { name: "Members" }).getByRole("link").first().click();
  await page.goBack();
  expect(await page.getByLabel("Filter the groups").inputValue()).toBe("eider");
});

test("by keyboard alone, a leak in a room leads to its pipe, and on to the valves to shut", async () => {
  const page = await pages.goto(`/search?portfolio=${sheaf.portfolio}&model=${ROOMS}`);
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < 200 && !(await target.evaluate((one) => one === document.activeElement)); presses++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  }
  await page.getByRole("searchbox").waitFor();
  await page.keyboard.type("1.01");
  await tabTo(page.getByRole("link", { name: "All about this IfcSpace" }));
  await tabTo(
    page
      .getByRole("table", { name: "Pipes, ducts and cables in it" })
      .getByRole("link", { name: /^Supply pipe/ })
      .last(),
  );
  await page
    .getByRole("table", { name: "What must be shut if this leaks?" })
    .getByRole("link", { name: "Supply valve, first floor west" })
    .waitFor();
  const before = page.url();
  await tabTo(
    page
      .getByRole("region", { name: "Its network" })
      .getByRole("link", { name: /^Return pipe/ })
      .first(),
  );
  expect(page.url()).not.toBe(before);
  await expectSound(page);
});

test("on a phone, a failed job's reason and Retry are in view, and Give is within a screen of the plan", async () => {
  await sheaf.put(`${"a very long name ".repeat(12)}.ifc`, rental().slice(0, 400));
  const page = await pages.goto(`/jobs?portfolio=${sheaf.portfolio}&status=failed`, {
    viewport: { width: 390, height: 800 },
  });
  for (const part of [button(page, "Retry"), page.locator(".job-message")]) {
    const { x, width } = await part.boundingBox();
    expect(x + width).toBeLessThanOrEqual(390);
  }
  await page.goto(pages.pathOf("letting", ROOMS));
  const [plan, give] = [await page.locator(".zoomable > svg").boundingBox(), await button(page, "Give").boundingBox()];
  expect(give.y + give.height - plan.y).toBeLessThan(800);
});
