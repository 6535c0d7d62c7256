import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { school, SCHOOL, workbook } from "../../../../test/support/cobie.ts";
import { read, refusal } from "../../../../test/support/read.ts";
import { guid } from "../../../../test/support/step.ts";
import { readUnit } from "./units.ts";

const AREAS = { North: 150, South: 25 };
const named = ({ nodes }, name) => Object.values(nodes).find((node) => node.name === name);
const pairs = ({ nodes, edges }, wanted) =>
  edges
    .filter(({ type }) => type === wanted)
    .map(({ start, end }) => `${nodes[start].name} > ${nodes[end].name}`)
    .sort();
const said = ({ findings }) => findings.map(({ code, message }) => `${code}: ${message}`);
const spaces = (...areas) => ({
  Space: [
    "Name|FloorName|NetArea",
    ...["101", "102", "Store, cold"].map((name, index) => [name, "Ground", areas[index]]),
  ],
});

test("a workbook's rows become rooms, zones, types, components and systems", async () => {
  const model = await read(school());
  expect([model.areas, model.codes, model.schema]).toEqual([AREAS, [], "IFC4"]);
  expect(named(model, "101")).toMatchObject({
    ifcClass: "IfcSpace",
    longName: "Classroom",
    storey: "Ground",
    areaSource: "NetFloorArea",
    "Qto_SpaceBaseQuantities.GrossFloorArea": 110,
  });
  expect(named(model, "Pump, main")).toMatchObject({ ifcClass: "IfcPump", typeName: "Circulator" });
  expect(pairs(model, "ASSIGNED_TO").filter((pair) => pair.endsWith("Heating"))).toEqual([
    "Pump, main > Heating",
    "Valve 1 > Heating",
  ]);
  expect(pairs(model, "CONTAINED_IN")).toEqual(["Pump, main > 102", "Valve 1 > 101"]);
  expect(pairs(model, "REFERENCED_IN")).toEqual(["Pump, main > 101"]);
});

test.each([
  ["the old .xls form", school({}, "xls")],
  ["LibreOffice's form", school({}, "ods")],
  ["gzip round it", gzipSync(school())],
  ["numbers as text", school(spaces("100", " 50.0 ", "25"))],
  ["decimal commas", school(spaces("100,0", "50,00", "25,0"))],
  ["a unit beside each number", school(spaces("100 m2", "50 m²", "25 sqm"))],
  [
    "columns in another order and letter case, below a title",
    school({ Zone: ["Zones of the school", "spacenames|NAME", "101,102|North", "STORE,  COLD|South"] }),
  ],
  ["a row for each member", school({ Zone: ["Name|SpaceNames", ["North", 101], "South|Store, cold", ["north", 102]] })],
  ["a row of totals", school({ Space: [...SCHOOL.Space, ["Total", "", "", 175, 165]] })],
  [
    "rows of subtotals",
    school({ Space: [...SCHOOL.Space, ["Subtotal Ground", "", "Ground", 175], ["Level 1 total:", "", "", 175]] }),
  ],
  [
    "worksheets with near names",
    school({ Zone: undefined, Component: undefined, "Zone List": SCHOOL.Zone, "COBie.Component": SCHOOL.Component }),
  ],
  ["no worksheet of floors or of types", school({ Floor: undefined, Type: undefined })],
  ["worksheets that are not read", school({ Contact: ["Email", "n/a"], Job: ["Name|TypeName", "Oil it|Nothing"] })],
  [
    "worksheets named in capitals",
    workbook(Object.fromEntries(Object.entries(SCHOOL).map(([name, rows]) => [name.toUpperCase(), rows]))),
  ],
])("a workbook with %s gives the same areas, and no finding", async (_, bytes) => {
  const { areas, codes, roomTotals } = await read(bytes);
  expect([areas, roomTotals.area, codes]).toEqual([AREAS, 175, []]);
});

test.each([
  ["area", 1, ["squaremeters", "Square Metres", "m2", "m²", "sq. m.", "SQM", "Quadratmeter", "square_metre"]],
  ["area", 0.09290304, ["squarefeet", "Square Feet (SF)", "sq ft", "SF", "ft²", "square foot"]],
  ["area", 1e-6, ["square millimeters", "mm2"]],
  ["length", 0.3048, ["feet", "ft", "Foot"]],
  ["length", 0.001, ["millimeters", "MILLIMETRE", "mm"]],
])("a unit of %s that is %d of the SI one is read in each spelling", (dimension, factor, spellings) => {
  expect(spellings.map(readUnit)).toMatchObject(spellings.map(() => ({ dimension, factor })));
});

test("square feet become square metres, also with a comma between their thousands", async () => {
  const Facility = ["Name|LinearUnits|AreaUnits", "School|feet|square feet"];
  const { areas, codes } = await read(school({ Facility, ...spaces("1,000", 500, 250) }));
  expect([areas, codes]).toEqual([{ North: expect.closeTo(139.35456), South: expect.closeTo(23.22576) }, []]);
});

test.each([
  ["no worksheet Facility", undefined],
  ["n/a for its units", ["Name|LinearUnits|AreaUnits", "School|n/a|n/a"]],
  ["a unit that nobody knows", ["Name|LinearUnits|AreaUnits", "School|meters|tatami"]],
])("a workbook with %s is read in square metres, and says so", async (_, Facility) => {
  const model = await read(school({ Facility }));
  expect([model.areas, said(model)]).toEqual([
    AREAS,
    [expect.stringMatching(/^UNIT_ASSUMED: .*AreaUnits.*square met/)],
  ]);
});

test("a finding names the worksheet and the row, and the rest of its list stays", async () => {
  const model = await read(
    school({ ...spaces(100, "about fifty", 25), Zone: [...SCHOOL.Zone, "East|Occupancy|103, 101"] }),
  );
  expect(model.areas.East).toBe(100);
  expect(said(model).sort()).toEqual([
    expect.stringMatching(/^DANGLING_REFERENCE: SpaceNames of Zone, row 4 \("East"\) names "103"/),
    expect.stringMatching(/^MALFORMED_RECORD: NetArea of Space, row 3 \("102"\) is "about fifty"/),
  ]);
});

test("a finding of the rules for any model names a row too, and no step id", async () => {
  const Space = ["Name|NetArea|ExtIdentifier", `101|100|${guid(1)}`, `102|50|${guid(1)}`, "Store, cold|25|n/a"];
  const [message] = said(await read(school({ Space })));
  expect(message).toMatch(/^DUPLICATE_GLOBAL_ID: .*Space, row [23]/);
  expect(message).not.toMatch(/#\d/);
});

test("a room's row that is there twice counts once, and a name of two rooms is reported", async () => {
  const twice = await read(school({ Space: [...SCHOOL.Space, SCHOOL.Space[1]] }));
  expect([twice.areas, twice.codes]).toEqual([AREAS, ["NAME_AMBIGUOUS"]]);
  const namesakes = await read(school({ Space: [...SCHOOL.Space, ["101", "Annexe", "Ground", 7]] }));
  expect(namesakes.findings).toContainEqual(expect.objectContaining({ code: "NAME_AMBIGUOUS", severity: "error" }));
});

test("a system is its rows of one name in their commonest spelling, and a zone those of one name and category", async () => {
  const model = await read(
    school({
      System: ["Name|Category|ComponentNames", "HEATING|a|Valve 1", "Heating|b|Pump, main", "Heating|c|n/a"],
      Zone: ["Name|Category|SpaceNames", "North|Fire|101", "North|Lighting|102"],
    }),
  );
  expect(pairs(model, "ASSIGNED_TO")).toEqual([
    "101 > North",
    "102 > North",
    "Pump, main > Heating",
    "Valve 1 > Heating",
  ]);
  expect(Object.values(model.nodes).filter(({ name }) => /^(north|heating)$/i.test(name))).toHaveLength(3);
});

test("attributes become properties in SI, categories a classification, and assemblies wholes", async () => {
  const model = await read(
    school({
      Type: ["Name|Category|ModelNumber", "Circulator|23-27 17 00: Pumps|0042"],
      Assembly: ["Name|SheetName|ParentName|ChildNames", "Set|Component|Pump, main|Valve 1"],
      Attribute: [
        "Name|SheetName|RowName|Value|Unit|ExtObject",
        "Power|Component|pump, MAIN|1.5|kW|Pset_Pump",
        "Head|Component|Pump, main|3|bar|n/a",
        "Seats|Space|101|30|n/a|n/a",
        "Phone|Contact|nobody|1|n/a|n/a",
      ],
    }),
  );
  expect(model.codes).toEqual([]);
  expect(named(model, "Pump, main")).toMatchObject({
    "Pset_Pump.Power": 1500,
    "COBie_Attribute.Head": "3 bar",
    "COBie_Type.ModelNumber": "0042",
    classification: "23-27 17 00 Pumps",
  });
  expect(named(model, "101")["COBie_Attribute.Seats"]).toBe(30);
  expect(pairs(model, "PART_OF")).toContain("Valve 1 > Pump, main");
});

test("GlobalIds are the stated ones, or else stay the same when rows move and come", async () => {
  const idsOf = ({ nodes }) => Object.fromEntries(Object.values(nodes).map(({ name, globalId }) => [name, globalId]));
  const [header, ...rows] = SCHOOL.Space;
  const before = idsOf(await read(school()));
  expect(idsOf(await read(school({ Space: [header, ["100", "New"], ...rows.toReversed()] })))).toMatchObject(before);
  const Floor = ["Name|ExtIdentifier", `Ground|${guid(7)}`];
  expect(idsOf(await read(school({ Floor }))).Ground).toBe(guid(7));
  const other = idsOf(await read(school({ Facility: ["Name", "Another school"] })));
  expect(other["101"]).not.toBe(before["101"]);
});

test.each([
  ["a share sheet", workbook({ Zone: ["Zone|Member|Share", "Bakery|101|50%"] }), "NOT_IFC", /looks like a share sheet/],
  ["a fact sheet", workbook({ Sheet1: ["model|region", "a.ifc|North"] }), "NOT_IFC", /looks like a fact sheet/],
  [
    "a budget",
    workbook({ Costs: ["item|sum", "Tea|3"] }, "xls"),
    "NOT_IFC",
    /"Costs".*no share sheet and no fact sheet/,
  ],
  ["an empty template", workbook({ Facility: ["Name"], Space: ["Name"] }), "NOT_IFC", /Fill it in/],
  ["a cut workbook", school().subarray(0, 3000), "TRUNCATED", /again/],
])("%s is refused, and told what it is", async (_, bytes, code, message) => {
  expect(await refusal(bytes)).toEqual({ code, message: expect.stringMatching(message) });
});

test("the limit counts the worksheets that are read, and no others", async () => {
  const settings = { SHEAF_MAX_WORKBOOK_BYTES: "400000" };
  const long = Array.from({ length: 5000 }, (_, index) => ["Name", "Space", 101, index]);
  const pack = (name) => workbook({ ...SCHOOL, [name]: ["Name|SheetName|RowName|Value", ...long] });
  expect((await read(pack("Document"), { settings })).areas).toEqual(AREAS);
  expect(await refusal(pack("Attribute"), { settings })).toEqual({
    code: "LIMIT_EXCEEDED",
    message: expect.stringContaining("SHEAF_MAX_WORKBOOK_BYTES"),
  });
});

test("the space that stands for the site is not taken for floor without a word", async () => {
  const model = await read(school({ Space: [...SCHOOL.Space, ["Site", "n/a", "Ground", 2000]] }));
  expect(said(model)).toEqual([expect.stringMatching(/^OUTDOOR_SUSPECTED: 2,000 m².*"Site"/)]);
});

test.each(["NetArea (sq ft)", "Net Area [ft²]", "NetArea sqft"])(
  "the unit of the heading %s beats the facility's",
  async (heading) => {
    const { areas } = await read(
      school({ Space: [`Name|${heading}`, ["101", 1000], ["102", 500], ["Store, cold", 250]] }),
    );
    expect(areas.North).toBeCloseTo(139.35456);
  },
);

test.each([
  [{ "Space (2)": ["Name|NetArea", "201|9"] }, /"Space \(2\)" is left out/],
  [{ Space: ["Name|Area", "101|1", "102|1", "Store, cold|1"] }, /no column NetArea or GrossArea.*"Area"/],
  [{ Component: undefined }, /the workbook has no worksheet Component/],
])("what is left out is named: %j", async (changes, message) => {
  expect(said(await read(school(changes)))[0]).toMatch(message);
});

test("an attribute finds its worksheet by any name that the worksheet may have", async () => {
  const Attribute = ["Name|SheetName|RowName|Value", "Seats|Spaces|101|30", "Exits|Level|Ground|2"];
  const model = await read(school({ Attribute }));
  expect([named(model, "101")["COBie_Attribute.Seats"], named(model, "Ground")["COBie_Attribute.Exits"]]).toEqual([
    30, 2,
  ]);
});
