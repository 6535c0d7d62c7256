import { getPassages } from "@sheaf/library";
import { beforeAll, expect, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { box, hall, rental, step } from "../support/step.ts";

const sheaf = new InProcess();
const HEATING = "quay-works-heating.ifc";
const SOCKETS = step([
  "#10=IFCOUTLET(@,$,'E-17',$,$,$,$,$,$);#11=IFCOUTLETTYPE(@,$,'Type 4','Schukosteckdose',$,$,$,$,$,.POWEROUTLET.);",
  "#12=IFCRELDEFINESBYTYPE(@,$,$,$,(#10),#11);#13=IFCSPACE(@,$,'10.1',$,$,$,$,$,$,$,$);",
]);

beforeAll(async () => {
  // A batch writes each model's search text, by which a search skips models.
  await sheaf.import(["examples/quay-works-rooms.ifc", `examples/${HEATING}`], { building: "Quay", priority: "low" });
  await sheaf.put("sockets", SOCKETS, { priority: "low" });
});

test.each([
  ["supply valve first floor west", ["Supply valve, first floor west"]],
  ["West, first floor, supply VALVE", ["Supply valve, first floor west"]],
  ["V411", ["Supply valve, first floor west", "Return valve, first floor west"]],
  ["v 411r", ["Return valve, first floor west"]],
  ["Steckdose", ["E-17", "Type 4"]],
  ["e17", ["E-17"]],
  ["IfcSpaceHeater 1.01", ["Radiator 1.01"]],
  ["valve nowhere", []],
])("a search for %j finds %j", async (text, found) => {
  expect(pick(await sheaf.query("search", { text }), "member").flat()).toEqual(found);
});

test("a room's number keeps its point, and a storey's name alone does not find all that is on it", async () => {
  expect(await sheaf.query("search", { text: "1.01", model: "sockets" })).toEqual([]);
  expect(pick(await sheaf.query("search", { text: "ground floor", memberClass: "IfcSpace" }), "member")).toEqual([]);
});

test("a pipe is in each room that it runs through, also in another file of the building", async () => {
  const rooms = [0, 5, 10].map((x, index) => box(10 + 10 * index, "IFCSPACE", { x, width: 4 }));
  const pipe = box(50, "IFCPIPESEGMENT", { x: 1, z: 2, width: 6, depth: 0.1, height: 0.1, name: "Main" });
  await sheaf.put("rooms", step(rooms), { building: "Shed" });
  await sheaf.put("pipes", step([pipe]), { building: "Shed" });
  const main = {
    model: "pipes",
    stepId: 50,
    name: "Main",
    spaceModel: "rooms",
    spaceStepIds: expect.arrayContaining([10, 20]),
  };
  const [found] = await sheaf.use(getPassages, sheaf.key("pipes"), 50);
  expect(found).toMatchObject(main);
  expect(found.points.toSorted()).toEqual([
    [1, 0, 2.05],
    [7, 0, 2.05],
  ]);
  expect(await sheaf.use(getPassages, sheaf.key("rooms"), 20)).toMatchObject([main]);
  expect(await sheaf.use(getPassages, sheaf.key("rooms"), 30)).toEqual([]);
});

test.each([
  ["is removed", (own) => own.remove("first")],
  ["gets another building's file", (own) => own.put("first", hall(2, 5))],
  [
    "joins its building",
    async (own) => {
      await own.put("second", rental(), { building: "One" });
      await own.put("first", rental(), { building: "One" });
    },
  ],
])("SAME_BUILDING goes when the twin %s", async (_, change) => {
  const own = new InProcess();
  const state = async () => [
    pick(await own.query("findings"), "code"),
    pick(await own.models({ model: "second" }), "findings"),
  ];
  for (const model of ["first", "second"]) await own.put(model, rental());
  expect(await state()).toEqual([[["SAME_BUILDING"]], [[1]]]);
  await change(own);
  expect(await state()).toEqual([[], [[0]]]);
});
