import { readFileSync } from "node:fs";
import { refreshModels, restoreRevision } from "@sheaf/library";
import { beforeAll, expect, test } from "vitest";
import { codesOf, InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { assign, METRES, rental, save, space, step, zone } from "../support/step.ts";

const HALL = step([
  [space(10, "Hall", 120), space(20, "Bay 1", 60), space(30, "Bay 2", 60), space(40, "Shop", 80)],
  "#50=IFCRELAGGREGATES(@,$,$,$,#10,(#20,#30));",
  [zone(60, "Joinery"), zone(61, "Shop"), zone(62, "Lettable"), zone(63, "Fire")],
  [assign(70, [10, 20, 30], 60), assign(71, [40], 61), assign(72, [60, 61], 62), assign(73, [10, 20], 63)],
]);
/** It declares no area unit, has one absurd room, and a system with a measure in watts. */
const ODD = step(
  [
    [space(110, "Huge", 24e6), space(120, "Plain", 20), zone(130, "Odd"), zone(131, "Sound")],
    [assign(140, [110], 130), assign(141, [120], 131)],
    "#150=IFCSPACEHEATER(@,$,'Heater');#151=IFCSYSTEM(@,$,'Heating');#152=IFCPROPERTYSINGLEVALUE('Output',$,IFCPOWERMEASURE(9.),$);",
    "#153=IFCPROPERTYSET(@,$,'Heat',$,(#152));#154=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#150),#153);",
    assign(155, [150], 151),
    assign(156, [999], 151),
  ],
  { units: METRES.replace("(#3,#4)", "(#3)") },
);

const sheaf = new InProcess();

beforeAll(async () => {
  await sheaf.put("hall", HALL);
  await sheaf.put("odd", ODD);
});

const rowsOf = async (query, given, ...columns) =>
  pick(await sheaf.query(query, { model: "hall", ...given }), ...columns);

test("a tenant who holds a hall and its two bays has one hall, in every query", async () => {
  const within = "Lettable";
  const group = "Joinery";
  expect(await rowsOf("tenant-statement", { within, cost: 1000 }, "total", "cost", "covered", "unallocated")).toEqual([
    [120, 600, 2, []],
    [80, 400, 0, []],
  ]);
  expect(await rowsOf("rental-shares", { within }, "percent")).toEqual([[60], [40]]);
  expect(await rowsOf("allocation", { within }, "status", "coveredBy")).toEqual([
    ["full", [10]],
    ["full", [10]],
    ["full", []],
    ["full", []],
  ]);
  for (const query of ["rollup", "portfolio-rollup"]) {
    expect(await rowsOf(query, { group }, "total", "counted", "missing", "covered")).toEqual([[120, 1, 0, 2]]);
    expect(await rowsOf(query, { group, measure: "Qto.NetFloorArea" }, "total")).toEqual([[120]]);
    expect(await rowsOf(query, { group, measure: "count" }, "total", "covered")).toEqual([[3, 2]]);
  }
  expect(await rowsOf("members", { group }, "covered")).toEqual([[true], [true], [false]]);
  expect(await rowsOf("overlap", {}, "group", "other", "sharedArea")).toContainEqual(["Fire", group, 120]);
  expect(await rowsOf("portfolio", {}, "spaces", "area", "zonedArea")).toEqual([[4, 200, 200]]);
});

test("a bay that is let to another tenant than its hall stops the bill", async () => {
  await sheaf.put("twice", HALL.replace("(#40),$,#61", "(#30,#40),$,#61"));
  await expect(sheaf.query("tenant-statement", { model: "twice", within: "Lettable", cost: 1000 })).rejects.toThrow(
    /Bay 2 is over-allocated at 200/,
  );
  await sheaf.remove("twice");
});

test.each([
  ["portfolio", {}, "MODEL_HAS_ERRORS UNIT_ASSUMED AREA_IMPLAUSIBLE"],
  ["rollup", { group: "Odd" }, "MODEL_HAS_ERRORS UNIT_ASSUMED AREA_IMPLAUSIBLE"],
  ["rollup", { group: "Sound" }, "MODEL_HAS_ERRORS UNIT_ASSUMED"],
  ["rollup", { group: "Odd", measure: "count" }, "MODEL_HAS_ERRORS"],
  ["rollup", { group: "Heating", measure: "Heat.Output" }, "MODEL_HAS_ERRORS"],
  ["rollup", { group: "Heating" }, "MODEL_HAS_ERRORS"],
  ["groups", {}, "MODEL_HAS_ERRORS"],
  ["rollup", { group: "Joinery" }, ""],
  ["portfolio-rollup", { group: "Joinery" }, ""],
  ["portfolio-rollup", { group: "Odd" }, "MODEL_HAS_ERRORS UNIT_ASSUMED AREA_IMPLAUSIBLE"],
  ["tenant-statement", { within: "Lettable" }, ""],
])("%s %j warns of %j", async (query, given, codes) => {
  expect(codesOf(await sheaf.answer(query, given)).join(" ")).toBe(codes);
});

test("a named code page stays with the model through sheets, later uploads and restoring", async () => {
  const own = new InProcess();
  const file = readFileSync("test/cases/reading/shift-jis.ifc");
  const totals = { 事務所ゾーン: 62, 共用機能: 38 };
  const path = save("tokyo.ifc", file);
  await own.import(path);
  expect(await own.command.import(path, "--encoding", "Shift_JIS")).toMatchObject([
    { status: "imported", revision: 2 },
  ]);
  expect(await own.import(path)).toMatchObject([{ status: "unchanged" }]);
  await own.setSheet("tokyo.ifc", "zone,member\n全体,共用機能");
  expect(await own.totals("tokyo.ifc")).toEqual({ ...totals, 全体: 38 });
  await own.runJobs(restoreRevision, own.key("tokyo.ifc"), 2);
  expect(await own.totals("tokyo.ifc")).toEqual(totals);
  expect(await own.command.here("import", path, "--encoding", "klingon")).toMatchObject({ status: 2 });
});

test("an answer from an older reader says so, until refresh has read the stored file and sheet again", async () => {
  const own = new InProcess();
  await own.import(save("old.ifc", rental()), { shares: save("old.csv", "zone,member\nCafé,Corridor") });
  await own.cypher("MATCH (:Model {portfolio: $portfolio})-[:CURRENT]->(r) SET r.readerVersion = 1");
  expect((await own.answer("rollup")).warnings).toContainEqual({
    code: "OLDER_READER",
    message: expect.stringContaining("sheaf refresh"),
  });
  expect(await own.runJobs(refreshModels, { portfolio: own.portfolio })).toMatchObject([
    { status: "imported", revision: 2 },
  ]);
  expect((await own.command.here("query", "rollup")).stderr).toBe("");
  expect((await own.totals("old.ifc")).Café).toBe(20);
  expect(JSON.parse((await own.command.here("refresh", "--json")).stdout)).toEqual([]);
});
