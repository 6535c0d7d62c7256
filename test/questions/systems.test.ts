import { assignToSystem, restoreRevision, saveLetting, startingSheetTable } from "@sheaf/library";
import { beforeAll, describe, expect, test } from "vitest";
import { chain, containedIn, element, system } from "../support/equipment.ts";
import { codesOf, InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { assign, rental, space, step } from "../support/step.ts";

describe("in a building of two files", () => {
  const sheaf = new InProcess();
  const electrical = (panel) =>
    step([
      element(1010, "IFCELECTRICDISTRIBUTIONBOARD", "Board", { "Panel Name": panel }),
      element(1020, "IFCOUTLET", "Socket", { Panel: "DB-1", Circuit: "1" }),
      element(1030, "IFCOUTLET", "Loose socket", { Panel: "" }),
    ]);
  const heating = rental(0.6, [
    [element(100, "IFCBOILER", "Boiler"), element(110, "IFCPUMP", "Pump", { Panel: "db-1", Circuit: "2" })],
    [element(120, "IFCSPACEHEATER", "Radiator"), element(130, "IFCBUILDINGELEMENTPROXY", "Dryer", { Panel: "DB-1" })],
    [chain(200, [100, 110, 120, 100]), containedIn(300, [120], 10), containedIn(301, [130], 20)],
  ]);
  const affected = async (object) =>
    pick(await sheaf.query("affected", { object }), "terminal", "terminalModel", "through", "space");
  beforeAll(async () => {
    await sheaf.put("heating", heating, { building: "House" });
    await sheaf.put("electrical", electrical("DB-1"), { building: "House" });
  });

  test("a board cuts off what names it in either, and what its pump supplies", async () => {
    expect(await affected("DB-1")).toEqual([
      ["Radiator", "heating", "Pump", "Office A"],
      ["Dryer", "heating", null, "Office B"],
      ["Pump", "heating", null, null],
      ["Socket", "electrical", null, null],
    ]);
    const zones = await sheaf.answer("affected-zones", { object: "Board", within: "Lettable" });
    expect(pick(zones.rows, "group", "area", "inferred")).toEqual([
      ["Tenant A", 50, 1],
      ["Tenant B", 30, 1],
    ]);
    expect(codesOf(zones)).toEqual(["TERMINALS_WITHOUT_BOARD", "TERMINALS_WITHOUT_ROOM"]);
    expect(pick(await sheaf.query("depends-on", { object: "Radiator" }), "device", "through", "source")).toEqual([
      ["Board", "Pump", "property"],
      ["Boiler", null, "stated"],
      ["Pump", null, "stated"],
    ]);
    expect(pick(await sheaf.query("circuits", { object: "Board" }), "group", "groupModel", "elements")).toEqual([
      ["DB-1 / 1", "electrical", 1],
      ["db-1 / 2", "heating", 1],
      [null, null, 1],
    ]);
  });

  test("the links follow a sheet, a new revision and a model that leaves", async () => {
    await sheaf.setSheet("heating", "system,member,share\nDB-1,Pump,none");
    expect((await affected("Board")).map(([name]) => name)).toEqual(["Dryer", "Socket"]);
    await sheaf.put("electrical", electrical("DB-2"));
    expect(await affected("Board")).toEqual([]);
    await sheaf.put("electrical", electrical("DB-1"), { building: null });
    expect(await affected("Board")).toEqual([["Socket", "electrical", null, null]]);
  });

  test("two boards of one name each list all, and say so", async () => {
    const boards = [10, 20].map((id) => element(id, "IFCELECTRICDISTRIBUTIONBOARD", `E${id}`, { "Panel Name": "LP" }));
    await sheaf.put("twins", step([boards, element(30, "IFCLAMP", "Lamp", { Panel: "LP" })]));
    for (const object of ["E10", "E20"]) {
      const answer = await sheaf.answer("affected", { object });
      expect([pick(answer.rows, "terminal"), codesOf(answer)]).toEqual([
        [["Lamp"]],
        ["PANEL_AMBIGUOUS", "TERMINALS_WITHOUT_ROOM"],
      ]);
    }
  });
});

describe("in one model", () => {
  const sheaf = new InProcess();
  const FILE = step([
    element(10, "IFCPUMP", "P1", { "System Name": "Flow", Maker: "North", "Size, nominal": "DN 25" }),
    [element(20, "IFCVALVE", "Valve", { Maker: "South" }, "V-1"), element(30, "IFCVALVE", "Valve", {}, "V-2")],
    [system(40, "Flow"), assign(41, [20], 40), space(50, "Shop", 40), element(60, "IFCFAN", "Fan", { Panel: "DB" })],
  ]);
  const key = sheaf.key("plant");
  const change = async (request) => (await sheaf.runJobs(assignToSystem, key, request))[0];
  const systemsOf = async (object) => pick(await sheaf.query("systems-containing", { object }), "group", "how");
  const systemRows = async () =>
    pick(
      (await sheaf.use(startingSheetTable, key)).rows.filter((row) => row.system),
      "system",
      "member",
      "share",
    );
  beforeAll(() => sheaf.put("plant", FILE));

  test("each listing says what rests on properties", async () => {
    expect(pick(await sheaf.query("members", { group: "Flow" }), "member", "how")).toEqual([
      ["P1", "property"],
      ["Valve", "stated"],
    ]);
    expect(pick(await sheaf.query("groups"), "group", "how")).toEqual([
      ["DB", "property"],
      ["Flow", "stated"],
    ]);
    for (const name of ["rollup", "portfolio-rollup"])
      expect(pick(await sheaf.query(name, { group: "Flow", measure: "count" }), "total", "inferred")).toEqual([[2, 1]]);
  });

  test("an asset list has the keys as they were typed, and names one that no object has", async () => {
    const { rows, warnings } = await sheaf.answer("objects", {
      group: "flow",
      show: "set.maker, Set.Size, nominal,storey,Maker",
    });
    expect(rows.map((row) => Object.entries(row).slice(-3))).toEqual([
      [
        ["set.maker", "North"],
        ["Set.Size, nominal", "DN 25"],
        ["Maker", null],
      ],
      [
        ["set.maker", "South"],
        ["Set.Size, nominal", null],
        ["Maker", null],
      ],
    ]);
    expect(warnings).toMatchObject([{ code: "UNKNOWN_KEY", message: expect.stringContaining('"Set.Maker"') }]);
    await expect(sheaf.query("objects", { where: "north" })).rejects.toMatchObject({ code: "BAD_USAGE" });
  });

  test("a change makes a revision, letting keeps it, and its undoing leaves no row", async () => {
    expect(await change({ system: "flow", add: ["V-2"], remove: ["P1"] })).toMatchObject({
      status: "imported",
      revision: 2,
    });
    await sheaf.runJobs(saveLetting, key, {
      revision: 2,
      within: "All",
      edits: [{ spaces: [50], shares: [{ tenant: "Bakery", share: "plain" }] }],
    });
    expect([await systemsOf("V-2"), await systemsOf("P1"), await sheaf.totals("plant")]).toMatchObject([
      [["Flow", "sheet"]],
      [],
      { Bakery: 40 },
    ]);
    await change({ system: "Flow", add: ["P1"], remove: ["#30"] });
    expect([await systemRows(), await systemsOf("P1"), await sheaf.totals("plant")]).toMatchObject([
      [],
      [["Flow", "property"]],
      { Bakery: 40 },
    ]);
  });

  test("a new sheet for the rooms leaves the systems of properties alone, and a restored one has its own again", async () => {
    await sheaf.setSheet("plant", "zone,member\nCafé,Shop");
    expect([await systemsOf("Fan"), await sheaf.totals("plant")]).toEqual([
      [["DB", "property"]],
      { Café: 40, DB: null, Flow: null },
    ]);
    await sheaf.runJobs(restoreRevision, key, 2);
    expect(await systemsOf("V-2")).toEqual([["Flow", "sheet"]]);
  });

  test.each([
    [{ system: "Flow", add: ["Valve"] }, "REFUSED", "fits 2 objects"],
    [{ system: "Flow", add: ["Fann"] }, "NOT_FOUND", 'Did you mean "Fan"'],
    [{ system: "Flow", add: ["Shop"] }, "NOT_FOUND", "is no element"],
    [{ system: "Flow", remove: ["Fan"] }, "REFUSED", 'is not in "Flow"'],
    [{ system: "Flw", remove: ["V-1"] }, "NOT_FOUND", 'Did you mean "Flow"'],
    [{ system: "Flow", add: ["Fan"], revision: 1 }, "REFUSED", "start from revision 1"],
    [{ system: "Flow" }, "BAD_USAGE", "at least one"],
  ])("%j is refused", async (request, code, message) => {
    await expect(change(request)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
  });
});
