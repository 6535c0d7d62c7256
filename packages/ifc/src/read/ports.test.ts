import { readLimits } from "@sheaf/core";
import { ReaderTasks } from "@sheaf/ingest";
import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { assign, box, METRES, save, step } from "../../../../test/support/step.ts";

const port = (id, direction, placement = "$") => `#${id}=IFCDISTRIBUTIONPORT(@,$,$,$,$,${placement},$,${direction});`;
const attach = (id, element) => `#${id + 500}=IFCRELCONNECTSPORTTOELEMENT(@,$,$,$,#${id},#${element});`;
const connect = (one, other) => `#${one + 600}=IFCRELCONNECTSPORTS(@,$,$,$,#${one},#${other},$);`;
const edgesOf = ({ edges }, wanted) =>
  edges.filter(({ type }) => type === wanted).map(({ type: _, ...edge }) => Object.values(edge));

test("in IFC2X3 an element is what its type is, and only FlowDirection gives a direction", async () => {
  const typed = (id, className, type) =>
    `#${id}=${className}(@,$,'E');#${id + 1}=${type}(@,$,'T');#${id + 2}=IFCRELDEFINESBYTYPE(@,$,$,$,(#${id}),#${id + 1});`;
  const model = await read(
    step(
      [
        typed(10, "IFCENERGYCONVERSIONDEVICE", "IFCBOILERTYPE"),
        typed(20, "IFCFLOWCONTROLLER", "IFCVALVETYPE"),
        typed(30, "IFCENERGYCONVERSIONDEVICE", "IFCSPACEHEATERTYPE"),
        [port(40, ".SOURCE."), port(41, "$"), port(42, "$"), port(43, ".SINK.")],
        [attach(40, 10), attach(41, 20), attach(42, 20), attach(43, 30), connect(41, 40), connect(43, 42)],
      ],
      { schema: "IFC2X3" },
    ),
  );
  expect(edgesOf(model, "CONNECTED_TO")).toEqual([
    [10, 20, "stated", "pipe"],
    [20, 30, "stated", "pipe"],
  ]);
  expect(edgesOf(model, "DEPENDS_ON")).toEqual([
    [30, 10, "pipe"],
    [30, 20, "pipe"],
  ]);
  expect([model.nodes[40].flowDirection, model.nodes[20].networkRole, model.codes]).toEqual(["SOURCE", "shut-off", []]);
});

test("a port without an element, a flow both ways and a loose terminal are findings, but not in a model without connections", async () => {
  const elements = [
    "#10=IFCBOILER(@,$,'B');#20=IFCSPACEHEATER(@,$,'R1');#21=IFCSPACEHEATER(@,$,'R2');#22=IFCSPACEHEATER(@,$,'R3');",
    ["#30=IFCSYSTEM(@,$,'Heating');", assign(31, [10, 20, 21], 30)],
  ];
  const ports = [40, 41, 42, 43].map((id) => port(id, ".SOURCE."));
  const model = await read(
    step([elements, ports, attach(40, 10), attach(41, 20), attach(42, 20), connect(40, 41), connect(42, 43)]),
  );
  expect(model.findings.map(({ code, stepId }) => [code, stepId])).toEqual([
    ["FLOW_CONFLICT", 10],
    ["PORT_UNATTACHED", 43],
    ["TERMINAL_UNCONNECTED", 21],
  ]);
  expect(edgesOf(model, "CONNECTED_TO")).toEqual([[10, 20, "conflict", "pipe"]]);
  expect((await read(step(elements))).codes).toEqual([]);
});

test("in IFC2X3 a fan coil is known by its type's mark, and a cable by its segment's type", async () => {
  const typed = (id, className, type, mark = "$") =>
    `#${id}=${className}(@,$,'E');#${id + 1}=${type}(@,$,'T',$,$,$,$,$,$,${mark});#${id + 2}=IFCRELDEFINESBYTYPE(@,$,$,$,(#${id}),#${id + 1});`;
  const joins = [
    [10, 20],
    [20, 30],
    [30, 10],
    [60, 50],
    [50, 20],
  ].map(([from, to], index) => {
    const id = 100 + 2 * index;
    return [port(id, ".SOURCE."), port(id + 1, ".SINK."), attach(id, from), attach(id + 1, to), connect(id, id + 1)];
  });
  const elements = [
    typed(10, "IFCENERGYCONVERSIONDEVICE", "IFCBOILERTYPE"),
    typed(20, "IFCFLOWMOVINGDEVICE", "IFCPUMPTYPE"),
    typed(30, "IFCENERGYCONVERSIONDEVICE", "IFCUNITARYEQUIPMENTTYPE", ".AIRCONDITIONINGUNIT."),
    typed(50, "IFCFLOWSEGMENT", "IFCCABLESEGMENTTYPE"),
    "#60=IFCELECTRICDISTRIBUTIONPOINT(@,$,'Board');",
  ];
  const model = await read(step([elements, ...joins], { schema: "IFC2X3" }));
  expect(edgesOf(model, "DEPENDS_ON")).toEqual([
    [30, 10, "pipe"],
    [30, 20, "pipe"],
    [30, 60, "pipe", 20n],
  ]);
  expect(model.nodes[30].networkRole).toBe("terminal");
});

test("a pipe whose ports say nothing has the medium of its system", async () => {
  const model = await read(
    step([
      "#10=IFCPIPESEGMENT(@,$,'S');#20=IFCBOILER(@,$,'B');#30=IFCDISTRIBUTIONSYSTEM(@,$,'Gas',$,$,$,.GAS.);",
      [assign(31, [10], 30), port(40, ".SOURCE."), port(41, ".SINK."), attach(40, 10), attach(41, 20), connect(40, 41)],
    ]),
  );
  expect(edgesOf(model, "CONNECTED_TO")).toEqual([[10, 20, "stated", "fuel"]]);
});

const placement = (id, x) =>
  `#${id}=IFCLOCALPLACEMENT($,#${id + 1});#${id + 1}=IFCAXIS2PLACEMENT3D(#${id + 2},$,$);#${id + 2}=IFCCARTESIANPOINT((${x}.,0.,1.));`;

test("an element is where its body is, else its ports, and never where its origin is", async () => {
  const model = await read(
    step([
      [
        box(10, "IFCSPACE", { width: 4 }),
        box(20, "IFCSPACE", { x: 10, width: 4 }),
        placement(30, 2),
        placement(35, 12),
      ],
      // A swept disk is no shape whose footprint is trusted, and still has a box.
      "#40=IFCCARTESIANPOINT((9.,0.,0.));#41=IFCCARTESIANPOINT((11.,0.,0.));#42=IFCPOLYLINE((#40,#41));#43=IFCSWEPTDISKSOLID(#42,0.1,$,$,$);",
      "#44=IFCSHAPEREPRESENTATION($,'Body','AdvancedSweptSolid',(#43));#45=IFCPRODUCTDEFINITIONSHAPE($,$,(#44));",
      "#50=IFCVALVE(@,$,'Body',$,$,#30,#45);#51=IFCVALVE(@,$,'Ports',$,$,#30);#52=IFCVALVE(@,$,'Origin',$,$,#30);",
      [port(60, "$", "#35"), attach(60, 51)],
      "#53=IFCPIPESEGMENT(@,$,'Pipe',$,$,#30,#45);#54=IFCVALVE(@,$,'Part',$,$,#30,#45);#55=IFCELEMENTASSEMBLY(@,$,'Whole');",
      "#70=IFCRELAGGREGATES(@,$,$,$,#55,(#54));#71=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(#55),#10);",
    ]),
  );
  expect(edgesOf(model, "LOCATED_IN")).toEqual([
    [50, 20, "inside"],
    [51, 20, "inside"],
    [54, 10, "stated"],
  ]);
});

test.each([
  ["the map's metres, and a Scale from millimetres", "#91", "100.,200.,3.", "0.001"],
  ["the map's metres, and no Scale", "#91", "100.,200.,3.", "$"],
  ["no map unit, so the file's own", "$", "100000.,200000.,3000.", "$"],
  ["no map unit, and a Scale that shows it to be the metre", "$", "100.,200.,3.", "0.001"],
])("a map conversion is read in metres, with %s", async (_, unit, origin, scale) => {
  const file = step(
    `#90=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,${unit});#91=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#92=IFCMAPCONVERSION($,#90,${origin},2.,0.,${scale});`,
    { units: METRES.replace("$,.METRE.", ".MILLI.,.METRE.") },
  );
  const { map } = await new ReaderTasks(async () => undefined).layout({
    path: save("map.ifc", file),
    limits: readLimits({}),
  });
  expect(map).toEqual({ origin: [100, 200, 3], xAxis: [1, 0] });
});
