import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { casesOf } from "../support/cases.ts";
import { codesOf, InProcess } from "../support/in-process.ts";
import { pick, unique } from "../support/sheaf.ts";

const { path } = casesOf("networks");
const ROOMS = readFileSync(path("architecture.ifc"), "utf8");
const LATER = readFileSync(path("architecture-later.ifc"), "utf8");
const HEATING = readFileSync(path("heating.ifc"), "utf8");
const WITH_ROOMS = readFileSync(path("heating-with-rooms.ifc"), "utf8");

const sheaf = new InProcess();
let server;
beforeAll(async () => {
  server = await sheaf.serve();
});

/** A portfolio of its own on the one server. */
function newPortfolio() {
  const portfolio = unique();
  const modelPath = (model) => `/api/portfolios/${portfolio}/models/${model}`;
  const ask = (query, parameters = {}) => sheaf.answer(query, { portfolio, ...parameters });
  return {
    portfolio,
    modelPath,
    ask,
    put: (model, body, building?) =>
      server.send(modelPath(model) + (building === undefined ? "" : `?building=${building}`), body),
    remove: async (model) => expect((await server.call(modelPath(model), { method: "DELETE" })).status).toBe(204),
    /** The room of the radiator R2, and the codes of the warnings. */
    async roomOfR2(model?) {
      const { rows, warnings } = await ask("affected", { object: "V2", ...(model && { model }) });
      return [...rows.map(({ space }) => space), ...warnings.map(({ code }) => code)];
    },
  };
}

describe("in Quay Works, with its air and power", () => {
  const { put, ask } = newPortfolio();
  beforeAll(async () => {
    for (const part of ["rooms", "heating"]) await put(part, readFileSync(`examples/quay-works-${part}.ifc`), "Quay");
  });

  test.each([
    [
      "affected",
      "Q-402",
      "terminal through medium",
      [
        ["Diffuser 0.01", "Supply fan 1", "air"],
        ["Diffuser 0.02", "Supply fan 1", "air"],
      ],
    ],
    [
      "affected",
      "V-C0",
      "terminal through",
      [
        ["Diffuser 0.01", "Heating coil"],
        ["Diffuser 0.02", "Heating coil"],
      ],
    ],
    [
      "affected",
      "Q-401",
      "terminal through medium",
      [
        ["Lamp 0.01", null, "power"],
        ["Lamp 0.02", null, "power"],
      ],
    ],
    ["depends-on", "Lamp 0.01", "tag", [["Q-40"], ["Q-401"], ["E-4"], ["E-40"]]],
    [
      "isolate",
      "C-40",
      "tag isolates medium",
      [
        ["V-C0R", true, "pipe"],
        ["V-C0", true, "pipe"],
      ],
    ],
  ])("%s for %s", async (query, object, columns, expected) => {
    const { rows, warnings } = await ask(query, { object });
    expect([pick(rows, ...columns.split(" ")), warnings]).toEqual([expected, []]);
  });

  test("a radiator depends on the pump's breaker, and a leak of the pump is not isolated by it", async () => {
    const { rows } = await ask("depends-on", { object: "Radiator 1.01" });
    expect(
      pick(
        rows.filter(({ through }) => through !== null),
        "tag",
        "through",
      ),
    ).toEqual([
      ["Q-4P", "Circulation pump"],
      ["E-4", "Circulation pump"],
    ]);
    expect(new Set(pick((await ask("isolate", { object: "P-4" })).rows, "deviceClass").flat())).toEqual(
      new Set(["IfcValve"]),
    );
  });
});

describe("an answer says what it cannot tell", () => {
  const { put, ask } = newPortfolio();
  beforeAll(async () => {
    await put("circuit", readFileSync(path("supply-and-return.ifc")));
    await put("rooms", ROOMS, "House");
    await put("heating", HEATING, "House");
  });

  test.each([
    ["affected", { object: "T1", model: "circuit" }, "CANNOT_TRACE", "`isolate`"],
    ["affected", { object: "R1", model: "circuit" }, "CANNOT_TRACE", "`depends-on`"],
    ["affected", { object: "V0", model: "circuit" }, "TERMINALS_WITHOUT_ROOM", "2 terminals: R1 (#36), R2 (#65)"],
    ["affected-zones", { object: "V0", model: "circuit" }, "TERMINALS_WITHOUT_ROOM", "2 terminals"],
    ["affected-zones", { object: "V1", model: "heating", within: "Letable" }, "NO_MATCH", 'Did you mean "Lettable"'],
    ["affected-zones", { object: "V1", model: "heating", within: "Tenant B" }, "ROOMS_WITHOUT_ZONE", "Office A"],
    ["depends-on", { object: "Office B" }, "CANNOT_TRACE", "no terminal is known"],
    ["isolate", { object: "R2", model: "circuit" }, "NOT_ISOLATED", "the generator B1"],
    ["isolate", { object: "Office A" }, "CANNOT_TRACE", "an IfcSpace"],
  ])("%s %j warns with %s", async (query, parameters, code, words) => {
    expect((await ask(query, parameters)).warnings).toContainEqual({ code, message: expect.stringContaining(words) });
  });

  test("a tenant's occupant of the same name raises no doubt, a storey can be asked, and `serves` says when rooms are unknown", async () => {
    const own = newPortfolio();
    await own.put("heating", readFileSync("examples/quay-works-heating.ifc"), "Quay");
    expect(codesOf(await own.ask("serves", { group: "Heating" }))).toEqual(["TERMINALS_WITHOUT_ROOM"]);
    await own.put("rooms", readFileSync("examples/quay-works-rooms.ifc"), "Quay");
    const serves = await own.ask("serves", { group: "Heating" });
    expect([serves.rows.filter(({ placeModel }) => placeModel === "rooms").length, serves.warnings]).toEqual([19, []]);
    expect((await own.ask("depends-on", { object: "Eider Architects" })).warnings).toEqual([]);
    const { rows } = await own.ask("depends-on", { object: "First floor", model: "rooms" });
    expect(pick(rows, "tag", "terminals", "ofTerminals")).toContainEqual(["V-411", 6, 11]);
  });

  test("`isolate` gives no count of terminals for a valve whose own answer is in doubt", async () => {
    const own = newPortfolio();
    await own.put("circuit", readFileSync(path("circuit-without-directions.ifc")));
    const doubtful = await own.ask("isolate", { object: "R1" });
    expect([doubtful.rows[0].terminals, codesOf(doubtful)]).toEqual([
      null,
      expect.arrayContaining(["TERMINALS_UNKNOWN"]),
    ]);
    const traced = await ask("isolate", { object: "R1", model: "circuit" });
    expect([traced.rows[0].terminals, codesOf(traced)]).toEqual([1, []]);
  });

  test("a leaking valve or boiler is isolated by the valves on both its sides", async () => {
    const isolate = async (object) =>
      pick((await ask("isolate", { object, model: "circuit" })).rows, "device", "isolates");
    expect(await isolate("V1")).toEqual([
      ["V0", true],
      ["V2", true],
      ["V3", true],
    ]);
    expect(await isolate("B1")).toEqual([
      ["V0", true],
      ["V2", true],
      ["V3", true],
    ]);
  });
});

test("links follow a new revision, a restore, a sheet, a removal, and a move to another building", async () => {
  const { put, remove, roomOfR2, ask, modelPath } = newPortfolio();
  const NOWHERE = [null, "TERMINALS_WITHOUT_ROOM"];
  await put("heating", HEATING, "House");
  expect(await roomOfR2()).toEqual(NOWHERE);
  expect((await put("rooms", ROOMS, "House")).outcomes[0].building).toMatchObject({
    name: "House",
    models: 2,
    repeats: 0,
  });
  expect(await roomOfR2("heating")).toEqual(["Office A"]);
  await put("rooms", LATER);
  expect(await roomOfR2()).toEqual(["Office B"]);
  await server.send(`${modelPath("rooms")}/restore?revision=1`, undefined, "POST");
  expect(await roomOfR2()).toEqual(["Office A"]);
  await server.send(`${modelPath("rooms")}/shares`, "zone,member,share\nTenant A,Office A,25%\nTenant B,Office A,75%");
  const zones = await ask("affected-zones", { object: "V2", within: "Lettable" });
  expect(pick(zones.rows, "group", "area", "groupModel")).toEqual([
    ["Tenant A", 7.5, "rooms"],
    ["Tenant B", 22.5, "rooms"],
  ]);
  await put("heating", `${HEATING} `);
  expect(pick((await ask("depends-on", { object: "Office A" })).rows, "device", "terminals")).toContainEqual(["B1", 2]);

  for (const [building, room] of [
    ["Annex", NOWHERE],
    ["House", ["Office A"]],
    ["", NOWHERE],
    ["House", ["Office A"]],
  ]) {
    expect((await put("heating", `${HEATING} `, building)).status).toBe("unchanged");
    expect(await roomOfR2()).toEqual(room);
  }
  await remove("rooms");
  expect(await roomOfR2()).toEqual(NOWHERE);
});

test("repeated rooms count once, until the model with the originals goes or a sheet makes the repeats originals", async () => {
  const { put, remove, ask, roomOfR2, modelPath } = newPortfolio();
  const total = async (more = {}) =>
    pick((await ask("portfolio-breakdown", { by: "ifcClass", ...more })).rows, "total", "repeats")[0];
  await Promise.all([put("rooms", ROOMS, "House"), put("heating", WITH_ROOMS, "House"), put("copy", ROOMS, "House")]);
  expect([await total(), await roomOfR2()]).toEqual([[70, 5], ["Office A"]]);
  expect(await total({ model: "rooms" })).toEqual([70, 0]);
  const tenant = await ask("portfolio-rollup", { group: "Tenant A" });
  expect([pick(tenant.rows, "total"), codesOf(tenant)]).toEqual([[[42]], ["ROOMS_REPEATED"]]);
  expect(pick((await ask("portfolio")).rows, "model", "building", "repeatedArea")).toContainEqual([
    "rooms",
    "House",
    70,
  ]);
  await server.send(`${modelPath("heating")}/shares`, "zone,member\nMine,01");
  expect((await roomOfR2())[0]).toBe("01");
  await remove("copy");
  await remove("rooms");
  expect([(await total())[1], await roomOfR2()]).toEqual([0, ["01"]]);
});

test("a file that lies nowhere near the rooms is said to, at import and with each answer, for as long as it does", async () => {
  const { put, ask, roomOfR2, remove } = newPortfolio();
  const far = HEATING.replace("$,.METRE.", ".KILO.,.METRE.");
  await put("rooms", ROOMS, "House");
  expect(codesOf((await put("heating", far, "House")).outcomes[0].building)).toEqual(["COORDINATES_DIFFER"]);
  expect(await roomOfR2()).toContain("COORDINATES_DIFFER");
  const counts = async () => [
    (await ask("findings", { model: "heating" })).rows.length,
    (await ask("portfolio", { model: "heating" })).rows[0].findings,
  ];
  expect(await counts()).toEqual([1, 1]);
  await remove("rooms");
  expect(await counts()).toEqual([0, 0]);
});
