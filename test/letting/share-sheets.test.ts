import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { diffRevisions } from "@sheaf/library";
import { expect, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { assign, guid, rental, save, scratch, space, step, zone } from "../support/step.ts";

const csv = (name, ...rows) => save(name, ["zone,member,share", ...rows].join("\n"));
const changes = async (sheaf, model) => (await sheaf.use(diffRevisions, sheaf.key(model), {})).rows;
const SHARES = ["Tenant A,Corridor,25%", "Tenant B,Corridor,none", "Café's,Corridor,75%", "Lettable,Café's,"];
const TOTALS = { "Café's": 15, Lettable: 100, "Tenant A": 55, "Tenant B": 30 };

test("a sheet makes a revision, stays with its model, and can be compared, restored and removed", async () => {
  const sheaf = new InProcess();
  const model = save("tower.ifc", rental());
  await sheaf.import(model);
  expect(await sheaf.import(model, { shares: csv("a.csv", ...SHARES) })).toMatchObject([
    { revision: 2, sheetZones: ["Café's"] },
  ]);
  expect(await sheaf.totals("tower.ifc")).toEqual(TOTALS);
  expect(await sheaf.import(model)).toMatchObject([{ status: "unchanged" }]);
  expect(pick(await changes(sheaf, "tower.ifc"), "change", "group", "before", "after")).toEqual([
    ["group added", "Café's", null, 15],
    ["member moved", "Café's", "Tenant B", "Café's"],
    ["member added", "Lettable", null, "plain"],
    ["factor changed", "Café's", 0.4, 0.75],
    ["factor changed", "Tenant A", 0.6, 0.25],
    ["area changed", "Tenant A", 62, 55],
    ["area changed", "Tenant B", 38, 30],
  ]);

  expect(await sheaf.import(model, { shares: csv("bad.csv", "Tenant A,Coridor,") })).toMatchObject([
    { error: { code: "BAD_SHEET" } },
  ]);
  expect(await sheaf.totals("tower.ifc")).toEqual(TOTALS);

  await sheaf.import(save("tower.ifc", rental().replace(guid(30), guid(930)).replace("'Corridor'", "'Hallway'")));
  expect(pick(await sheaf.query("findings", { code: "SHEET_ROW_UNMATCHED" }), "count")).toEqual([[3], [3], [3]]);
  expect((await sheaf.command.here("restore", "tower.ifc", "--revision", 2)).stdout).toContain("revision 4");
  expect(await sheaf.command.rows("diff", "tower.ifc", "--from", 2)).toEqual([]);
  await sheaf.command.here("shares", "tower.ifc", "--remove");
  expect(await sheaf.totals("tower.ifc")).toEqual({ Lettable: 100, "Tenant A": 62, "Tenant B": 38 });
  expect(pick(await sheaf.models({ revisions: true }), "revision", "sheet", "current")).toEqual([
    [1, null, false],
    [2, "a.csv", false],
    [3, "a.csv", false],
    [4, "a.csv", false],
    [5, null, true],
  ]);
});

test("shares by area follow each revision's areas, and the starting sheet changes nothing", async () => {
  const sheaf = new InProcess();
  await sheaf.import(save("b.ifc", rental()), {
    shares: csv("b.csv", "Tenant A,Corridor,by area", "Tenant B,Corridor,by area"),
  });
  expect((await sheaf.totals("b.ifc"))["Tenant A"]).toBe(62.5);
  await sheaf.import(save("b.ifc", rental().replace("$,$,50)", "$,$,90)")));
  expect((await sheaf.totals("b.ifc"))["Tenant A"]).toBe(105);
  await sheaf.command.here("shares", "b.ifc", "--output", join(scratch, "start.xlsx"));
  expect(await sheaf.command.import("b.ifc", "--shares", join(scratch, "start.xlsx"))).toMatchObject([{ revision: 3 }]);
  expect(await changes(sheaf, "b.ifc")).toEqual([]);
});

test("a statement names the room that a misspelt tenant took, and no cost is divided among nobody", async () => {
  const sheaf = new InProcess();
  await sheaf.import(save("c.ifc", rental()), {
    shares: csv("typo.csv", "Tenant B,Office B,none", "Tenat B,Office B,"),
  });
  const statement = (within) => sheaf.answer("tenant-statement", { within, cost: 10 });
  expect(pick((await statement("Lettable")).warnings, "message").join()).toContain(
    'in no total: Office B in the zone "Tenat B"',
  );
  await expect(statement("Letable")).rejects.toMatchObject({
    code: "REFUSED",
    message: expect.stringContaining('Did you mean "Lettable"'),
  });
});

test("a download that would undo later changes is refused with them, unless it is forced or undoes none", async () => {
  const sheaf = new InProcess();
  await sheaf.put("m", rental());
  const download = (await sheaf.command.here("shares", "m", "--format", "csv")).stdout;
  await sheaf.put("m", rental().replace("$,$,50)", "$,$,55)"));
  expect(await sheaf.setSheet("m", download.replace("Tenant B,Office B,", "Tenant B,Office B,50%"))).toMatchObject({
    revision: 3,
  });
  await sheaf.setSheet("m", ["zone,member,share", ...SHARES].join("\n"));
  const { error } = await sheaf.setSheet("m", download);
  expect(error.message).toMatch(/downloaded at revision 1, and would undo 4 changes of revisions 2 .*, 3 .*, 4/);
  expect(error.message).toContain("Corridor in Tenant A: 25% now, and 60% in this sheet");
  expect((await sheaf.answer("rollup")).warnings).toMatchObject([
    { code: "UPLOAD_FAILED", message: expect.stringMatching(/^A share sheet was refused for .*as it was before/) },
  ]);
  expect((await sheaf.setSheet("m", "zone,member,share\n")).error.message).toMatch(
    /has no rows.*4 rows go, and with them Café's/,
  );
  expect((await sheaf.command.here("shares", "m", "--set", save("old.csv", download), "--force")).stdout).toContain(
    "revision 5",
  );
});

test("a restore and a removal say what changes, a sheet can be restored alone, and the history tells them apart", async () => {
  const sheaf = new InProcess();
  await sheaf.put("m", rental());
  await sheaf.setSheet("m", ["zone,member,share", ...SHARES].join("\n"));
  expect((await sheaf.command.here("shares", "m", "--remove")).stderr).toMatch(/4 rows go, and with them Café's/);
  await sheaf.put("m", rental().replace("$,$,50)", "$,$,150)"));
  await sheaf.command.here("restore", "m", "--revision", 2, "--sheet-only");
  expect(await sheaf.totals("m")).toEqual({ ...TOTALS, Lettable: 200, "Tenant A": 155 });
  const { notices } = await sheaf.put("m", rental().replace(guid(30), guid(930)).replace("'Corridor'", "'Hallway'"));
  expect(pick(notices, "message").join()).toContain(`"Café's" has lost the space "Corridor" (20 m², held at 75%)`);
  expect((await sheaf.command.here("restore", "m", "--revision", 1)).stderr).toMatch(
    /file goes back.*sheet goes.*Groups that go: Café's/s,
  );
  expect(pick(await sheaf.models({ revisions: true }), "changed", "restores").map(String)).toEqual([
    "file,",
    "sheet,",
    "sheet,",
    "file,",
    "sheet,2",
    "file,",
    "file and sheet,1",
  ]);
});

async function exported(sheaf, file, rows) {
  const output = join(scratch, `${sheaf.portfolio}.ifc`);
  await sheaf.import(save("source.ifc", file), { shares: csv("c.csv", ...rows) });
  return { output, ...(await sheaf.command.here("export", "source.ifc", "--output", output)) };
}

test("an export holds the sheet as real records, keeps all else byte for byte, and imports to the same totals", async () => {
  const sheaf = new InProcess();
  const file = rental(0.6, [
    "/* B\xfcro */",
    space(60, "Attic"),
    "#61=IFCRELASSIGNSTOGROUP(@,$,'(x)',$, ( #60 /* ) */, #20 ),$,#62);",
    zone(62, "Quiet"),
  ]).replaceAll("\n", "\r\n");
  const { output } = await exported(sheaf, Buffer.from(file, "latin1"), [
    ...SHARES,
    "Quiet,Attic,none",
    "Tenant A,Office A,",
  ]);
  const [before, after] = [file, readFileSync(output, "latin1")].map((text) => text.split("\r\n"));
  expect(before.filter((line) => !after.includes(line)).map((line) => line.slice(0, 3))).toEqual(["#52", "#53", "#61"]);
  expect(after.filter((line) => !before.includes(line)).map((line) => line.replace(/'.{22}',/, ""))).toEqual([
    "#61=IFCRELASSIGNSTOGROUP($,'(x)',$, (#20),$,#62);",
    "#63=IFCZONE($,'Caf\\X2\\00E9\\X0\\''s',$,$,$);",
    "#64=IFCRELASSIGNSTOGROUPBYFACTOR($,$,$,(#30),$,#40,0.25);",
    "#65=IFCRELASSIGNSTOGROUPBYFACTOR($,$,$,(#30),$,#63,0.75);",
    "#66=IFCRELASSIGNSTOGROUP($,$,$,(#63),$,#42);",
  ]);
  await sheaf.import(output, { model: "again" });
  expect(await sheaf.totals("again")).toEqual({ ...TOTALS, Quiet: 30 });
});

test("IFC2X3 takes plain rows into a group's one relationship, and refuses a factor", async () => {
  const file = step([space(10, "A", 5), space(20, "B", 7), zone(30, "Z"), assign(31, [10], 30)], { schema: "IFC2X3" });
  const sheaf = new InProcess();
  expect(
    await sheaf.import((await exported(sheaf, file, ["Z,B,", "All,Z,"])).output, { model: "again" }),
  ).toMatchObject([{ findings: { errors: 0 } }]);
  expect(await sheaf.totals("again")).toEqual({ All: 12, Z: 12 });
  const { status, stderr, output } = await exported(new InProcess(), file, ["Z,B,50%"]);
  expect([status, stderr, existsSync(output)]).toEqual([
    1,
    expect.stringContaining("IFC2X3 cannot hold a factor"),
    false,
  ]);
});
