import { describe, expect, test } from "vitest";
import { chain, element, membershipsOf, system } from "../../../../test/support/equipment.ts";
import { read } from "../../../../test/support/read.ts";
import { assign, step } from "../../../../test/support/step.ts";

const direct = async (...records) => membershipsOf(await read(step(records)), { direct: true });
const valve = (properties) => element(10, "IFCVALVE", "V", properties);
const lamp = (id, name, panel, circuit?) =>
  element(id, "IFCLIGHTFIXTURE", name, { Panel: panel, ...(circuit && { "Circuit Number": circuit }) });
const board = (id, name, more = {}) =>
  element(id, "IFCELECTRICDISTRIBUTIONBOARD", `Board ${name}`, { "Panel Name": name, ...more });

describe("an element's properties", () => {
  test.each([
    [{ "System Name": "Flow 1, Return 1 ,," }, ["Flow 1", "Return 1"]],
    [{ SYSTEMNAME: " Flow 1 " }, ["Flow 1"]],
    [{ "Nom du système": "Départ" }, ["Départ"]],
    [{ "System Name": "Flow 1", "System Type": "Flow" }, ["Flow 1"]],
    [{ "System Name": "<unnamed>", "System Type": "Flow" }, ["Flow"]],
    [{ "System Name": "Undefined,Flow 1,N/A" }, ["Flow 1"]],
    [{ Panel: ["IFCBOOLEAN(.T.)"] }, []],
    [{ "System Name": "", Panel: "Panel" }, []],
    [{ Panel: ["IFCLENGTHMEASURE(0.02)"] }, []],
    [{ "Circuit Number": "3" }, []],
    [{ Panel: "DB-1" }, ["DB-1"]],
  ])("%j name the systems %j", async (properties, systems) => {
    expect(await direct(valve(properties))).toEqual(systems.map((name) => `V in ${name} (property)`));
  });

  test("name one circuit of three poles, however it is spaced, and a circuit by a whole number", async () => {
    expect(
      await direct(
        lamp(10, "A", "DB-1", "9,11,13"),
        lamp(20, "B", "db-1 ", "9, 11, 13"),
        lamp(30, "C", "DB-1", ["IFCINTEGER(3)"]),
      ),
    ).toEqual([
      "A in DB-1 / 9,11,13 (property)",
      "B in DB-1 / 9,11,13 (property)",
      "C in DB-1 / 3 (property)",
      "DB-1 / 3 in DB-1 (property)",
      "DB-1 / 9,11,13 in DB-1 (property)",
    ]);
  });

  test("are read on a proxy, and not on a wall", async () => {
    const named = { "System Name": "Flow" };
    expect(
      await direct(element(10, "IFCBUILDINGELEMENTPROXY", "P", named), element(20, "IFCWALL", "W", named)),
    ).toEqual(["P in Flow (property)"]);
  });

  test("give way to the file: a system to System Name, and an electrical one to Panel", async () => {
    const both = { "System Name": "Flow", Panel: "DB-1" };
    const pumps = [element(10, "IFCPUMP", "P1", both), element(20, "IFCPUMP", "P2", both)];
    expect(
      await direct(
        pumps,
        system(30, "Heat", "HEATING"),
        system(31, "Power", "ELECTRICAL"),
        assign(32, [10], 30),
        assign(33, [20], 31),
      ),
    ).toEqual(["P1 in DB-1 (property)", "P1 in Heat", "P2 in Flow (property)", "P2 in Power"]);
  });

  test("mean the file's system of that name, whose holder then rests on the property too", async () => {
    const reading = await read(
      step([
        valve({ "System Name": "flow, north" }),
        system(20, "Flow, North"),
        system(21, "Heating"),
        assign(22, [20], 21),
      ]),
    );
    expect(membershipsOf(reading)).toEqual([
      "Flow, North in Heating",
      "V in Flow, North (property)",
      "V in Heating (property)",
    ]);
    expect(reading.systems.fromProperties).toBe(0);
  });

  test("that fit two of the file's systems are a finding", async () => {
    const { codes } = await read(step([valve({ "System Name": "Flow" }), system(20, "Flow"), system(21, "FLOW")]));
    expect(codes).toContain("SYSTEM_AMBIGUOUS");
  });

  test("make a system whose GlobalId is the same in every revision", async () => {
    const flowOf = async (...records) =>
      Object.values((await read(step(records))).nodes).find(({ name }) => /^flow$/i.test(name));
    const first = await flowOf(valve({ "System Name": "Flow" }));
    expect(first).toMatchObject({
      ifcClass: "IfcSystem",
      source: "property",
      globalId: expect.stringMatching(/^[0-3][\w$]{21}$/),
    });
    expect((await flowOf(element(50, "IFCPUMP", "P", { "System Name": "Other,FLOW" }))).globalId).toBe(first.globalId);
  });
});

describe("a board cuts off", () => {
  async function fedBy(name, records, sheet?) {
    const { nodes, edges } = await read(step(records), { sheet });
    return edges
      .filter(({ type, end }) => type === "FED_BY" && nodes[end].name === name)
      .map(({ start, through, doubt }) =>
        [nodes[start].name, through && `through ${nodes[through].name}`, doubt].filter(Boolean).join(" "),
      )
      .sort();
  }
  const pump = (id, name, panel) => element(id, "IFCPUMP", name, { Panel: panel });
  const heating = [
    element(100, "IFCBOILER", "Boiler"),
    element(110, "IFCSPACEHEATER", "Radiator"),
    element(120, "IFCPIPEFITTING", "Tee"),
  ];

  test("what is on its sub-boards, and what their pumps supply", async () => {
    const records = [
      board(10, "Main"),
      board(20, "Sub", { "Supply From": "Main" }),
      lamp(30, "Lamp", "Sub"),
      pump(40, "Pump", "Sub"),
      heating,
      chain(200, [100, 40, 110, 100]),
    ];
    expect(await fedBy("Board Sub", records)).toEqual(["Lamp", "Pump", "Radiator through Pump"]);
    expect(await fedBy("Board Main", records)).toEqual([
      "Board Sub",
      "Lamp through Board Sub",
      "Pump through Board Sub",
      "Radiator through Board Sub",
    ]);
  });

  test("what twin pumps supply only if it stops both", async () => {
    const boards = [board(10, "Main"), board(20, "A", { Panel: "Main" }), board(30, "B", { Panel: "Main" })];
    const records = [
      boards,
      pump(40, "P1", "A"),
      pump(50, "P2", "B"),
      heating,
      chain(200, [100, 40, 120, 110, 100]),
      chain(300, [100, 50, 120]),
    ];
    expect(await fedBy("Board A", records)).toEqual(["P1"]);
    expect(await fedBy("Board Main", records)).toContain("Radiator through Board A");
  });

  test("a pump that is connected to nothing, with a doubt", async () => {
    expect(await fedBy("Board A", [board(10, "A"), pump(20, "Pump", "A"), lamp(30, "Lamp", "A")])).toEqual([
      "Lamp",
      "Pump stops unconnected",
    ]);
  });

  test("what names it by its own name, and so does the breaker that it is connected to", async () => {
    const records = [
      [
        element(10, "IFCELECTRICDISTRIBUTIONBOARD", "Main"),
        element(20, "IFCPROTECTIVEDEVICE", "Q1"),
        element(30, "IFCELECTRICDISTRIBUTIONBOARD", "DB-1"),
      ],
      [chain(200, [10, 20, 30]), lamp(40, "Lamp", "db-1")],
    ];
    expect(await fedBy("DB-1", records)).toEqual(["Lamp"]);
    const { nodes, edges } = await read(step(records));
    const reached = edges
      .filter(({ type }) => type === "FED_BY" || type === "SHARES_PANEL")
      .flatMap(({ start, end }) => [start, end]);
    expect([...new Set(reached)].map((stepId) => nodes[stepId].name).sort()).toEqual(["DB-1", "Lamp", "Main", "Q1"]);
  });

  test("what is in a stated circuit and names it, until a sheet moves that to another board's circuit", async () => {
    const records = [
      board(10, "A"),
      board(20, "B"),
      lamp(30, "L1", "A", "1"),
      lamp(40, "L2", "B", "2"),
      system(50, "1", "ELECTRICAL"),
      system(51, "2", "ELECTRICAL"),
      assign(52, [30], 50),
      assign(53, [40], 51),
    ];
    expect(await fedBy("Board A", records)).toEqual(["L1"]);
    const sheet = "system,member,share\n1,L1,none\n2,L1,";
    expect([await fedBy("Board A", records, sheet), await fedBy("Board B", records, sheet)]).toEqual([
      [],
      ["L1", "L2"],
    ]);
  });
});
