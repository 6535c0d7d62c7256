import { readLimits } from "@sheaf/core";
import { FindingLog } from "@sheaf/model";
import { expect, test } from "vitest";
import { METRES, save, step } from "../../../../test/support/step.ts";
import { IfcFile } from "../ifc-file.ts";

const MILLIMETRES = METRES.replace("$,.METRE.", ".MILLI.,.METRE.");

async function layoutOf(records, options?) {
  const path = save("placed.ifc", step(records, options));
  const file = await IfcFile.open(path, { limits: readLimits({}), findings: new FindingLog() });
  return file.layout().finally(() => file.close());
}

const conversion = (origin, xAxis = [1, 0]) => ({ origin, xAxis: xAxis.map((value) => expect.closeTo(value, 9)) });
const ORIGIN = "#10=IFCCARTESIANPOINT((0.,0.,0.));#11=IFCAXIS2PLACEMENT3D(#10,$,$);";
const context = (id, type, world, dimension = 3) =>
  `#${id}=IFCGEOMETRICREPRESENTATIONCONTEXT($,'${type}',${dimension},1.E-05,#${world},$);`;
const body = (id, parent) =>
  `#${id}=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#${parent},$,.MODEL_VIEW.,$);`;

test.each([
  [
    "in 3D",
    "#12=IFCCARTESIANPOINT((5000.,0.,1000.));#13=IFCDIRECTION((0.,2.,0.));#14=IFCAXIS2PLACEMENT3D(#12,$,#13);",
    1,
  ],
  ["in 2D", "#12=IFCCARTESIANPOINT((5000.,0.));#13=IFCDIRECTION((0.,1.));#14=IFCAXIS2PLACEMENT2D(#12,#13);", 0],
])("the WorldCoordinateSystem is that of the context with the bodies, %s", async (_, world, height) => {
  const contexts = [context(20, "Plan", 11, 2), context(21, "Model", 11), context(22, "Model", 14), body(23, 22)];
  expect((await layoutOf([ORIGIN, world, contexts], { units: MILLIMETRES })).world).toEqual(
    conversion([5, 0, height], [0, 1]),
  );
});

test("the map conversion is that of the model context, also through a sub-context", async () => {
  const records = [
    [ORIGIN, context(20, "Plan", 11, 2), context(21, "Model", 11), body(22, 21), "#30=IFCPROJECTEDCRS('EPSG:25832');"],
    "#31=IFCMAPCONVERSION(#20,#30,1.,1.,0.);#32=IFCMAPCONVERSION(#22,#30,500.,600.,7.);",
  ];
  expect(await layoutOf(records)).toMatchObject({ world: undefined, map: conversion([500, 600, 7]) });
});

test.each([
  ["lengths", "IFCLENGTHMEASURE", conversion([50, 8, 7])],
  ["angles", "IFCPLANEANGLEMEASURE", undefined],
])("an IfcRigidOperation in %s", async (_, type, map) => {
  const records = [
    [
      ORIGIN,
      context(21, "Model", 11),
      "#29=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#30=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#29);",
    ],
    `#31=IFCRIGIDOPERATION(#21,#30,${type}(50.),${type}(8.),7.);`,
  ];
  expect((await layoutOf(records, { schema: "IFC4X3_ADD2", units: MILLIMETRES })).map).toEqual(map);
});

test.each([
  ["ePSet_MapConversion", "project", 1],
  ["EPSET_MAPCONVERSION", "site", 40],
])("IFC2X3's %s on the %s", async (name, _, owner) => {
  const values = {
    Eastings: "500.",
    NORTHINGS: "600.",
    OrthogonalHeight: "7.",
    XAxisAbscissa: "0.",
    XAxisOrdinate: "1.",
  };
  const records = [
    Object.entries(values).map(
      ([key, value], index) => `#${50 + index}=IFCPROPERTYSINGLEVALUE('${key}',$,IFCREAL(${value}),$);`,
    ),
    `#40=IFCSITE(@);#60=IFCPROPERTYSET(@,$,'${name}',$,(#50,#51,#52,#53,#54));`,
    "#61=IFCPROPERTYSINGLEVALUE('MapUnit',$,IFCLABEL('METRE'),$);#62=IFCPROPERTYSET(@,$,'ePSet_ProjectedCRS',$,(#61));",
    [60, 62].map((set) => `#${set + 10}=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#${owner}),#${set});`),
  ];
  expect((await layoutOf(records, { schema: "IFC2X3", units: MILLIMETRES })).map).toEqual(
    conversion([500, 600, 7], [0, 1]),
  );
});
