// Needs the folder of real files as CORPUS, and a Python with IfcOpenShell as PYTHON. .ci/reference sets both.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pick, Sheaf } from "./support/sheaf.ts";
import { save, scratch } from "./support/step.ts";

const { CORPUS, PYTHON } = process.env;
const real = (name) => join(CORPUS, name);

test("each fail- file gives the error that fits it, and no pass- file gives one", async () => {
  const found = {};
  for (const name of readdirSync(CORPUS).filter((file) => /^(fail|pass)-/.test(file))) {
    const { status, stdout } = await new Sheaf().run("check", real(name), "--json");
    found[name] = [
      status,
      ...JSON.parse(stdout)
        .filter(({ severity }) => severity === "error")
        .map(({ code }) => code),
    ];
  }
  expect(found).toEqual({
    "fail-group-2-rels.ifc": [1, "MULTIPLE_RELATIONSHIPS"],
    "fail-grp001-cycle_of_length_1.ifc": [1, "SELF_REFERENCE"],
    "fail-grp001-cycle_of_length_3.ifc": [1, "GROUP_CYCLE"],
    "fail-zone-with-IfcWall-IfcSpace.ifc": [1, "ILLEGAL_MEMBER"],
    "pass-grp001-path_of_length_1.ifc": [0],
    "pass-grp001-path_of_length_3.ifc": [0],
    "pass-zone-with-IfcZone-IfcSpace.ifc": [0],
  });
});

test("real zones and load combinations have their known values", async () => {
  const sheaf = new Sheaf();
  await sheaf.import(real("AC11-Institute-Var-2.ifc"), real("beam_01.ifc"));
  expect((await sheaf.totals("AC11-Institute-Var-2.ifc")).Flur).toBeCloseTo(483.7, 1);
  expect(pick(await sheaf.query("load-combinations", "--group", "DCon1"), "member", "factor")).toEqual([["Dead", 1.5]]);
});

test("a rollup of real buildings gives the same rows with a member class that leaves nothing out", async () => {
  const sheaf = new Sheaf();
  const names = ["AC11-Institute-Var-2.ifc", "ExternalEarth_R20_IFC4.ifc", "hvac_heating.ifc", "beam_01.ifc"];
  await sheaf.import(...names.map(real));
  const rows = await sheaf.query("rollup");
  expect(new Set(rows.map(({ model }) => model))).toEqual(new Set(names));
  expect(rows).toEqual(await sheaf.query("rollup", "--member-class", "IfcObjectDefinition"));
});

test("an ifcXML file gives the same nodes and edges as its STEP twin", async () => {
  const sheaf = new Sheaf();
  const names = ["2Storey_AC22_IFC2X3.ifc", "2Storey_AC22_IFC2X3.ifcxml"];
  await sheaf.import(...names.map(real));
  const [fromStep, fromXml] = await Promise.all(
    names.map(async (name) => {
      const { nodes, edges } = await sheaf.dump(name);
      const idOf = new Map(nodes.map(({ node }) => [node.stepId, node.globalId]));
      // The two were exported one after the other, and the XML has fewer digits.
      const near = (value) => (typeof value === "number" && name === names[0] ? expect.closeTo(value, 5) : value);
      const valuesOf = (node) =>
        Object.fromEntries(
          Object.entries({ ...node, stepId: 0, createdAt: 0 }).map(([key, value]) => [key, near(value)]),
        );
      const values = nodes.map(({ node }) => [node.globalId, valuesOf(node)]);
      return [
        Object.fromEntries(values),
        edges.map(({ from, type, to }) => `${idOf.get(from)} ${type} ${idOf.get(to)}`).sort(),
      ];
    }),
  );
  expect(fromXml).toEqual(fromStep);
});

test("real revisions that only add rooms, and two exports of one model, differ in no group", async () => {
  const sheaf = new Sheaf();
  for (const name of ["first", "middle", "latest"])
    await sheaf.import(real(`simple-rev-${name}.ifc`), "--model", "simple");
  expect((await sheaf.rows("diff", "simple")).map(({ change }) => change)).toEqual(Array(3).fill("room added"));
  for (const name of ["2Storey_AC22_IFC2X3.ifc", "2Storey_AC22_IFC2X3.ifcxml"])
    await sheaf.import(real(name), "--model", "twin");
  expect(await sheaf.rows("diff", "twin")).toEqual([]);
});

// A record is named by its step id, since one that had a fault already may be rewritten.
const VALIDATE = `import sys, json, ifcopenshell, ifcopenshell.validate as v
log = v.json_logger()
v.validate(ifcopenshell.open(sys.argv[1]), log, express_rules=True)
print(json.dumps(sorted(str(s["message"]) + str(s.get("instance")).split("=")[0] for s in log.statements)))`;
const faultsOf = (path) =>
  JSON.parse(execFileSync(PYTHON, ["-c", VALIDATE, path], { encoding: "utf8", maxBuffer: 2 ** 28 }));

test("IfcOpenShell finds no fault in the examples, and does in a broken file", () => {
  for (const name of ["harbour-house", "mill-yard", "station-court", "quay-works-rooms", "quay-works-heating"])
    expect(faultsOf(`examples/${name}.ifc`)).toEqual([]);
  expect(faultsOf(real("fail-group-2-rels.ifc"))).not.toEqual([]);
});

test.each([
  ["IFC4", real("ExternalEarth_R20_IFC4.ifc"), "33.3%"],
  ["IFC2X3", real("2Storey_R19_IFC2X3.ifc"), ""],
])("an export of a real %s file has no new fault, and the same totals", async (_, file, share) => {
  const sheaf = new Sheaf();
  const output = join(scratch, "exported.ifc");
  await sheaf.import(file, "--model", "m");
  const [first, second] = (await sheaf.query("members")).filter(({ groupClass }) => groupClass === "IfcZone");
  const rows = [
    `${first.groupId},${first.memberId},none`,
    `Müller,${first.memberId},${share}`,
    `Müller,${second.memberId},`,
    `${first.groupId},Müller,`,
  ];
  await sheaf.import(file, "--model", "m", "--shares", save("real.csv", ["zone,member,share", ...rows].join("\n")));
  await sheaf.here("export", "m", "--output", output);
  await sheaf.import(output, "--model", "again");
  expect(await sheaf.totals("again")).toEqual(await sheaf.totals("m"));
  expect(Object.keys(await sheaf.totals("again"))).toContain("Müller");
  expect(faultsOf(output)).toEqual(faultsOf(file));
});

test.each([
  [
    "Duplex_Electrical.ifc",
    "Unit A Panelboard / 2,,name = M_Inline Pump*,\nLighting,,ifcClass = IfcLightFixture,\nAll,Lighting,,\nAll,TTB1,,",
    ["SEVERAL_BOARDS"],
  ],
  ["EnEff-1.1-Boiler.ifc", "Emitters,,ifcClass = IfcSpaceHeater,\nH_Vorlauf 2,,ifcClass = IfcSpaceHeater,none", []],
  ["Anwenderhandbuch-Elektro.ifc", "3,,name = *,none\nNew,,ifcClass = IfcOutlet,", ["EMPTY_GROUPS_NOT_EXPORTED"]],
])("an export of %s with systems has no new fault, and the same memberships", async (name, rows, codes) => {
  const sheaf = new Sheaf();
  const output = join(scratch, "systems.ifc");
  await sheaf.import(real(name), "--model", "m", "--shares", save("systems.csv", `system,member,where,share\n${rows}`));
  const { stderr } = await sheaf.here("export", "m", "--output", output);
  expect(stderr.match(/(?<=\[)[A-Z_]+(?=\])/g) ?? []).toEqual(codes);
  await sheaf.import(output, "--model", "again");
  const membersOf = async (model) =>
    pick(
      (await sheaf.query("members", "--model", model)).filter(
        (row) => row.memberStepId > 0 && !/Circuit|System/.test(row.memberClass),
      ),
      "group",
      "memberId",
      "depth",
    ).sort();
  expect(await membersOf("again")).toEqual(await membersOf("m"));
  const known = new Set(faultsOf(real(name)));
  expect(faultsOf(output).filter((fault) => !known.has(fault))).toEqual([]);
});

test.each(["Duplex-Handover.xlsx", "Dormitory-COBie.xlsx"])(
  "the export of %s is valid IFC4, and has the same totals",
  async (name) => {
    const sheaf = new Sheaf();
    const output = join(scratch, "cobie.ifc");
    await sheaf.import(real(name), "--model", "m");
    await sheaf.here("export", "m", "--output", output);
    await sheaf.import(output, "--model", "again");
    expect(Object.values(await sheaf.totals("m")).filter((area) => area > 0)).not.toEqual([]);
    expect(await sheaf.totals("again")).toEqual(await sheaf.totals("m"));
    expect(faultsOf(output)).toEqual([]);
  },
);
