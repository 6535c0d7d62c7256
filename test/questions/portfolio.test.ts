// Facts, history and tables, across a portfolio.
import { mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { diffRevisions, dumpToFolder, factSheetsTable, rename, restoreRevision } from "@sheaf/library";
import { describe, expect, test } from "vitest";
import { codesOf, InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { rental, save, scratch, space, step } from "../support/step.ts";

/** Its GlobalIds are not those of `rental`. */
const house = (...rooms) => step(rooms.map(([name, area], index) => space(100 + 10 * index, `${index}`, area, name)));
const HOUSE = house(["Büro", 40], ["Flur", 10], ["X9", 5]);
const totals = async (sheaf, by, more = {}) =>
  pick(await sheaf.query("portfolio-breakdown", { by, ...more }), "value", "total");

describe("fact sheets", () => {
  test("stay through a new revision, a share sheet and a new name; a later sheet wins; a bad one changes nothing", async () => {
    const sheaf = new InProcess();
    await sheaf.put("house", HOUSE);
    await sheaf.setFacts("building,where,region,use\nhouse,,North,\n,longName = X9,,plant\nbarn,,West,", "a.csv");
    const { facts } = await sheaf.setFacts("where,use\nlongName = X*,Lager\nname = 77,office", "b.csv");
    expect(facts).toMatchObject({ rows: 2, objects: 1, idleRows: [3], unknownUses: [] });
    expect((await sheaf.setFacts("where,area\nname = 0,1", "b.csv")).error.code).toBe("BAD_SHEET");

    await sheaf.put("house", house(["Büro", 45], ["Flur", 10], ["X9", 5]));
    await sheaf.setSheet("house", "zone,member\nBaker,Büro");
    await sheaf.use(rename, sheaf.key("house"), "villa");
    const rooms = await sheaf.query("rooms", { show: "region" });
    expect(pick(rooms, "building", "region", "area", "use", "useGroup", "useSource")).toEqual([
      ["villa", "North", 45, "office", "usable", "name"],
      ["villa", "North", 10, "circulation", "circulation", "name"],
      ["villa", "North", 5, "Lager", "usable", "facts"],
    ]);
    expect(pick(await sheaf.models(), "revision")).toEqual([[3]]);
    expect(pick((await sheaf.use(factSheetsTable, sheaf.portfolio)).rows, "name")).toEqual([["a.csv"], ["b.csv"]]);
  });

  test("a building's number is no measure of its rooms, a room's is, and an owner's key is only text", async () => {
    const sheaf = new InProcess();
    await sheaf.put("house", HOUSE);
    const key = "a`b}) DETACH DELETE n //";
    await sheaf.setFacts(`building,where,energy,desks,${key}\nhouse,,900,,=1+1\nhouse,longName = Büro,,6,`);
    expect(await totals(sheaf, "use", { measure: "desks", where: "energy = 900" })).toContainEqual(["office", 6]);
    const energy = await sheaf.answer("portfolio-breakdown", { by: "building", measure: "energy" });
    expect([pick(energy.rows, "total"), codesOf(energy)]).toEqual([[[null]], ["UNKNOWN_MEASURE"]]);
    expect(await totals(sheaf, key)).toEqual([["=1+1", 55]]);
  });

  test("a building's files count once, under its facts", async () => {
    const sheaf = new InProcess();
    await sheaf.setFacts("building,region\nquay,North");
    await sheaf.setFacts("building,built\nrooms,1990", "before-it-was-a-building.csv");
    const trusts = async () => pick(await sheaf.query("readiness"), "trust").flat();
    for (const model of ["rooms", "heating"]) await sheaf.put(model, HOUSE);
    expect(await trusts()).toEqual(["low", "high"]);
    for (const model of ["rooms", "heating"]) await sheaf.put(model, HOUSE, { building: "Quay" });
    expect([await trusts(), await totals(sheaf, "built")]).toEqual([["high", "high"], [[1990, 55]]]);
    expect(
      pick(await sheaf.query("buildings", { show: "region" }), "building", "models", "area", "efficiency", "region"),
    ).toEqual([["Quay", 2, 55, 80, "North"]]);
  });
});

test("a sheet to start from keeps the rows of the one that it will replace", async () => {
  const sheaf = new InProcess();
  await sheaf.put("house", HOUSE);
  await sheaf.setFacts("building,where,cost,use\nhouse,,1234.5,\n,longName = Flur,,offices", "mine.csv");
  const path = join(scratch, "mine.csv");
  await sheaf.command.here("facts", "--output", path);
  expect((await sheaf.setFacts(readFileSync(path), "mine.csv")).facts).toMatchObject({
    rows: 2,
    replacedRows: 2,
    ownUses: ["offices (office)"],
  });
  expect(await totals(sheaf, "cost", { where: "use = offices" })).toEqual([[1234.5, 10]]);
  expect(codesOf(await sheaf.answer("portfolio-breakdown", { by: "cost", where: "use = ofice" }))).not.toContain(
    "UNKNOWN_KEY",
  );
});

describe("history", () => {
  test("diff and changes tell of rooms that are in no group", async () => {
    const sheaf = new InProcess();
    await sheaf.put("house", house(["Büro", 40], ["Flur", 10], ["Küche", 5]));
    const since = new Date().toISOString();
    await sheaf.put("house", house(["Labor", 40], ["Flur", 12]));
    const { rows } = await sheaf.use(diffRevisions, sheaf.key("house"), {});
    expect(pick(rows, "change", "before", "after")).toEqual([
      ["room removed", 5, null],
      ["room renamed", "Büro", "Labor"],
      ["room resized", 10, 12],
    ]);
    const changes = async (asked) =>
      pick(await sheaf.query("changes", asked), "change", "areaBefore", "areaAfter", "roomsAdded", "roomsRemoved");
    expect(await changes({ since })).toEqual([["revised", 55, 52, 0, 1]]);
    expect(await changes({ until: since })).toEqual([["added", null, 55, 3, 0]]);
    await sheaf.remove("house");
    expect(await changes({ since })).toEqual([["removed", 55, null, 0, 3]]);
    expect(await changes({})).toEqual([]);
  });

  test("a mirror follows a renamed file, and what it removes can be restored with its letting", async () => {
    const sheaf = new InProcess();
    const folder = join(scratch, "delivery");
    mkdirSync(folder);
    save("delivery/Q3.ifc", HOUSE);
    save("delivery/tower.ifc", rental());
    const mirror = () => sheaf.command.here("import", folder, "--mirror");
    await mirror();
    await sheaf.setSheet("Q3.ifc", "zone,member\nBaker,Büro");
    renameSync(join(folder, "Q3.ifc"), join(folder, "Q4.ifc"));
    await mirror();
    expect(pick(await sheaf.models(), "model")).toEqual([["Q4.ifc"], ["tower.ifc"]]);
    expect(await sheaf.totals("Q4.ifc")).toEqual({ Baker: 40 });

    rmSync(join(folder, "Q4.ifc"));
    await mirror();
    expect(pick(await sheaf.models(), "model")).toEqual([["tower.ifc"]]);
    await sheaf.runJobs(restoreRevision, sheaf.key("Q4.ifc"));
    expect(await sheaf.totals("Q4.ifc")).toEqual({ Baker: 40 });
    const { rows } = await sheaf.use(diffRevisions, sheaf.key("Q4.ifc"), { from: 1, to: 2 });
    expect(pick(rows, "change", "group")).toContainEqual(["group added", "Baker"]);
  });
});

describe("tables", () => {
  const sheaf = new InProcess();
  const ask = async (sql) => (await (await (await DuckDBInstance.create()).connect()).runAndReadAll(sql)).getRowsJS();

  test.each(["parquet", "csv"])(
    "in DuckDB, a dump as %s gives rollup's totals and the buildings' facts",
    async (format) => {
      await sheaf.put("tower", rental());
      await sheaf.put("house", HOUSE);
      await sheaf.setFacts("building,region\ntower,north\nhouse,North");
      const folder = join(scratch, format);
      await sheaf.use(dumpToFolder, folder, { portfolio: sheaf.portfolio, format });
      const table = (name) => `'${join(folder, `${name}.${format}`)}'`;
      const sums = await ask(`SELECT g.name, sum(m.weight * o.area) FROM ${table("memberships")} m
      JOIN ${table("objects")} o ON (o.model, o.stepId) = (m.model, m.memberStepId)
      JOIN ${table("objects")} g ON (g.model, g.stepId) = (m.model, m.groupStepId)
      WHERE NOT m.covered GROUP BY 1`);
      expect(Object.fromEntries(sums)).toEqual({ Lettable: 100, "Tenant A": 62, "Tenant B": 38 });
      expect(Object.fromEntries(sums)).toEqual(await sheaf.totals("tower"));
      expect(await ask(`SELECT region, sum(usable)::DOUBLE FROM ${table("buildings")} GROUP BY 1`)).toEqual([
        ["North", 120],
      ]);
      expect(
        await ask(`SELECT sum(number)::DOUBLE FROM ${table("properties")} WHERE key = 'Qto.NetFloorArea'`),
      ).toEqual([[155]]);
    },
  );

  test("--output FILE.parquet writes Parquet, which names its key and unit", async () => {
    const path = join(scratch, "uses.parquet");
    await sheaf.command.here("query", "portfolio-breakdown", "--by", "use", "--output", path);
    expect(await ask(`SELECT value, total, key, unit FROM '${path}' LIMIT 1`)).toEqual([["office", 120, "use", "m²"]]);
  });
});
