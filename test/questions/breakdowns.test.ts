import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { cellsOf, executablePath, expectSound, launch, openPage, skipWithoutBrowser } from "../support/browser.ts";
import { eventually, pick, Sheaf } from "../support/sheaf.ts";
import { assign, box, guid, rental, space, step, zone } from "../support/step.ts";

const related = (id, className, objects, target) =>
  `#${id}=${className}(@,$,$,$,(${objects.map((one) => `#${one}`)}),#${target});`;
const PLANT = step([
  [space(10, "Hall", 120), space(20, "Bay", 60), space(30, "Shop", 80), "#40=IFCBUILDINGSTOREY(@,$,'Ground');"],
  "#41=IFCRELAGGREGATES(@,$,$,$,#40,(#10,#30));#42=IFCRELAGGREGATES(@,$,$,$,#10,(#20));",
  "#50=IFCFLOWCONTROLLER(@,$,'SV');#51=IFCFLOWCONTROLLER(@,$,'SV');#52=IFCVALVETYPE(@,$,'Stop cock',$,$,$,$,$,$,.STOPCOCK.);",
  [related(53, "IFCRELDEFINESBYTYPE", [50, 51], 52), related(54, "IFCRELCONTAINEDINSPATIALSTRUCTURE", [50, 51], 30)],
  "#55=IFCSYSTEM(@,$,'Water');",
  assign(56, [50, 51], 55),
  "#60=IFCMATERIAL('Brass');#61=IFCMATERIAL('Steel');#62=IFCMATERIALCONSTITUENT($,$,#60);#63=IFCMATERIALCONSTITUENT($,$,#61);",
  "#64=IFCMATERIALCONSTITUENTSET($,$,(#62,#63));",
  [related(65, "IFCRELASSOCIATESMATERIAL", [52], 64), related(66, "IFCRELASSOCIATESMATERIAL", [51], 60)],
  "#70=IFCSTRUCTURALLOADSINGLEFORCE($,$,$,-2000.);#71=IFCSTRUCTURALPOINTACTION(@,$,'Crane',$,$,$,$,#70,.GLOBAL_COORDS.,$);",
  ["Dead", "Wind"].map(
    (name, n) => `#${72 + n}=IFCSTRUCTURALLOADGROUP(@,$,'${name}',$,$,.LOAD_CASE.,.NOTDEFINED.,.NOTDEFINED.,$,$);`,
  ),
  "#74=IFCSTRUCTURALLOADGROUP(@,$,'ULS',$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,$,$);",
  [assign(75, [71], 72), assign(76, [72, 73], 74, 1.5)],
  [zone(80, "Warm rooms"), assign(81, [10, 20], 80)],
]);

const sheaf = new Sheaf();
let server;
beforeAll(async () => {
  server = await sheaf.serve();
  await server.upload("plant", PLANT);
  return () => server.stop();
});
const rowsOf = async (query, given, columns) =>
  pick(await server.query(query, { model: "plant", ...given }), ...columns.split(" "));

test("a breakdown adds up to the model's area, or to the group's, and counts what it leaves out", async () => {
  expect(await rowsOf("breakdown", { by: "STOREY" }, "value total percent leftOut")).toEqual([["Ground", 200, 100, 1]]);
  expect(await rowsOf("breakdown", { by: "name", group: "Warm rooms" }, "value total leftOut")).toEqual([
    ["Hall", 120, 1],
  ]);
});

test("an object counts under each of its materials, which are its own or else its type's", async () => {
  const given = { by: "materials", measure: "count", memberClass: "IfcFlowController" };
  expect(await rowsOf("breakdown", given, "value total percent")).toEqual([
    ["Brass", 2, 100],
    ["Steel", 1, 50],
  ]);
  expect(await rowsOf("objects", { by: "materials", value: "steel" }, "memberStepId storey space")).toEqual([
    [50, "Ground", "Shop"],
    [52, null, null],
  ]);
});

describe("the sums that an import stores", () => {
  const onRevision = (model, change) =>
    sheaf.cypher(`MATCH (:Model {portfolio: $portfolio, name: $model})-[:CURRENT]->(r) ${change}`, { model });

  test("answer for the area of all groups, and a revision without them answers the same", async () => {
    const rooms = [space(30, "C", 0.3), space(20, "B", 0.2), space(10, "A", 0.1)];
    await server.upload("sums", step([rooms, zone(40, "Stores"), assign(41, [30, 20, 10], 40), zone(42, "Empty")]));
    onTestFinished(() => sheaf.here("remove", "sums"));
    const totals = (given) => rowsOf("rollup", { model: "sums", ...given }, "total");
    const inOrderOfStepIds = [[null], [0.1 + 0.2 + 0.3]];
    expect(await totals({})).toEqual(inOrderOfStepIds);
    await onRevision("sums", "SET r.sumAreas = [sum IN r.sumAreas | 7.0]");
    expect(await totals({ measure: "Area", groupClass: "IfcZone" })).toEqual([[null], [7]]);
    expect(await totals({ groupClass: "IfcAsset" })).toEqual([]);
    expect(await totals({ measure: "count" })).toEqual([[null], [3]]);
    expect(await totals({ memberClass: "IfcWall" })).toEqual([[null], [null]]);
    await onRevision("sums", "REMOVE r.sumGroups");
    expect(await totals({})).toEqual(inOrderOfStepIds);
  });

  // Neo4j counts every list in scope once for each row that it sorts.
  test("do not use up Neo4j's memory where a model has many groups", async () => {
    const zones = Array.from({ length: 10_000 }, (_, place) => zone(100 + place, `Zone ${place}`));
    await server.upload("zones", step(zones));
    onTestFinished(() => sheaf.here("remove", "zones"));
    expect(await rowsOf("rollup", { model: "zones" }, "counted")).toHaveLength(zones.length);
  });
});

test("a misspelt key gets the nearest", async () => {
  const { warnings } = await server.query("breakdown", { by: "storrey", format: "answer" });
  expect(warnings).toEqual([{ code: "UNKNOWN_KEY", message: expect.stringContaining('Did you mean "storey"') }]);
  const wrongValue = await server.query("objects", { by: "storey", value: "Gruond", format: "answer" });
  expect(pick(wrongValue.warnings, "code")).toEqual([["NO_MATCH"]]);
});

test("a combination's rollup is its factored load, and a revision leads to its project", async () => {
  expect(await rowsOf("rollup", { measure: "load.ForceZ", group: "ULS" }, "total")).toEqual([[-3000]]);
  const projects = await sheaf.cypher(
    "MATCH (:Model {portfolio: $portfolio, name: 'plant'})-[:CURRENT]->()-[:HAS_PROJECT]->(p) RETURN p.name AS name",
  );
  expect(projects).toEqual([{ name: "Project" }]);
});

test("where a case has a Coefficient, a rollup of loads gives both sums, and warns", async () => {
  await server.upload("coefficient", PLANT.replace(/('Dead'.*NOTDEFINED\.),\$/, "$1,2.").replaceAll("'0000", "'1000"));
  const given = { model: "coefficient", measure: "load.ForceZ", group: "ULS", format: "answer" };
  const { rows, warnings } = await server.query("rollup", given);
  await server.call(server.modelPath("coefficient"), { method: "DELETE" });
  expect([pick(rows, "total", "effectiveTotal"), pick(warnings, "code")]).toEqual([
    [[-3000, -6000]],
    [["COEFFICIENTS_LEFT_OUT"]],
  ]);
});

test("a search finds occurrences by their type's class, before the type; a limit keeps the true count", async () => {
  expect(await rowsOf("search", { text: "valve" }, "memberStepId")).toEqual([[50], [51], [52]]);
  const page = await server.query("search", { text: "valve", limit: 1, offset: 1, format: "answer" });
  expect([page.count, pick(page.rows, "memberStepId"), page.warnings]).toEqual([3, [[51]], []]);
  expect((await sheaf.here("query", "search", "--text", "valve", "--limit", 1)).stderr).toMatch(
    /first 1 of 3.*ROWS_CUT/,
  );
});

test("rows that would look alike in a narrow table keep their step ids", async () => {
  const { stdout } = await sheaf.with({ COLUMNS: "110" }).here("query", "systems-containing", "--object", "stop cock");
  expect(stdout).toMatch(/memberStepId.*SV .* 50\n.*SV .* 51\n/s);
  expect(stdout).not.toContain(guid(50));
});

test("looking one object up takes as many database hits among 3,000 objects as among 30", async () => {
  const other = new Sheaf();
  const busy = await other.serve();
  const hitsOf = (plan) => plan.children.reduce((sum, child) => sum + hitsOf(child), plan.dbHits);
  const hits = [];
  for (const size of [30, 3_000]) {
    const ids = Array.from({ length: size }, (_, n) => 100 + n);
    await busy.upload(
      `${size}`,
      step([
        ids.map((id) => `#${id}=IFCVALVE(@,$,'Valve ${id}',$,$,$,$,'V-${id}');`),
        "#10=IFCSYSTEM(@,$,'Water');",
        assign(11, ids, 10),
      ]),
    );
    const found = [];
    for (const object of [guid(105), "valve 105", "V-105"]) {
      for (const query of ["systems-containing", "groups-of", "properties"]) {
        const cypher = readFileSync(`queries/${query}.cypher`, "utf8");
        const rows = await other.cypher(`PROFILE ${cypher}`, { model: `${size}`, object, groupClass: null });
        expect(rows[0].member).toBe("Valve 105");
        found.push(hitsOf(rows.plan));
      }
    }
    hits.push(found);
  }
  await busy.stop();
  // The models named 30 and 3000 share the start of their names, which costs a few hits.
  hits[1].forEach((many, place) => expect(many).toBeLessThan(Math.min(hits[0][place] + 10, 300)));
});

describe("on the page", () => {
  skipWithoutBrowser();
  let browser;
  beforeAll(async () => void (browser = executablePath && (await launch())));
  afterAll(() => browser?.close());
  const view = (name, model = "plant") =>
    `/model/${name}?${new URLSearchParams({ portfolio: sheaf.portfolio, model })}`;
  const hasRows = (page, name, rows) =>
    eventually(async () => expect(await cellsOf(page.getByRole("table", { name, exact: true }))).toEqual(rows));

  test("a bar leads to its rooms, and a room to its properties; loose zones are no tenants; a twin is named", async () => {
    const page = await openPage(browser, server.url);
    await page.goto(`/?portfolio=${sheaf.portfolio}`);
    await page.getByLabel("By", { exact: true }).selectOption("storey");
    await page.getByRole("list", { name: "Floor area" }).getByRole("button", { name: "Ground" }).click();
    await hasRows(page, "Rooms", [
      ["Hall", "", "Ground", "plant", "120.00"],
      ["Shop", "", "Ground", "plant", "80.00"],
    ]);
    await expectSound(page);
    expect(await page.locator("main").textContent()).not.toMatch(/tenant|twice/i);
    await page.getByRole("link", { name: "Hall" }).click();
    await hasRows(page, "Groups", [["Warm rooms", "IfcZone", "1", "Hall → Warm rooms"]]);
    expect(await cellsOf(page.getByRole("table", { name: "Properties" }))).toContainEqual([
      "Qto.NetFloorArea",
      "120 m²",
    ]);
    await expectSound(page);

    await server.upload("copy", PLANT);
    await page.goto(`/?portfolio=${sheaf.portfolio}`);
    await page.getByText(/A building may count twice/).waitFor();
  });

  test("a combination shows its loads, and names its case without any", async () => {
    const page = await openPage(browser, server.url);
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
    await server.upload("slanted", step(["#90=IFCDIRECTION((0.,0.,1.));#91=IFCDIRECTION((0.8,0.6,0.));", floors]));
    const page = await openPage(browser, server.url);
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
    await server.upload("let", rental());
    const page = await openPage(browser, server.url, { viewport: { width: 390, height: 800 } });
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
});
