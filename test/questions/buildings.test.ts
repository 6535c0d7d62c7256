// Several files, one place: what they share counts once.
import { getPositions } from "@sheaf/library";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { casesOf } from "../support/cases.ts";
import { codesOf, InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { assign, box, guid, space, step, zone } from "../support/step.ts";

const HOUSE = { building: "House" };
const heater = (id, name) => `#${id}=IFCSPACEHEATER(@,$,'${name}');`;
const system = (id, name) => `#${id}=IFCSYSTEM(@,$,'${name}');`;
const output = (id, watts) =>
  `#${id + 500}=IFCPROPERTYSINGLEVALUE('Output',$,IFCPOWERMEASURE(${watts}.),$);#${id + 600}=IFCPROPERTYSET(@,$,'P',$,(#${id + 500}));
   #${id + 700}=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#${id}),#${id + 600});`;

test("repeated equipment counts once with the members and values of every file, as files come and go", async () => {
  const sheaf = new InProcess();
  const first = step([
    heater(10, "R1"),
    heater(11, "R2"),
    heater(12, "R3"),
    system(20, "Heating"),
    assign(30, [10], 20),
  ]);
  const second = [
    heater(10, "R1"),
    heater(11, "R2"),
    heater(13, "R4"),
    system(20, "Heizung"),
    assign(30, [10, 11, 13], 20),
  ];
  await sheaf.put("a", first, HOUSE);
  await sheaf.put("b", step([second, output(10, 700)]), HOUSE);
  expect((await sheaf.put("c", step(second), HOUSE)).building).toMatchObject({ repeats: 0, repeatedElements: 5 });
  const groups = async (more = {}) =>
    pick(await sheaf.query("portfolio-rollup", { measure: "count", ...more }), "group", "total");
  const heaters = async (more = {}) =>
    pick(
      await sheaf.query("portfolio-breakdown", {
        by: "ifcClass",
        measure: "count",
        memberClass: "IfcElement",
        ...more,
      }),
      "total",
    ).flat();

  expect([await groups(), await groups({ group: "Heating" }), await groups({ group: "heizung" })]).toEqual(
    Array(3).fill([["Heating", 3]]),
  );
  expect([await heaters(), await heaters({ group: "Heating" }), await heaters({ model: "b" })]).toEqual([
    [4],
    [3],
    [3],
  ]);
  expect(await groups({ model: "b" })).toEqual([["Heizung", 3]]);
  const watts = await sheaf.answer("portfolio-rollup", { measure: "P.Output" });
  expect([pick(watts.rows, "total", "missing", "repeatedElements"), codesOf(watts)]).toEqual([[[700, 2, 4]], []]);
  await sheaf.remove("a");
  expect([await groups(), await heaters()]).toEqual([[["Heizung", 3]], [3]]);
  await sheaf.put("a", first, HOUSE);
  await sheaf.put("a", `${first} `, HOUSE);
  expect([await groups(), await heaters()]).toEqual([[["Heating", 3]], [4]]);
});

test("an element counts once though two exports give it types of different classes", async () => {
  const sheaf = new InProcess();
  const socket = (type) =>
    step(
      [
        "#10=IFCFLOWTERMINAL(@,$,'Socket');",
        `#20=${type}(@,$,'Double');`,
        "#30=IFCRELDEFINESBYTYPE(@,$,$,$,(#10),#20);",
        space(40, "Hall", 10),
        "#50=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(#10),#40);",
      ],
      { schema: "IFC2X3" },
    );
  await sheaf.put("a", socket("IFCOUTLETTYPE"), HOUSE);
  const { building } = await sheaf.put("b", socket("IFCELECTRICAPPLIANCETYPE"), HOUSE);
  expect(building).toMatchObject({ located: 1, repeatedElements: 1 });
});

test("a total says so where it lacks what another file adds to a group within its own", async () => {
  const sheaf = new InProcess();
  const heating = (id) => [heater(id, "R"), system(20, "Heating"), assign(30, [id], 20)];
  await sheaf.put("a", step([heating(10), system(21, "Plant"), assign(31, [20], 21)]), HOUSE);
  await sheaf.put("b", step(heating(11)), HOUSE);
  const codes = async (group) => codesOf(await sheaf.answer("portfolio-rollup", { group, measure: "count" }));
  expect([await codes("Heating"), await codes("Plant")]).toEqual([[], ["MEMBERS_ELSEWHERE"]]);
  const byStorey = { by: "storey", measure: "count", memberClass: "IfcElement" };
  const warns = async (group) =>
    codesOf(await sheaf.answer("portfolio-breakdown", { ...byStorey, group })).includes("MEMBERS_ELSEWHERE");
  expect([await warns("Heating"), await warns("Plant")]).toEqual([false, true]);
});

test("walls count once through a new sheet, and one that lies elsewhere counts twice with a warning", async () => {
  const sheaf = new InProcess();
  const walls = (className, x) => [
    box(10, className, { width: 1 }),
    box(20, className, { x, width: 1 }),
    space(40, "Hall", 10),
  ];
  await sheaf.put("a", step(walls("IFCWALL", 5)), HOUSE);
  const { building } = await sheaf.put("b", step(walls("IFCWALLSTANDARDCASE", 7), { schema: "IFC2X3" }), HOUSE);
  expect(codesOf(building)).toEqual(["ELEMENTS_APART"]);
  async function count(memberClass) {
    const answer = await sheaf.answer("portfolio-breakdown", { by: "storey", measure: "count", memberClass });
    return [answer.rows[0].total, codesOf(answer).includes("ELEMENTS_APART")];
  }
  const finders = async () => pick(await sheaf.query("findings", { code: "ELEMENTS_APART" }), "model").flat();
  expect([await count("IfcWall"), await count("IfcSpace"), await finders()]).toEqual([[3, true], [1, false], ["b"]]);
  expect(await count("IfcWallStandardCase")).toEqual([2, true]);
  await sheaf.setSheet("b", "zone,member\nTenant,Hall");
  expect([await count("IfcWall"), await finders()]).toEqual([[3, true], ["a"]]);
  await sheaf.remove("b");
  expect([await count("IfcWall"), await finders()]).toEqual([[2, false], []]);
});

test("a repeated zone has the rooms of both files, unless a sheet says otherwise", async () => {
  const sheaf = new InProcess();
  const tenant = (members) =>
    step([space(10, "A", 30), space(20, "B", 20), zone(40, "Tenant"), assign(50, members, 40)]);
  await sheaf.put("a", tenant([10]), HOUSE);
  await sheaf.put("b", tenant([10, 20]), HOUSE);
  const total = async () => (await sheaf.query("portfolio-rollup", { group: "Tenant" }))[0].total;
  expect(await total()).toBe(50);
  await sheaf.setSheet("a", "zone,member\nTenant,A");
  expect(await total()).toBe(30);
  expect(pick(await sheaf.query("rental-shares"), "area", "repeatedArea")).toEqual([
    [30, 0],
    [50, 50],
  ]);
});

test("a room's radiator and its valve count once, though two files have them, and are marked where they are located", async () => {
  const sheaf = new InProcess();
  const { path } = casesOf("tracing");
  const heating = readFileSync(path("one-file-georeferenced-a-2.ifc"), "utf8");
  await sheaf.import(path("one-file-georeferenced-a-1.ifc"), { model: "rooms", ...HOUSE });
  await sheaf.put("heating", heating, HOUSE);
  await sheaf.put("unconnected", heating.replace(/^.*IFCRELCONNECTSPORTS.*$/gm, ""), HOUSE);
  await sheaf.put("copy", heating, HOUSE);
  const answer = await sheaf.answer("depends-on", { object: "West" });
  expect([pick(answer.rows, "device", "terminals", "ofTerminals"), codesOf(answer)]).toEqual([
    [
      ["B1", 1, 1],
      ["V1", 1, 1],
    ],
    [],
  ]);
  const marks = await sheaf.use(getPositions, sheaf.key("heating"), "rooms");
  expect(marks.map(({ x }) => Number(x.toFixed(3)))).toEqual([1.1, 8.1]);
});

test("rooms that lie on each other are said with the answers that count both, until a sheet excludes one", async () => {
  const sheaf = new InProcess();
  const rooms = [0, 0, 10, 10].map((x, index) => box(10 * (index + 1), "IFCSPACE", { x, width: 5 + x }));
  const zones = [
    [zone(60, "Both"), assign(70, [10, 20], 60), zone(61, "One"), assign(71, [10, 30], 61)],
    [zone(62, "Twin"), assign(72, [30], 62), zone(63, "Twin"), assign(73, [40], 63), box(80, "IFCWALL", { width: 1 })],
  ];
  await sheaf.put("m", step([rooms, zones]));
  const said = async (query, parameters = {}) =>
    (await sheaf.answer(query, parameters)).warnings.find(({ code }) => code === "ROOMS_OVERLAP")?.message;
  expect(await said("portfolio")).toContain("2 rooms lie on others, so 80 m² may count twice");
  expect(await said("rollup", { group: "Both" })).toContain(
    `20 m² is in doubt. To leave the first out, add the row \`,${guid(20)},exclude\``,
  );
  expect(await said("portfolio-rollup", { group: "Twin" })).toBeDefined();
  expect(await said("breakdown", { by: "name", measure: "count" })).toBeDefined();
  expect([
    await said("rollup", { group: "One" }),
    await said("rollup", { group: "Twin" }),
    await said("breakdown", { by: "name", group: "One" }),
    await said("breakdown", { by: "name", measure: "count", memberClass: "IfcWall" }),
    await said("members", { group: "One" }),
  ]).toEqual(Array(5).fill(undefined));
  await sheaf.setSheet("m", `zone,member,share\n,${guid(20)},exclude\n,${guid(40)},exclude`);
  expect([await said("portfolio"), await sheaf.query("findings", { code: "ROOMS_OVERLAP" })]).toEqual([undefined, []]);
  expect((await sheaf.query("portfolio"))[0].area).toBe(80);
});
