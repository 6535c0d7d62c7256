import { OBJECT_CLASSES } from "@sheaf/model";
import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { assign, space, step } from "../../../../test/support/step.ts";
import { Schema } from "../schema/schema.ts";

/** A wall with one set of the properties #101 on, in a project with the units #11 on. */
async function wallWith(properties, { units = [], more = [] } = {}) {
  const numbered = (records, first) => records.map((record, index) => `#${first + index}=${record};`);
  const ids = (records, first) => records.map((_, index) => `#${first + index}`);
  const project = `#1=IFCPROJECT(@,$,'P',$,$,$,$,$,#2);\n#2=IFCUNITASSIGNMENT((${ids(units, 11)}));`;
  const owner = `#3=IFCWALL(@,$,'W');\n#4=IFCPROPERTYSET(@,$,'S',$,(${ids(properties, 101)}));\n#5=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#3),#4);`;
  const model = await read(step([numbered(units, 11), owner, numbered(properties, 101), more], { units: project }));
  return {
    ...model,
    values: Object.fromEntries(
      Object.entries(model.nodes[3])
        .filter(([key]) => key.startsWith("S."))
        .map(([key, value]) => [key.slice(2), value]),
    ),
  };
}

const single = (name, value, unit = "$") => `IFCPROPERTYSINGLEVALUE('${name}',$,${value},${unit})`;
const si = (type, prefix, name) => `IFCSIUNIT(*,.${type}UNIT.,${prefix ? `.${prefix}.` : "$"},.${name}.)`;
const converted = (type, name, factor, base) => [
  `IFCCONVERSIONBASEDUNIT($,.${type}UNIT.,'${name}',#50)`,
  [`#50=IFCMEASUREWITHUNIT(IFCREAL(${factor}),#51);`, `#51=${base};`],
];

test.each([
  ["IFCPOSITIVELENGTHMEASURE(300.)", [si("LENGTH", "MILLI", "METRE")], 0.3, "m"],
  ["IFCAREAMEASURE(2.)", [si("LENGTH", "MILLI", "METRE")], 2, "m²", "UNIT_ASSUMED"],
  ["IFCAREAMEASURE(2.E6)", [si("AREA", "MICRO", "SQUARE_METRE")], 2, "m²", "UNIT_ASSUMED"],
  ["IFCVOLUMEMEASURE(2.E9)", [si("VOLUME", "NANO", "CUBIC_METRE")], 2, "m³", "UNIT_ASSUMED"],
  ["IFCVOLUMEMEASURE(500.)", [si("VOLUME", "DECI", "CUBIC_METRE")], 0.5, "m³"],
  ["IFCMASSMEASURE(7.)", [si("MASS", "KILO", "GRAM")], 7, "kg"],
  ["IFCMASSMEASURE(7.)", [si("MASS", "", "GRAM")], 0.007, "kg"],
  ["IFCPOWERMEASURE(1.5)", [si("POWER", "KILO", "WATT")], 1500, "W"],
  ["IFCTHERMODYNAMICTEMPERATUREMEASURE(293.15)", [si("THERMODYNAMICTEMPERATURE", "", "KELVIN")], 20, "°C"],
  [
    "IFCTHERMODYNAMICTEMPERATUREMEASURE(68.)",
    converted("THERMODYNAMICTEMPERATURE", "Fahrenheit", 1.8, si("THERMODYNAMICTEMPERATURE", "", "KELVIN")),
    20,
    "°C",
  ],
  ["IFCLENGTHMEASURE(10.)", converted("LENGTH", "inch", 25.4, si("LENGTH", "MILLI", "METRE")), 0.254, "m"],
  [
    "IFCPLANEANGLEMEASURE(180.)",
    converted("PLANEANGLE", "degree", Math.PI / 180, si("PLANEANGLE", "", "RADIAN")),
    Math.PI,
    "rad",
  ],
  ["IFCMONETARYMEASURE(9.5)", ["IFCMONETARYUNIT('EUR')"], 9.5, "EUR"],
  ["IFCREAL(4.)", [si("LENGTH", "MILLI", "METRE")], 4, ""],
  [
    "IFCLINEARFORCEMEASURE(2.)",
    [
      "IFCDERIVEDUNIT((#50,#51),.LINEARFORCEUNIT.,$)",
      [
        "#50=IFCDERIVEDUNITELEMENT(#52,1);#51=IFCDERIVEDUNITELEMENT(#53,-1);",
        `#52=${si("FORCE", "KILO", "NEWTON")};#53=${si("LENGTH", "MILLI", "METRE")};`,
      ],
    ],
    2e6,
    "N/m",
  ],
])("%s is stored in SI, case %#", async (value, [unit, more], expected, symbol, finding) => {
  const { values, measures, codes } = await wallWith([single("X", value)], { units: [unit], more });
  expect(values.X).toBeCloseTo(expected, 9);
  expect([measures, codes]).toEqual([[{ name: "S.X", unit: symbol, objects: 1 }], finding ? [finding] : []]);
});

test("a value's own unit wins; one that is missing or defined by itself leaves the value absent", async () => {
  const more = [
    `#50=${si("LENGTH", "CENTI", "METRE")};`,
    "#51=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'loop',#52);#52=IFCMEASUREWITHUNIT(IFCREAL(2.),#51);",
  ];
  const lengths = ["#50", "#51", "#99"].map((unit, index) => single(`L${index}`, "IFCLENGTHMEASURE(50.)", unit));
  const { values, codes } = await wallWith(lengths, { units: [si("LENGTH", "MILLI", "METRE")], more });
  expect([values, codes]).toEqual([{ L0: 0.5 }, ["DANGLING_REFERENCE", "MALFORMED_RECORD"]]);
});

test("every kind of property has its value", async () => {
  const { values, codes } = await wallWith(
    [
      single("Text", "IFCLABEL('1.50')"),
      single("Flag", "IFCBOOLEAN(.F.)"),
      single("Unknown", "IFCLOGICAL(.U.)"),
      single("Unset", "$"),
      single("Whole", "IFCINTEGER(9007199254740993)"),
      single("Odd", "IFCDOUBLE(1.35)"),
      "IFCPROPERTYLISTVALUE('List',$,(IFCLENGTHMEASURE(1000.),IFCLENGTHMEASURE(500.)),$)",
      "IFCPROPERTYLISTVALUE('Mixed',$,(IFCLABEL('a'),$,IFCINTEGER(2)),$)",
      "IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),$)",
      "IFCPROPERTYBOUNDEDVALUE('Range',$,IFCREAL(9.),IFCREAL(1.),$,$)",
      "IFCCOMPLEXPROPERTY('Layer',$,'',(#101,#60))",
    ],
    { units: [si("LENGTH", "MILLI", "METRE")], more: ["#60=IFCCOMPLEXPROPERTY('Inner',$,'',(#102));"] },
  );
  expect(values).toEqual({
    Text: "1.50",
    Flag: false,
    Whole: 9007199254740993n,
    Odd: 1.35,
    List: [1, 0.5],
    Mixed: ["a", "2"],
    Status: ["NEW"],
    "Range.LowerBoundValue": 1,
    "Range.UpperBoundValue": 9,
    "Layer.Text": "1.50",
    "Layer.Inner.Flag": false,
  });
  expect(codes).toEqual([]);
});

test("a complex property that holds itself does not hang", async () => {
  const { values, codes } = await wallWith(["IFCCOMPLEXPROPERTY('C',$,'',(#101,#102))", single("X", "IFCREAL(1.)")]);
  expect([values, codes]).toEqual([{ "C.X": 1, X: 1 }, ["MALFORMED_RECORD"]]);
});

test("each of many equal bad properties is reported, and none lets the type's value show through", async () => {
  const more = [
    `#60=${single("X", "IFCREAL(1.)")};#61=IFCPROPERTYSET(@,$,'S',$,(#60));`,
    "#62=IFCWALLTYPE(@,$,'T',$,$,(#61));#63=IFCRELDEFINESBYTYPE(@,$,$,$,(#3),#62);",
  ];
  const { values, nodes, findings } = await wallWith(Array(3).fill(single("X", "IFCREAL(2,5)")), { more });
  expect([values, nodes[62]["S.X"], findings.map(({ stepId }) => stepId)]).toEqual([{}, 1, [101, 102, 103]]);
});

test("labels are the schema's own lineage, for all 15 classes of group", async () => {
  const found = new Set();
  for (const name of ["IFC2X3", "IFC4", "IFC4X3"]) {
    const classes = OBJECT_CLASSES.filter((className) =>
      Schema.named(name).findDeclared(className)?.lineage.has("IfcGroup"),
    );
    const { nodes } = await read(
      step(
        classes.map((className, index) => `#${10 + index}=${className.toUpperCase()}(@,$,'G');`),
        { schema: name },
      ),
    );
    const groups = Object.values(nodes).filter(({ labels }) => labels.includes("IfcGroup"));
    for (const { ifcClass } of groups) found.add(ifcClass);
    const zone = [
      "IfcZone",
      ...(name === "IFC2X3" ? [] : ["IfcSystem"]),
      "IfcGroup",
      "IfcObject",
      "IfcObjectDefinition",
    ];
    expect(groups.find(({ ifcClass }) => ifcClass === "IfcZone").labels).toEqual(zone);
  }
  expect(found.size).toBe(15);
});

test("groups have their own attributes, and they and their assignments have their owner history", async () => {
  const { nodes, edges } = await read(
    step([
      "#10=IFCPERSON($,'Family','Given');#11=IFCORGANIZATION($,'Firm');#12=IFCPERSONANDORGANIZATION(#10,#11,$);#13=IFCAPPLICATION(#11,'1','Modeller','M');",
      "#14=IFCOWNERHISTORY(#12,#13,$,.MODIFIED.,86400,$,$,0);#15=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(1200.));",
      "#20=IFCASSET(@,#14,'Lift',$,$,'A-7',$,#15,$,#11,$,#10,'2020-02-03',$);",
      "#21=IFCSTRUCTURALLOADCASE(@,$,'Dead',$,$,.LOAD_CASE.,.PERMANENT_G.,.DEAD_LOAD_G.,1.1,'Why',(0.,0.,-1.));",
      "#22=IFCRELASSIGNSTOGROUPBYFACTOR(@,#14,'Rel','Text',(#21),.GROUP.,#20,0.5);",
    ]),
  );
  const history = {
    owner: "Given Family (Firm)",
    application: "Modeller",
    createdAt: "1970-01-01T00:00:00Z",
    modifiedAt: "1970-01-02T00:00:00Z",
    changeAction: "MODIFIED",
  };
  expect(nodes[20]).toMatchObject({
    identification: "A-7",
    currentValue: 1200,
    assetOwner: "Firm",
    responsiblePerson: "Given Family",
    incorporationDate: "2020-02-03",
    ...history,
  });
  expect(nodes[21]).toMatchObject({
    actionType: "PERMANENT_G",
    actionSource: "DEAD_LOAD_G",
    coefficient: 1.1,
    purpose: "Why",
    selfWeightCoefficients: [0, 0, -1],
  });
  expect(edges[0]).toMatchObject({
    type: "ASSIGNED_TO",
    factor: 0.5,
    name: "Rel",
    description: "Text",
    relatedObjectsType: "GROUP",
    ...history,
  });
});

test("every relationship of the contract becomes its edge, and a space knows its storey", async () => {
  const links = ["PROCESS", "RESOURCE", "CONTROL", "ACTOR", "PRODUCT"].map(
    (noun, index) => `#${40 + index}=IFCRELASSIGNSTO${noun}(@,$,$,$,(#13),$,#12);`,
  );
  const { nodes, edges } = await read(
    step([
      [
        "#10=IFCBUILDINGSTOREY(@,$,'Ground');",
        space(11, "Room"),
        "#12=IFCVALVE(@,$,'V');#13=IFCSYSTEM(@,$,'S');#14=IFCVALVETYPE(@,$,'T');#15=IFCDISTRIBUTIONPORT(@,$,'P');",
      ],
      "#30=IFCRELAGGREGATES(@,$,$,$,#10,(#11));#31=IFCRELNESTS(@,$,$,$,#12,(#15));#32=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(#12),#11);",
      "#33=IFCRELREFERENCEDINSPATIALSTRUCTURE(@,$,$,$,(#12),#10);#34=IFCRELSERVICESBUILDINGS(@,$,$,$,#13,(#10,#11));#35=IFCRELDEFINESBYTYPE(@,$,$,$,(#12),#14);",
      [assign(36, [12], 13), links],
    ]),
  );
  expect(edges.map(({ start, type, end, via = "" }) => `${start} ${type} ${end} ${via}`.trim())).toEqual([
    "11 PART_OF 10 aggregates",
    "15 PART_OF 12 nests",
    "12 CONTAINED_IN 11",
    "12 REFERENCED_IN 10",
    "13 SERVES 10",
    "13 SERVES 11",
    "12 OF_TYPE 14",
    "12 ASSIGNED_TO 13",
    ...["process", "resource", "control", "actor", "product"].map((via) => `13 LINKED_TO 12 ${via}`),
    "12 MEMBER_OF 13",
    "12 LOCATED_IN 11",
  ]);
  expect(nodes[11].storey).toBe("Ground");
});
