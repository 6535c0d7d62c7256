import { Catalogue, expandPieces } from "@sheaf/graph";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { assign, guid, rental, space, step, zone } from "../support/step.ts";

const system = (id, name) => `#${id}=IFCSYSTEM(@,$,'${name}');`;
const load = (id, name, type, coefficient) =>
  `#${id}=IFCSTRUCTURALLOADGROUP(@,$,'${name}',$,$,.${type}.,.NOTDEFINED.,.NOTDEFINED.,${coefficient},$);`;
const TOWER = rental(0.6, [
  [
    space(60, "Plant", 10),
    "#70=IFCVALVE(@,$,'Valve',$,$,$,$,'V-1');",
    system(71, "Loop"),
    system(72, "Heating"),
    assign(73, [70], 71),
  ],
  "#74=IFCRELAGGREGATES(@,$,$,$,#72,(#71));#75=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(#70),#60);#76=IFCRELSERVICESBUILDINGS(@,$,$,$,#71,(#10));",
  [
    load(80, "Dead", "LOAD_CASE", "1.1"),
    load(81, "ULS", "LOAD_COMBINATION", "$"),
    assign(82, [80], 81, 2),
    assign(83, [1], 80),
  ],
  ["#90=IFCACTOR(@,$,'Bakery');#91=IFCRELASSIGNSTOACTOR(@,$,$,$,(#40),$,#90);", "#92=IFCGROUP(@,$,'Spare');"],
  // From a boiler through the valve to a radiator in the corridor.
  "#100=IFCBOILER(@,$,'Boiler');#101=IFCSPACEHEATER(@,$,'Radiator');#102=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(#101),#30);",
  [100, 70, 70, 101].map(
    (element, index) =>
      `#${110 + index}=IFCDISTRIBUTIONPORT(@,$,'Port',$,$,$,$,.${index % 2 ? "SINK" : "SOURCE"}.);#${120 + index}=IFCRELNESTS(@,$,$,$,#${element},(#${110 + index}));`,
  ),
  "#130=IFCRELCONNECTSPORTS(@,$,$,$,#110,#111);#131=IFCRELCONNECTSPORTS(@,$,$,$,#112,#113);",
  "#140=IFCBOILERTYPE(@,$,'Combi');#141=IFCRELDEFINESBYTYPE(@,$,$,$,(#100),#140);",
  "#150=IFCELECTRICDISTRIBUTIONBOARD(@,$,'Board');#151=IFCDISTRIBUTIONCIRCUIT(@,$,'F1','Spare');",
  ["#153=IFCDISTRIBUTIONCIRCUIT(@,$,'Feed');", assign(152, [150, 151], 153)],
]);
/** The same names and GlobalIds with other numbers, so that any leak changes an answer. */
const OTHER = TOWER.replace("$,$,50)", "$,$,500)").replace("#81,2)", "#81,3)").replace("'Spare'", "'Other'");

/** For each query: its parameters, some of its columns, and the rows for TOWER, in order. */
const EXPECTED = {
  affected: [
    { object: "V-1" },
    "terminal space zones",
    [["Radiator", "Corridor", ["Tenant A", "Tenant B", "Lettable"]]],
  ],
  "affected-zones": [
    { object: "V-1", within: "lettable" },
    "group spaces area",
    [
      ["Tenant A", 1, 12],
      ["Tenant B", 1, 8],
    ],
  ],
  occupancy: [
    { within: "Lettable", on: "2026-07-01" },
    "group area tenant leaseEnds",
    [
      ["Tenant A", 62, "Tenant A", null],
      ["Tenant B", 38, "Tenant B", null],
    ],
  ],
  "depends-on": [
    { object: "Tenant B" },
    "device space terminals",
    [
      ["Boiler", null, 1],
      ["Valve", "Plant", 1],
    ],
  ],
  circuits: [{ object: "Board" }, "group description elements", [["F1", "Spare", 0]]],
  contents: [{ object: "Plant" }, "member how systems", [["Valve", "stated", ["Loop", "Heating"]]]],
  occurrences: [{ object: "Combi" }, "member space", [["Boiler", null]]],
  isolate: [{ object: "Radiator" }, "device isolates terminals", [["Valve", true, 1]]],
  traceability: [{ object: "V-1" }, "role reason feed", [["shut-off", null, "Boiler (#100)"]]],
  groups: [
    { groupClass: "IfcZone" },
    "group directMembers members groupId",
    [
      ["Lettable", 2, 5, guid(42)],
      ["Tenant A", 2, 2, guid(40)],
      ["Tenant B", 2, 2, guid(41)],
    ],
  ],
  members: [
    { group: guid(42), memberClass: "IfcSpace" },
    "member weight depth area",
    [
      ["Corridor", 1, 2, 20],
      ["Office A", 1, 2, 50],
      ["Office B", 1, 2, 30],
    ],
  ],
  "groups-of": [
    { object: "CORRIDOR" },
    "group weight route",
    [
      ["Tenant A", 0.6, ["Corridor", "Tenant A"]],
      ["Tenant B", 0.4, ["Corridor", "Tenant B"]],
      ["Lettable", 1, ["Corridor", "Tenant A", "Lettable"]],
    ],
  ],
  "systems-containing": [
    { object: "v-1" },
    "group depth route",
    [
      ["Loop", 1, ["Valve", "Loop"]],
      ["Heating", 2, ["Valve", "Loop", "Heating"]],
    ],
  ],
  tree: [
    {},
    "parent child factor via cycle",
    [
      ["Feed", "F1", null, "assignment", false],
      ["Heating", "Loop", null, "aggregates", false],
      ["Lettable", "Tenant A", null, "assignment", false],
      ["Lettable", "Tenant B", null, "assignment", false],
      ["ULS", "Dead", 2, "assignment", false],
    ],
  ],
  "multi-membership": [{}, "member count groups", [["Corridor", 2, ["Tenant A", "Tenant B"]]]],
  overlap: [{}, "group other shared sharedArea", [["Tenant A", "Tenant B", 1, 20]]],
  rollup: [
    { measure: "qto.netfloorarea", groupClass: "IfcSystem" },
    "group total counted missing",
    [
      ["F1", null, 0, 0],
      ["Feed", null, 0, 1],
      ["Heating", null, 0, 1],
      ["Lettable", 100, 3, 0],
      ["Loop", null, 0, 1],
      ["Tenant A", 62, 2, 0],
      ["Tenant B", 38, 2, 0],
    ],
  ],
  "portfolio-rollup": [{ group: "tenant a" }, "group models total", [["Tenant A", 1, 62]]],
  "rental-shares": [
    {},
    "group area base percent areaSources",
    [
      ["Lettable", 100, 110, 10000 / 110, ["NetFloorArea"]],
      ["Tenant A", 62, 110, 6200 / 110, ["NetFloorArea"]],
      ["Tenant B", 38, 110, 3800 / 110, ["NetFloorArea"]],
    ],
  ],
  "tenant-statement": [
    { within: "Lettable", cost: 0.99 },
    "group exclusive common total percent cost",
    [
      ["Tenant A", 50, 12, 62, 62, 0.61],
      ["Tenant B", 30, 8, 38, 38, 0.38],
    ],
  ],
  allocation: [
    {},
    "space allocated status",
    [
      ["Corridor", 1, "full"],
      ["Office A", 1, "full"],
      ["Office B", 1, "full"],
      ["Plant", 0, "none"],
    ],
  ],
  "load-combinations": [{}, "group member factor effectiveFactor", [["ULS", "Dead", 2, 2.2]]],
  serves: [
    {},
    "group place how",
    [
      ["Heating", "Office A", "serves through a subsystem"],
      ["Heating", "Plant", "has members in"],
      ["Loop", "Office A", "serves"],
      ["Loop", "Plant", "has members in"],
    ],
  ],
  links: [{}, "group target via", [["Tenant A", "Bakery", "actor"]]],
  unassigned: [
    { memberClass: "IfcProduct", groupClass: "IfcZone" },
    "member",
    ["Board", "Boiler", "Plant", "Port", "Port", "Port", "Port", "Radiator", "Valve"].map((name) => [name]),
  ],
  portfolio: [{}, "objects groups spaces area zonedArea findings revision", [[25, 10, 4, 110, 100, 2, 2]]],
  findings: [
    { code: "EMPTY_GROUP" },
    "severity stepId message",
    [
      ["info", 92, expect.stringContaining('"Spare"')],
      ["info", 151, expect.stringContaining('"F1"')],
    ],
  ],
  measures: [
    {},
    "measure unit objects",
    [
      ["Qto.NetFloorArea", "m²", 4],
      ["area", "m²", 4],
      ["coefficient", "", 1],
    ].map(([name, unit, objects]) => [name, unit || null, objects]),
  ],
  breakdown: [
    { by: "name", group: "Tenant A" },
    "value total counted",
    [
      ["Office A", 50, 1],
      ["Corridor", 12, 1],
    ],
  ],
  "portfolio-breakdown": [{ by: "predefinedType" }, "value total percent models", [["INTERNAL", 110, 100, 1]]],
  keys: [
    { memberClass: "IfcValve" },
    "key objects values",
    ["globalId", "ifcClass", "name", "tag"].map((key) => [key, 1, 1]),
  ],
  objects: [{ by: "tag", value: "v-1" }, "member space value", [["Valve", "Plant", "V-1"]]],
  properties: [
    { object: "#70" },
    "property value unit",
    [
      ["globalId", guid(70), null],
      ["ifcClass", "IfcValve", null],
      ["name", "Valve", null],
      ["tag", "V-1", null],
    ],
  ],
  buildings: [{}, "building area usable circulation plant efficiency", [["tower", 110, 80, 20, 10, 8000 / 110]]],
  rooms: [
    { by: "use", value: "OFFICE" },
    "space area useSource",
    [
      ["Office A", 50, "name"],
      ["Office B", 30, "name"],
    ],
  ],
  "unknown-uses": [{ model: "odd" }, "name area where", [["X9", 7, "name = X9 and longName ="]]],
  readiness: [{}, "areaKnown useKnown inSystem located errors", [[100, 100, 50, 50, 0]]],
  changes: [{}, "model change isRestorable", [["tower", "added", false]]],
  search: [
    { text: "OFFICE" },
    "member groups",
    [
      ["Office A", 2],
      ["Office B", 2],
    ],
  ],
};

const sheaf = new InProcess();
beforeAll(async () => {
  for (const [model, file] of [
    ["tower", OTHER],
    ["tower", TOWER],
    ["tower 2", OTHER],
    ["odd", step([space(10, "X9", 7), space(20, "Office", 5)])],
  ])
    await sheaf.put(model, file);
  await sheaf.put("tower", OTHER, { portfolio: `${sheaf.portfolio}-other` });
  // Where groups are very large, Neo4j would sooner scan all edges of a rarer type than go through the members.
  await sheaf.cypher(`CREATE (g:IfcGroup {crowd: $portfolio})
    FOREACH (i IN range(1, 20000) | CREATE (:IfcObjectDefinition)-[:MEMBER_OF]->(g))`);
});
afterAll(() => sheaf.cypher("MATCH (g:IfcGroup {crowd: $portfolio})<-[e]-(m) DELETE e, m, g"));

const operators = (plan) => [plan.operatorType.split("@")[0], ...plan.children.flatMap(operators)];

test("the rooms that stand against a statement are found by an index too", async () => {
  const cypher = `CYPHER replan=force EXPLAIN ${expandPieces("@rooms-in-doubt")}`;
  const used = operators((await sheaf.cypher(cypher, { model: "tower", within: "Lettable" })).plan);
  expect([used.includes("NodeIndexSeek"), used.filter((operator) => /Scan/.test(operator))]).toEqual([true, []]);
});

describe.each(new Catalogue("queries").queries)("$name", ({ name, cypher, parameters, columns }) => {
  const [given, names, rows] = EXPECTED[name];
  const all = {
    ...Object.fromEntries(parameters.map((parameter) => [parameter.name, null])),
    portfolio: sheaf.portfolio,
    model: "tower",
    ...given,
  };

  // Planning takes far longer than running. The forced plan comes first, so that the other runs find it in the cache.
  test("runs unchanged through a bare driver, starts from an index, and scans nothing", async () => {
    const exact = name === "rollup" ? { ...all, measure: "Qto.NetFloorArea" } : all;
    const used = operators((await sheaf.cypher(`CYPHER replan=force EXPLAIN ${cypher}`, exact)).plan);
    expect(used).toEqual(expect.arrayContaining(["NodeIndexSeek", "NodeUniqueIndexSeek"]));
    expect(used.filter((operator) => /Scan|VarLengthExpand\(All|Repeat|ShortestPath/.test(operator))).toEqual([]);
    // A cost is divided and leases are read outside Neo4j. Their columns are the last of these.
    const inCypher = names.split(" ").filter((column) => !["cost", "tenant", "leaseEnds"].includes(column));
    expect(pick(await sheaf.cypher(cypher, exact), ...inCypher)).toEqual(
      rows.map((row) => row.slice(0, inCypher.length)),
    );
  });

  test("gives the rows of the current revision alone, in the header's columns", async () => {
    const found = await sheaf.query(name, { model: "tower", ...given });
    expect(pick(found, ...names.split(" "))).toEqual(rows);
    expect(Object.keys(found[0])).toEqual(columns.map((column) => column.name));
  });
});

test("without a model, a query spans the portfolio; a namesake inside a group counts once", async () => {
  await sheaf.put(
    "nested",
    step([
      space(10, "Room", 5),
      zone(20, "TENANT A"),
      zone(21, "Tenant A"),
      assign(22, [10], 20),
      assign(23, [20], 21),
    ]),
  );
  expect(pick(await sheaf.query("portfolio-rollup", { group: "Tenant A" }), "models", "total", "repeated")).toEqual([
    [3, 62 + 512 + 5, 0],
  ]);
});

test("a route through 40 stacked diamonds is found without walking them", async () => {
  await sheaf.import("test/cases/weights/stacked-diamonds.ifc", { model: "diamonds" });
  const top = (await sheaf.query("groups-of", { model: "diamonds", object: "Room" })).at(-1);
  expect([top.group, top.route.length, top.route[0]]).toEqual(["Top", 81, "Room"]);
  expect((await sheaf.command.here("query", "tree", "--model", "diamonds")).stdout.split("\n").length).toBeLessThan(
    200,
  );
});

describe("shares of three tenants", () => {
  const thirds = (share, area = 9) =>
    step([
      space(10, "Hall", area ?? undefined),
      zone(20, "All"),
      [1, 2, 3].map((n) => [zone(20 + n, `T${n}`), assign(30 + n, [10], 20 + n, share), assign(40 + n, [20 + n], 20)]),
    ]);
  const statement = (model, cost) =>
    sheaf.command.here(
      "query",
      "tenant-statement",
      "--within",
      "All",
      "--cost",
      cost,
      "--format",
      "json",
      ...(model ? ["--model", model] : []),
    );

  beforeAll(async () => {
    for (const share of [0.333, 0.3334, 0.33, 0.34]) await sheaf.put(`${share}`, thirds(share));
    await sheaf.put("no area", thirds(0.333, null));
  });

  test.each([
    [0.333, "full"],
    [0.3334, "full"],
    [0.33, "under"],
    [0.34, "over"],
  ])("of %d each are %s", async (share, status) => {
    expect(pick(await sheaf.query("allocation", { model: `${share}`, within: "All" }), "status")).toEqual([[status]]);
  });

  test.each([
    [100, [33.34, 33.33, 33.33]],
    [-0.02, [-0.01, -0.01, 0]],
    [0, [0, 0, 0]],
  ])("divide a cost of %d to the cent", async (cost, parts) => {
    expect(JSON.parse((await statement("0.333", cost)).stdout).map((row) => row.cost)).toEqual(parts);
  });

  test("get no cost where a room is over-allocated or has no area, or where several models match", async () => {
    for (const [model, why] of [
      ["0.34", "Hall is over-allocated at 102"],
      ["no area", "Hall has no area"],
      [undefined, "models have such a zone"],
    ]) {
      expect(await statement(model, 100)).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringContaining(why),
      });
    }
  });
});
