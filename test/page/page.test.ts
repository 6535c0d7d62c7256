import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  cellsOf,
  downloaded,
  executablePath,
  expectSound,
  launch,
  openPage,
  skipWithoutBrowser,
} from "../support/browser.ts";
import { InProcess } from "../support/in-process.ts";
import { eventually } from "../support/sheaf.ts";
import { assign, rental, save, scratch, step, zone } from "../support/step.ts";

const HOSTILE = "<img src=x onerror=alert(1)>";

describe("the page", () => {
  skipWithoutBrowser();
  const sheaf = new InProcess();
  let server, browser, page;
  const view = (name, model = "harbour-house.ifc") =>
    `/model/${name}?${new URLSearchParams({ portfolio: sheaf.portfolio, model })}`;
  const button = (name, within = page) => within.getByRole("button", { name, exact: true });
  const card = (name) => page.getByRole("region", { name });
  const hasRows = (name, rows) =>
    eventually(async () => expect(await cellsOf(page.getByRole("table", { name }))).toEqual(rows));

  beforeAll(async () => {
    if (!executablePath) return;
    // The built command serves the page here, as it does for users.
    [server, browser] = await Promise.all([sheaf.command.serve(), launch()]);
    await sheaf.command.import(
      "examples/harbour-house.ifc",
      save("faulty.ifc", rental(0.6, [assign(60, [42], 40, 0.5)]).replace("Tenant A", HOSTILE)),
    );
    page = await openPage(browser, server.url);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  test("a dropped file ends as the right percentages on its plan, and a share sheet changes them", async () => {
    await page.goto(`/?portfolio=${sheaf.portfolio}`);
    await page.getByText("Drop IFC files").waitFor();
    await page.evaluate(
      (text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "mill.ifc"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      readFileSync("examples/mill-yard.ifc", "utf8"),
    );
    await card("Models").getByRole("link", { name: "mill.ifc" }).waitFor();
    await expectSound(page);
    await card("Uploads").getByRole("link", { name: "mill.ifc" }).click();

    // The corridor is 21.8 by 2.3 m.
    const corridor = page.getByRole("img", { name: /^0.03 Corridor/ });
    const bands = () =>
      corridor
        .locator("pattern rect")
        .evaluateAll((rects) =>
          rects.map((rect) => Math.round((100 * rect.getAttribute("width")) / rect.parentNode.getAttribute("width"))),
        );
    await corridor.hover();
    expect(await page.getByRole("status", { name: "Room" }).textContent()).toMatch(
      /50.14 m² measured from its shape.*Canal Clinic 45%22.56 m².*Dynamo Labs 55%27.58 m²/,
    );
    expect(await bands()).toEqual([45, 55]);
    await page.getByRole("img", { name: /^0.05 Plant room.*Unallocated/ }).waitFor();
    const svg = String(await downloaded(page, button("↓ Save as SVG")));
    expect([svg.includes("45% · 55%"), svg.includes("Dynamo Labs</text>"), svg.includes("var(")]).toEqual([
      true,
      true,
      false,
    ]);
    await expectSound(page);

    await page.getByRole("link", { name: "Rental shares" }).click();
    const sheet = String(await downloaded(page, button("↓ CSV", card("Share sheet"))));
    const send = (text) => page.getByLabel("Upload a sheet").setInputFiles(save("edited.csv", text));
    await send(sheet.replace("0.03,45%", "0.03,45"));
    await card("Share sheet")
      .getByText(/Row \d+: the share 45 could be/)
      .waitFor();
    await send(sheet.replace("0.03,45%", "0.03,80%").replace("0.03,55%", "0.03,20%").replace("0.06,45%", "0.06,90%"));
    await eventually(async () => expect(await bands()).toEqual([80, 20]));
    await page.getByRole("img", { name: /^0.06 Washrooms.*Over-allocated/ }).waitFor();
    await page.getByText(/no basis for a bill: 0.06/).waitFor();
    await expectSound(page);

    await page.getByRole("link", { name: "Revisions" }).click();
    await eventually(async () =>
      expect(await cellsOf(page.getByRole("table", { name: "Changes" }))).toContainEqual([
        "factor changed",
        "Canal Clinic",
        "0.03",
        "0.45",
        "0.8",
      ]),
    );
    await expectSound(page);
    await button("Restore").click();
    await page.getByRole("dialog").getByRole("button", { name: "Restore" }).click();
    await page.getByRole("cell", { name: "3 current" }).waitFor();
  });

  test("a folder's models are uploaded by their paths; a bad one says why, and can be retried", async () => {
    for (const [name, text] of [
      ["north/good.ifc", step([])],
      ["cut.ifc", rental().slice(0, 600)],
      ["notes.txt", "x"],
    ])
      save(`folder/${name}`, text);
    await page.goto(`/?portfolio=${sheaf.portfolio}-empty`);
    await button("Import the examples").waitFor();
    await expectSound(page);
    await page.getByLabel("Choose a folder").setInputFiles(join(scratch, "folder"));
    for (const text of ["Skipped 1 other file", "was cut short", "imported: revision 1"])
      await page.getByText(text).waitFor();
    await card("Models").getByRole("link", { name: "north/good.ifc" }).waitFor();
    await button("Retry").click();
    await eventually(async () =>
      expect(await server.json("/api/jobs?status=failed")).toContainEqual(
        expect.objectContaining({ model: "cut.ifc", attempts: 2 }),
      ),
    );
    await expectSound(page);
  });

  test("the statement divides a cost, and the loads are a matrix", async () => {
    await page.goto(view("shares"));
    await page.getByLabel("Cost").fill("100");
    await page.keyboard.press("Enter");
    await eventually(async () =>
      expect((await cellsOf(page.getByRole("table", { name: "Statement" }))).map((row) => row[5])).toEqual([
        "52.89",
        "14.45",
        "14.86",
        "17.80",
      ]),
    );
    await page.goto(view("loads"));
    await hasRows("Factors", [
      ["Dead", "1", "1.35", "1.35", "0.9"],
      ["Imposed", "1", "1.5", "1.05", ""],
      ["Snow", "0.5", "0.75", "", ""],
      ["Wind", "0.6", "", "1.5", "-1.5"],
    ]);
  });

  test("by keyboard alone, a tag leads to its systems and their routes, and the plan zooms", async () => {
    await page.goto(`/search?portfolio=${sheaf.portfolio}`);
    await page.getByRole("searchbox").waitFor();
    await page.keyboard.type("v-101");
    const route = "Isolating valve, loop 1 → Heating loop 1";
    await hasRows(
      "Groups",
      [
        ["Heating loop 1", route],
        ["Heating riser", `${route} → Heating riser`],
        ["Heating", `${route} → Heating riser → Heating`],
      ].map(([name, way]) => [name, "IfcDistributionSystem", "stated in the file", "1", way]),
    );
    await expectSound(page);
    await page.goto(view("plans"));
    const plan = page.getByRole("group", { name: /Ground floor/ });
    const scale = () => plan.evaluate((svg) => svg.firstElementChild.getCTM().a);
    await plan.focus();
    const before = await scale();
    await page.keyboard.press("+");
    expect((await scale()) / before).toBeCloseTo(1.4);
    await page.keyboard.press("Tab");
    await page.getByRole("status", { name: "Room" }).getByText("stated as NetFloorArea").waitFor();
  });

  test("findings link to their objects, cycles are marked, and a name is only ever text", async () => {
    await page.goto(view("findings", "faulty.ifc"));
    await card("GROUP_CYCLE").getByRole("link", { name: HOSTILE }).first().click();
    await card(`Groups that contain ${HOSTILE}`).getByRole("link", { name: "Lettable" }).click();
    await page.getByText("× 0.5 cycle").waitFor();
    await card("Lettable (IfcZone)").getByRole("link", { name: "Corridor" }).waitFor();
    expect(await page.locator("main img").count()).toBe(0);
    expect((await server.call("/")).headers.get("content-security-policy")).toMatch(
      /^default-src 'none'; script-src 'self';/,
    );
    await expectSound(page);
  });

  test("a thousand groups are drawn, and one is found by its name", async () => {
    const groups = Array.from({ length: 1000 }, (_, n) => [
      zone(10 + n, `Group ${n}`),
      n > 0 ? assign(2000 + n, [10 + n], 10 + Math.floor((n - 1) / 6), 0.5) : [],
    ]);
    await server.upload("many", step(groups));
    await page.goto(view("groups", "many"));
    await eventually(async () => expect(await page.locator(".node").count()).toBe(1000));
    await page.getByLabel("Filter the groups").fill("group 166");
    await page.getByRole("button", { name: "Group 166" }).click();
    await hasRows(
      "Members",
      [997, 998, 999].map((n) => [`Group ${n}`, "IfcZone", "stated in the file", "0.5", "1"]),
    );
    const isInView = (node) =>
      ((box, frame) => box.top > frame.top && box.bottom < frame.bottom && box.width > 100)(
        node.getBoundingClientRect(),
        node.ownerSVGElement.getBoundingClientRect(),
      );
    await eventually(async () => expect(await page.locator(".node.selected").evaluate(isInView)).toBe(true));
  });

  test("any query runs from its form, sorts, downloads, and gives its Cypher", async () => {
    await page.goto(`/queries?portfolio=${sheaf.portfolio}&model=harbour-house.ifc`);
    await page.getByRole("link", { name: "rental-shares" }).click();
    await page.getByLabel("Within").fill("lettable");
    await button("Run").click();
    await button("Percent").click();
    await eventually(async () =>
      expect((await cellsOf(page.getByRole("table"))).map((row) => row[5])).toEqual([
        "14.45%",
        "14.86%",
        "17.80%",
        "52.89%",
      ]),
    );
    expect(String(await downloaded(page, button("↓ XLSX"))).slice(0, 2)).toBe("PK");
    await button("Copy").click();
    await button("Copied").waitFor();
    expect(await page.evaluate("navigator.clipboard.readText()")).toContain(
      readFileSync("dist/queries/rental-shares.cypher", "utf8"),
    );
    await page.reload();
    await card("4 rows").waitFor();
    await expectSound(page);
  });

  test("a failed upload is marked, and the view of jobs cancels and retries", async () => {
    const own = new InProcess();
    await own.import(save("dots.ifc", rental()), { model: ".." });
    await own.import(save("dots.ifc", "junk"), { model: ".." });
    await own.import(save("waits.ifc", rental()), { detach: true });
    const idle = await own.serve({ withWorker: false });
    const other = await openPage(browser, idle.url);
    await other.goto(`/model/revisions?portfolio=${own.portfolio}&model=..`);
    await other.getByText(/failed, so this is still revision 1.*not an IFC model/).waitFor();
    await other.goto(`/?portfolio=${own.portfolio}`);
    await other.getByRole("link", { name: "latest upload failed" }).click();
    const statuses = (expected) =>
      eventually(async () =>
        expect((await cellsOf(other.getByRole("table", { name: "Jobs" }))).map((row) => row[2])).toEqual(expected),
      );
    await statuses(["failed"]);
    await other.getByLabel("Status").selectOption("All");
    await statuses(["queued", "failed", "imported"]);
    await button("Cancel", other).click();
    await statuses(["cancelled", "failed", "imported"]);
    await button("Retry", other).last().click();
    await statuses(["cancelled", "queued", "imported"]);
    await expectSound(other);
  });

  test("the API's description is a page, with each route's parameters and fields", async () => {
    await page.goto("/api/docs");
    await page.getByText("/api/queries/tenant-statement").click();
    await eventually(async () =>
      expect(await cellsOf(page.getByRole("table", { name: "Answer 200 of queryTenantStatement" }))).toContainEqual([
        "common",
        "number | null",
        "its share of its other spaces",
      ]),
    );
    expect(await cellsOf(page.getByRole("table", { name: "Parameters of queryTenantStatement" }))).toContainEqual([
      "within",
      "string, in the query",
      "the zone that directly holds the tenants' zones",
    ]);
    await expectSound(page);
  });

  test("two files are chosen as one building, and a search for a valve leads to the tenants that it cuts off", async () => {
    const portfolio = `${sheaf.portfolio}-quay`;
    await page.goto(`/?portfolio=${portfolio}`);
    await page.getByLabel("As one building").fill("Quay Works");
    await page
      .getByLabel("Choose files")
      .setInputFiles(["rooms", "heating"].map((name) => `examples/quay-works-${name}.ifc`));
    await card("Uploads").getByText('"Quay Works" has 2 models: 82 elements located').waitFor();
    await page.goto(`/search?portfolio=${portfolio}`);
    await page.getByRole("searchbox").fill("V-411");
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "All about this IfcValve" }).click();

    // Eider has 1.01, 1.02 and 1.04, and 60% of the corridor's 50.14 m² and the kitchen's 32.64 m².
    await hasRows("Zones that are cut off", [
      ["Eider Architects", "221.79", "1.01; 1.02; 1.03; 1.04; 1.07"],
      ["Gannet Games", "33.11", "1.03; 1.07"],
    ]);
    await page.getByText("1 room in none of these zones is cut off too: 1.05").waitFor();
    const plan = card("What does this cut off?");
    const office = plan.getByRole("link", { name: "1.01 Open office, cut off" });
    const [room, radiator] = await Promise.all(
      [office, plan.getByRole("link", { name: "Radiator 1.01" })].map((one) => one.boundingBox()),
    );
    expect([radiator.x > room.x, radiator.x < room.x + room.width, radiator.y > room.y + room.height / 2]).toEqual([
      true,
      true,
      true,
    ]);
    expect([await plan.locator(".room.cut-off").count(), await plan.locator(".device").count()]).toEqual([6, 1]);
    await card("Its network").locator(".node.selected").waitFor();
    expect(await card("Its network").locator(".node.cut-off").count()).toBe(6);
    await expectSound(page);
    expect(String(await downloaded(page, button("↓ XLSX", card("Terminals that are cut off")))).slice(0, 2)).toBe("PK");

    await office.click();
    // The pump is a device, and also what its breaker stops. Both links lead to the engineer's model.
    const pumps = card("What does this depend on?").getByRole("link", { name: "Circulation pump", exact: true });
    await pumps.nth(1).waitFor();
    expect(new Set(await pumps.evaluateAll((links) => links.map((link) => link.href))).size).toBe(1);
    await pumps.first().click();
    await card("What does this cut off?").getByText("20", { exact: true }).first().waitFor();
    await expectSound(page);

    await card("Its network").getByRole("link", { name: "Breaker, circulation pump" }).dispatchEvent("click");
    await card("What does this cut off?").getByText("Pipes: 18 terminals, through the Circulation pump").waitFor();
    await card("What does this cut off?")
      .getByText("Air: 2 terminals, through the Circulation pump, in 0.01, 0.02")
      .waitFor();
    await card("Its network").locator(".node.stopped").getByText("Circulation pump").waitFor();
    expect(await page.getByRole("list", { name: "Media" }).getByRole("listitem").allTextContents()).toEqual([
      "Pipes",
      "Air",
      "Power",
    ]);
    await expectSound(page);
  });

  test("where a token is set, the page asks for it, and then offers the examples", async () => {
    const guarded = await new InProcess({ SHEAF_TOKEN: "open-sesame" }).serve();
    const other = await openPage(browser, guarded.url);
    await other.goto("/?portfolio=examples");
    await expectSound(other);
    for (const [typed, outcome] of [
      ["wrong", "The token is wrong"],
      ["open sesame…", "none has the character …"],
      ["open–sesame", "No models yet"],
    ]) {
      await other.getByLabel("Token").fill(typed);
      await other.keyboard.press("Enter");
      await other.getByText(outcome).waitFor();
    }
    await button("Import the examples", other).click();
    await other.getByRole("list", { name: "Tenants' area" }).getByText("971.57 m²").waitFor();
  });
});
