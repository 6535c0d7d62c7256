import yazl from "yazl";

export { save, scratch } from "./scratch.ts";

export const guid = (number) => String(number).padStart(22, "0");

export const METRES = `#1=IFCPROJECT('${guid(1)}',$,'Project',$,$,$,$,$,#2);
#2=IFCUNITASSIGNMENT((#3,#4));
#3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#4=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);`;

/** A STEP file of these records. An @ stands for a GlobalId made from the record's id. */
export function step(records, { schema = "IFC4", units = METRES } = {}) {
  const data = [units, records]
    .flat(Infinity)
    .join("\n")
    .replace(/#(\d+)=(\w+)\(@/g, (_, id, name) => `#${id}=${name}('${guid(id)}'`);
  return `ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${schema}'));\nENDSEC;\nDATA;\n${data}\nENDSEC;\nEND-ISO-10303-21;\n`;
}

/** Takes the ids from `id` to `id + 3`. */
export function space(id, name, area?, longName?) {
  const record = `#${id}=IFCSPACE(@,$,'${name}',$,$,$,$,${longName ? `'${longName}'` : "$"},.ELEMENT.,.INTERNAL.,$);`;
  if (area === undefined) return record;
  return `${record}
#${id + 1}=IFCQUANTITYAREA('NetFloorArea',$,$,${area});
#${id + 2}=IFCELEMENTQUANTITY(@,$,'Qto',$,$,(#${id + 1}));
#${id + 3}=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#${id}),#${id + 2});`;
}

/** A space, spatial zone or element that is a box from (x, 0, z). It takes the ids from `id` to `id + 9`. */
export function box(id, className, { x = 0, z = 0, width, depth = 4, height = 3, name = `B${id}`, globalId = id }) {
  const real = (number) => number.toFixed(1);
  const rest = { IFCSPACE: ".ELEMENT.,.INTERNAL.,$", IFCSPATIALZONE: ".OCCUPANCY." }[className] ?? "$";
  return `#${id}=${className}('${guid(globalId)}',$,'${name}',$,$,#${id + 1},#${id + 4},$,${rest});
#${id + 1}=IFCLOCALPLACEMENT($,#${id + 2});#${id + 2}=IFCAXIS2PLACEMENT3D(#${id + 3},$,$);
#${id + 3}=IFCCARTESIANPOINT((${real(x + width / 2)},0.,${real(z)}));#${id + 4}=IFCPRODUCTDEFINITIONSHAPE($,$,(#${id + 5}));
#${id + 5}=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#${id + 6}));#${id + 6}=IFCEXTRUDEDAREASOLID(#${id + 7},$,#${id + 8},${real(height)});
#${id + 7}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,${real(width)},${real(depth)});#${id + 8}=IFCDIRECTION((0.,0.,1.));`;
}

export const zone = (id, name) => `#${id}=IFCZONE(@,$,'${name}',$,$);`;

export function assign(id, members, group, factor?) {
  const values = `@,$,$,$,(${members.map((member) => `#${member}`)}),$,#${group}`;
  return factor === undefined
    ? `#${id}=IFCRELASSIGNSTOGROUP(${values});`
    : `#${id}=IFCRELASSIGNSTOGROUPBYFACTOR(${values},${factor});`;
}

/** Offices of 50 and 30 m² and a corridor of 20, shared between two tenants. */
export function rental(shareOfA = 0.6, more = [], options = {}) {
  return step(
    [
      [space(10, "Office A", 50), space(20, "Office B", 30), space(30, "Corridor", 20)],
      [zone(40, "Tenant A"), zone(41, "Tenant B"), zone(42, "Lettable")],
      [
        assign(50, [10], 40),
        assign(51, [20], 41),
        assign(52, [30], 40, shareOfA),
        assign(53, [30], 41, (1 - shareOfA).toFixed(4)),
        assign(54, [40, 41], 42),
      ],
      more,
    ],
    options,
  );
}

/** One zone of `rooms` rooms of `area` m² each. */
export function hall(rooms, area) {
  const ids = Array.from({ length: rooms }, (_, index) => 100 + 4 * index);
  return step([ids.map((id) => space(id, `Room ${id}`, area)), zone(10, "All"), assign(11, ids, 10)]);
}

export async function zip(entries, options = {}) {
  const archive = new yazl.ZipFile();
  for (const [name, content] of Object.entries(entries)) archive.addBuffer(Buffer.from(content), name, options);
  archive.end();
  return Buffer.concat(await archive.outputStream.toArray());
}
