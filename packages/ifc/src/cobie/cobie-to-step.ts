// Writes a COBie workbook as an IFC4 file, so that one pipeline reads both. docs/cobie.md has the mapping.
import { groupBy, type Limits } from "@sheaf/core";
import { isGlobalId, type FindingLog } from "@sheaf/model";
import type { ByteFile, Bytes } from "../input/byte-file.ts";
import { elementClassOf, PROXY, typeClassOf } from "./classes.ts";
import { Facility, type Item } from "./facility.ts";
import { Measures } from "./measures.ts";
import { commonest, nameKey } from "./names.ts";
import { openCobie } from "./open-cobie.ts";
import { Properties } from "./properties.ts";
import { assignMembers, classify, placeComponents, readAssemblies, relate } from "./relationships.ts";
import { references, StepWriter, text } from "./step-writer.ts";
import type { Row } from "./worksheet.ts";

interface Writing {
  facility: Facility;
  writer: StepWriter;
  measures: Measures;
  properties: Properties;
}

/** The classes of types that have these must state them. */
const UNDEFINED_KINDS = Object.fromEntries(
  ["PredefinedType", "AssemblyPlace", "OperationType", "PartitioningType"].map((name) => [name, ".NOTDEFINED."]),
);

const textOf = ({ rows }: Item, heading: string): string | undefined =>
  rows.map((row) => row.text(heading)).find(Boolean);

function attach({ writer }: Writing, item: Item, set: number, key: string | number): void {
  const values = { RelatedObjects: references([item.stepId]), RelatingPropertyDefinition: `#${set}` };
  writer.writeRooted("IfcRelDefinesByProperties", [item.globalId, item.name, key], values);
}

function writeObject(
  writing: Writing,
  className: string,
  item: Item,
  values: Record<string, string | undefined> = {},
): void {
  const root = { GlobalId: text(item.globalId), Name: text(item.name), Description: text(textOf(item, "Description")) };
  writing.writer.write(className, { ...root, ...values }, item.stepId);
  writing.properties.writeSetsOf(item).forEach((set, index) => attach(writing, item, set, index));
}

/** The one row of Facility stands for a project, a site and a building. */
function readRoots(row: Row | undefined, writer: StepWriter): Record<"project" | "site" | "building", Item> {
  function root(kind: string, name: string | undefined, stepId = writer.nextId()): Item {
    const stated = row?.text(`External${kind}Identifier`) ?? "";
    return { stepId, globalId: isGlobalId(stated) ? stated : writer.globalIdOf(kind), name, rows: [] };
  }
  return {
    project: root("Project", row?.text("ProjectName") ?? row?.name ?? "Project"),
    site: root("Site", row?.text("SiteName")),
    building: { ...root("Facility", row?.name, row?.stepId), rows: row ? [row] : [] },
  };
}

function checkAreaColumns({ workbook: { Space }, findings }: Facility): void {
  const other = Space.headings.find((heading) => /area/i.test(heading));
  if (other === undefined || Space.columnOf("NetArea") >= 0 || Space.columnOf("GrossArea") >= 0) return;
  findings.add(
    "MALFORMED_RECORD",
    null,
    `The worksheet Space has no column NetArea or GrossArea, so its rooms have no area. If "${other}" is one of them, head it so.`,
  );
}

function writeSpaces(writing: Writing): void {
  const { facility, writer, measures } = writing;
  checkAreaColumns(facility);
  const areaOf = measures.readerFor(facility.workbook.Space.rows, ["NetArea", "GrossArea"], "area");
  for (const space of facility.all("Space")) {
    const quantities = ["Net", "Gross"].flatMap((kind) => {
      const area = areaOf(space.rows[0] as Row, `${kind}Area`);
      return area
        ? writer.write("IfcQuantityArea", { Name: text(`${kind}FloorArea`), Unit: area.unit, AreaValue: area.value })
        : [];
    });
    if (quantities.length > 0) {
      const values = { Name: text("Qto_SpaceBaseQuantities"), Quantities: references(quantities) };
      attach(writing, space, writer.writeRooted("IfcElementQuantity", [space.globalId, space.name], values), "areas");
    }
    writeObject(writing, "IfcSpace", space, { Description: "$", LongName: text(textOf(space, "Description")) });
  }
}

function writeFloors(writing: Writing): void {
  const lengthOf = writing.measures.readerFor(writing.facility.workbook.Floor.rows, ["Elevation"], "length");
  for (const floor of writing.facility.all("Floor")) {
    const elevation = floor.rows[0] && lengthOf(floor.rows[0], "Elevation");
    // An attribute cannot have a unit of its own.
    writeObject(writing, "IfcBuildingStorey", floor, { Elevation: elevation?.unit ? undefined : elevation?.value });
  }
}

/** A component without a class has that of its type, and the other way round. */
function writeEquipment(writing: Writing, types: Map<Item, Item>): void {
  const { facility, writer, properties } = writing;
  function classOf(component: Item): string {
    const type = types.get(component);
    return elementClassOf(textOf(component, "ExtObject")) ?? elementClassOf(type && textOf(type, "ExtObject")) ?? PROXY;
  }
  for (const component of facility.all("Component"))
    writeObject(writing, classOf(component), component, {
      Name: text(component.name ?? ""),
      Tag: text(textOf(component, "TagNumber")),
    });
  const occurrences = groupBy(types.keys(), (component) => types.get(component));
  for (const type of facility.all("Type")) {
    const className =
      typeClassOf(textOf(type, "ExtObject")) ?? typeClassOf(commonest(occurrences.get(type)?.map(classOf) ?? []));
    const sets = properties.writeSetsOf(type);
    const root = {
      GlobalId: text(type.globalId),
      Name: text(type.name ?? ""),
      Description: text(textOf(type, "Description")),
    };
    writer.write(
      className ?? "IfcTypeProduct",
      { ...root, ...UNDEFINED_KINDS, HasPropertySets: sets.length > 0 ? references(sets) : "$" },
      type.stepId,
    );
  }
  relate(writer, "IfcRelDefinesByType", types);
}

function followAll(facility: Facility, items: Item[], heading: string, worksheet: "Floor" | "Type"): Map<Item, Item> {
  return new Map(
    items.flatMap((item) => {
      const found = facility.follow(item.rows[0] as Row, heading, worksheet);
      return found ? [[item, found]] : [];
    }),
  );
}

export async function cobieToStep(
  source: Bytes,
  target: ByteFile,
  { limits, findings }: { limits: Limits; findings: FindingLog },
): Promise<void> {
  const workbook = await openCobie(source, limits, findings);
  findings.isOfWorkbook = true;
  const [row, another] = workbook.Facility.rows;
  if (another?.name)
    findings.add(
      "MALFORMED_RECORD",
      another.stepId,
      `${another.toString()} is a second facility. All is taken to be in the first, and in its units. Keep one facility in a workbook.`,
    );
  const writer = new StepWriter(target, nameKey(row?.name ?? ""));
  const facility = new Facility(workbook, writer, findings);
  const measures = new Measures(row, writer, findings);
  const properties = new Properties(facility, measures, writer);
  const writing = { facility, writer, measures, properties };
  const { project, site, building } = readRoots(row, writer);
  const floors = followAll(facility, facility.all("Space"), "FloorName", "Floor");
  const types = followAll(facility, facility.all("Component"), "TypeName", "Type");
  const assemblies = readAssemblies(facility);
  for (const worksheet of ["Floor", "Space", "Type", "Component"] as const) properties.addColumns(worksheet);
  properties.addAttributes(building);

  const about = (heading: string): string => text(row?.text(heading));
  writeObject(writing, "IfcProject", project, {
    Description: about("ProjectDescription"),
    Phase: about("Phase"),
    UnitsInContext: measures.writeProjectUnits(),
  });
  writeObject(writing, "IfcSite", site, { Description: about("SiteDescription") });
  writeObject(writing, "IfcBuilding", building);
  writeFloors(writing);
  writeSpaces(writing);
  writeEquipment(writing, types);
  for (const zone of facility.all("Zone")) writeObject(writing, "IfcZone", zone);
  for (const system of facility.all("System")) writeObject(writing, "IfcSystem", system);

  const wholes = new Map([
    [site, project],
    [building, site],
  ]);
  for (const item of [...facility.all("Floor"), ...facility.all("Space")])
    wholes.set(item, floors.get(item) ?? building);
  relate(writer, "IfcRelAggregates", new Map([...wholes, ...assemblies]));
  placeComponents(facility, building, writer);
  assignMembers(facility, writer);
  classify(
    [
      building,
      ...(["Space", "Zone", "Type", "Component", "System", "Floor"] as const).flatMap((name) => facility.all(name)),
    ],
    writer,
  );
  writer.finish();
}
