import { readFileSync } from "node:fs";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { PLANT } from "../support/plant.ts";
import { pick } from "../support/sheaf.ts";
import { assign, guid, space, step, zone } from "../support/step.ts";

const sheaf = new InProcess();
beforeAll(async () => void (await sheaf.put("plant", PLANT)));
const rowsOf = async (query, given, columns) =>
  pick(await sheaf.query(query, { model: "plant", ...given }), ...columns.split(" "));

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

test("a total is added up in the order of the step ids, so that its last digit never changes", async () => {
  const rooms = [space(30, "C", 0.3), space(20, "B", 0.2), space(10, "A", 0.1)];
  await sheaf.put("sums", step([rooms, zone(40, "Stores"), assign(41, [30, 20, 10], 40), zone(42, "Empty")]));
  onTestFinished(() => sheaf.remove("sums"));
  const totals = (given) => rowsOf("rollup", { model: "sums", ...given }, "total");
  const inOrderOfStepIds = [[null], [0.1 + 0.2 + 0.3]];
  expect(await totals({})).toEqual(inOrderOfStepIds);
  expect(await totals({ measure: "Area", groupClass: "IfcZone" })).toEqual(inOrderOfStepIds);
  expect(await totals({ groupClass: "IfcAsset" })).toEqual([]);
  expect(await totals({ measure: "count" })).toEqual([[null], [3]]);
  expect(await totals({ memberClass: "IfcWall" })).toEqual([[null], [null]]);
});

// Neo4j counts every list in scope once for each row that it sorts.
test("a rollup does not use up Neo4j's memory where a model has many groups", async () => {
  const zones = Array.from({ length: 10_000 }, (_, index) => zone(100 + index, `Zone ${index}`));
  await sheaf.put("zones", step(zones));
  onTestFinished(() => sheaf.remove("zones"));
  expect(await rowsOf("rollup", { model: "zones" }, "counted")).toHaveLength(zones.length);
});

test("a misspelt key gets the nearest", async () => {
  const { warnings } = await sheaf.answer("breakdown", { by: "storrey" });
  expect(warnings).toEqual([{ code: "UNKNOWN_KEY", message: expect.stringContaining('Did you mean "storey"') }]);
  const wrongValue = await sheaf.answer("objects", { by: "storey", value: "Gruond" });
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
  await sheaf.put("coefficient", PLANT.replace(/('Dead'.*NOTDEFINED\.),\$/, "$1,2.").replaceAll("'0000", "'1000"));
  const given = { model: "coefficient", measure: "load.ForceZ", group: "ULS" };
  const { rows, warnings } = await sheaf.answer("rollup", given);
  await sheaf.remove("coefficient");
  expect([pick(rows, "total", "effectiveTotal"), pick(warnings, "code")]).toEqual([
    [[-3000, -6000]],
    [["COEFFICIENTS_LEFT_OUT"]],
  ]);
});

test("a search finds occurrences by their type's class, before the type; a limit keeps the true count", async () => {
  expect(await rowsOf("search", { text: "valve" }, "memberStepId")).toEqual([[50], [51], [52]]);
  const server = await sheaf.serve({ withWorker: false });
  const page = await server.query("search", { text: "valve", limit: 1, offset: 1, format: "answer" });
  expect([page.count, pick(page.rows, "memberStepId"), page.warnings]).toEqual([3, [[51]], []]);
  expect((await sheaf.command.here("query", "search", "--text", "valve", "--limit", 1)).stderr).toMatch(
    /first 1 of 3.*ROWS_CUT/,
  );
});

test("rows that would look alike in a narrow table keep their step ids", async () => {
  const { stdout } = await sheaf.command
    .with({ COLUMNS: "110" })
    .here("query", "systems-containing", "--object", "stop cock");
  expect(stdout).toMatch(/memberStepId.*SV .* 50\n.*SV .* 51\n/s);
  expect(stdout).not.toContain(guid(50));
});

test("looking one object up takes as many database hits among 3,000 objects as among 30", async () => {
  const other = new InProcess();
  const hitsOf = (plan) => plan.children.reduce((sum, child) => sum + hitsOf(child), plan.dbHits);
  const hits = [];
  for (const size of [30, 3_000]) {
    const ids = Array.from({ length: size }, (_, n) => 100 + n);
    await other.put(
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
        const cypher = readFileSync(`dist/queries/${query}.cypher`, "utf8");
        const rows = await other.cypher(`PROFILE ${cypher}`, { model: `${size}`, object, groupClass: null });
        expect(rows[0].member).toBe("Valve 105");
        found.push(hitsOf(rows.plan));
      }
    }
    hits.push(found);
  }
  // The models named 30 and 3000 share the start of their names, which costs a few hits.
  hits[1].forEach((many, index) => expect(many).toBeLessThan(Math.min(hits[0][index] + 10, 300)));
});
