// Some rules are needed both in Neo4j and where there is none, as on the page. These tests hold each pair equal.
import { bindCondition, foldName, matcherOf } from "@sheaf/core";
import { expandPieces } from "@sheaf/graph";
import { allocationStatus, ownFactor } from "@sheaf/leasing/allocation";
import { previewLetting } from "@sheaf/library";
import { classByType, OBJECT_CLASSES, ruleValuesOf } from "@sheaf/model";
import { expect, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { assign, space, step, zone } from "../support/step.ts";

const sheaf = new InProcess();
const evaluate = async (expression, cases) =>
  (await sheaf.cypher(expandPieces(`UNWIND $cases AS given RETURN ${expression} AS result`), { cases })).map(
    ({ result }) => result,
  );

test("a name is folded alike", async () => {
  const names = ["  Café ", "Cafe\u0301", "TENANT\u00a0A", "\u00a0Büro\t", "ОФИС", "Straße", "会議室", ""];
  expect(await evaluate("@fold(given)", names)).toEqual(names.map(foldName));
});

test("a rule picks the same values", async () => {
  const values = [
    "Office",
    "open  OFFICE 2",
    " Büro\u00a01 ",
    "ＷＣ",
    "a.b",
    "a+b (c)",
    "line\nbreak",
    "aXbXc",
    "007",
    "",
    7,
    2.5,
    0.1 + 0.2,
    true,
    ["x", "Office"],
  ];
  const texts = [
    "office",
    "*office*",
    "open office*",
    "büro 1",
    "wc",
    "a.b",
    "a*b",
    "a+b (*)",
    "line break",
    "a*b*c",
    "*b*b*",
    "7",
    "007",
    "2.5",
    "2*",
    "0.3",
    "TRUE",
    "*",
    "",
  ];
  const { byKey } = ruleValuesOf(new Map(values.map((value, index) => [index, [{ value }]])), ["value"]);
  for (const text of texts) {
    const picked = values.map((_, index) => byKey.get("value").get(index)?.some(matcherOf(text)) ?? text === "");
    const cypher = expandPieces("WITH {} AS model UNWIND $objects AS object RETURN @fits-rule(object) AS fits");
    const rows = await sheaf.cypher(cypher, {
      objects: values.map((value) => ({ value })),
      where: [bindCondition({ key: "value", text })],
    });
    expect(pick(rows, "fits").flat(), text).toEqual(picked);
  }
});

test("the same classes leave it to their type to say what they are", async () => {
  const general = OBJECT_CLASSES.map((name) => classByType(name, "IfcPumpType") === "IfcPump");
  expect(general).toContain(true);
  expect(
    await evaluate(
      "@has-general-class(given)",
      OBJECT_CLASSES.map((ifcClass) => ({ ifcClass })),
    ),
  ).toEqual(general);
});

test("a room's status is the same on each side of the tolerance", async () => {
  const sums = [0, 0.5, 0.994, 0.9951, 0.9984, 0.9986, 0.9994, 0.9996, 1, 1.0004, 1.0006, 1.0049, 1.0051, -1];
  const cases = [1, 3, 10, 40].flatMap((count) => sums.map((sum) => [sum, ...Array(count - 1).fill(0)]));
  const statuses = cases.map(allocationStatus);
  expect(new Set(statuses).size).toBe(4);
  expect(await evaluate("@allocation-status(given[0], size(given))", cases)).toEqual(statuses);
});

test("a tenant's own factor adds up over its assignments, in the queries and in the preview of a letting", async () => {
  const factorsByTenant = [[undefined], [0.5], [0.25, 0.5], [undefined, undefined], [undefined, 0.5], [0]];
  const expected = [1, 0.5, 0.75, 1, 1.5, 0];
  const tenants = factorsByTenant.map((factors, index) => {
    const id = 100 + 20 * index;
    const steps = factors.map((factor, count) => assign(id + 10 + count, [id + 5], 10, factor));
    return [space(id, `Room ${index}`, 10), zone(id + 5, `Tenant ${index}`), assign(id + 6, [id], id + 5), steps];
  });
  await sheaf.put("factors", step([zone(10, "All"), ...tenants.map((lines) => lines.flat())]));
  expect(factorsByTenant.map((factors) => ownFactor(factors.map((factor) => ({ factor }))))).toEqual(expected);
  for (const name of ["rental-shares", "tenant-statement"])
    expect(pick(await sheaf.query(name, { within: "All" }), "weight").flat()).toEqual(expected);
  expect(pick(await sheaf.query("allocation", { within: "All" }), "allocated").flat()).toEqual(expected);
  const preview = await sheaf.use(previewLetting, sheaf.key("factors"), { revision: 1, within: "All", edits: [] });
  expect(pick(preview.tenants, "factor").flat()).toEqual(expected);
});

test("a zone's area is the same to the last digit in a query and in the preview of a letting", async () => {
  const rooms = [space(30, "C", 0.3), space(20, "B", 0.2), space(10, "A", 0.1), "#40=IFCSPACE(@,$,'No area');"];
  const zones = [zone(50, "All"), zone(51, "Known"), zone(52, "Unknown"), assign(53, [51, 52], 50)];
  await sheaf.put("areas", step([rooms, zones, assign(54, [30, 40, 20, 10], 51, 0.7), assign(55, [40], 52)]));
  const expected = [[0.7 * 0.1 + 0.7 * 0.2 + 0.7 * 0.3], [null]];
  expect(pick(await sheaf.query("rental-shares", { model: "areas", within: "All" }), "area")).toEqual(expected);
  const preview = await sheaf.use(previewLetting, sheaf.key("areas"), { revision: 1, within: "All", edits: [] });
  expect(pick(preview.tenants, "area")).toEqual(expected);
});
