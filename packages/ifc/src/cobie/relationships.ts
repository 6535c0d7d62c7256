// Writes what a workbook's names stand for: wholes and their parts, rooms and their contents, types, groups and categories.
import { appendTo, groupBy } from "@sheaf/core";
import type { Facility, Item } from "./facility.ts";
import { references, text, type StepWriter } from "./step-writer.ts";
import { worksheetMeant } from "./worksheet.ts";

/** For each relationship, its attributes for the one object and for the many. */
const SIDES = {
  IfcRelAggregates: ["RelatingObject", "RelatedObjects"],
  IfcRelContainedInSpatialStructure: ["RelatingStructure", "RelatedElements"],
  IfcRelReferencedInSpatialStructure: ["RelatingStructure", "RelatedElements"],
  IfcRelDefinesByType: ["RelatingType", "RelatedObjects"],
  IfcRelAssignsToGroup: ["RelatingGroup", "RelatedObjects"],
} as const;

export function relate(
  writer: StepWriter,
  className: keyof typeof SIDES,
  pairs: Iterable<[many: Item, one: Item]>,
): void {
  const [one, many] = SIDES[className];
  for (const [{ globalId, name, stepId }, same] of groupBy(pairs, ([, item]) => item))
    writer.writeRooted(className, [globalId, name], {
      [one]: `#${stepId}`,
      [many]: references(same.map(([item]) => item.stepId)),
    });
}

/** Gives each part's whole, as the worksheet Assembly has them. */
export function readAssemblies(facility: Facility): Map<Item, Item> {
  const wholes = new Map<Item, Item>();
  function isIn(part: Item, outer: Item): boolean {
    for (let here: Item | undefined = part; here; here = wholes.get(here)) if (here === outer) return true;
    return false;
  }
  for (const row of facility.workbook.Assembly.rows) {
    const worksheet = worksheetMeant(row.text("SheetName") ?? "") ?? "Component";
    const whole = facility.follow(row, "ParentName", worksheet);
    for (const part of whole ? facility.followLists([row], "ChildNames", worksheet) : []) {
      if (!whole || wholes.get(part) === whole) continue;
      const fault = wholes.has(part)
        ? `is a part of "${wholes.get(part)?.name}" already`
        : isIn(whole, part) && "would be a part of itself";
      if (fault)
        facility.findings.add(
          "MALFORMED_RECORD",
          row.stepId,
          `In ${row.toString()}, "${part.name}" ${fault}. That entry is left out.`,
          "warning",
        );
      else wholes.set(part, whole);
    }
  }
  return wholes;
}

/** A component is in the first space that it lists, and referenced in the others. One that lists none is in the building. */
export function placeComponents(facility: Facility, building: Item, writer: StepWriter): void {
  const contained: [Item, Item][] = [];
  const referenced: [Item, Item][] = [];
  for (const component of facility.all("Component")) {
    const [first = building, ...others] = facility.followLists(component.rows, "Space", "Space");
    contained.push([component, first]);
    for (const space of others) referenced.push([component, space]);
  }
  relate(writer, "IfcRelContainedInSpatialStructure", contained);
  relate(writer, "IfcRelReferencedInSpatialStructure", referenced);
}

export function assignMembers(facility: Facility, writer: StepWriter): void {
  for (const [groups, heading, members] of [
    ["Zone", "SpaceNames", "Space"],
    ["System", "ComponentNames", "Component"],
  ] as const) {
    const worksheet = facility.workbook[groups];
    if (worksheet.rows.length > 0 && worksheet.columnOf(heading) < 0)
      facility.findings.add(
        "MALFORMED_RECORD",
        null,
        `The worksheet ${groups} has no column ${heading}, so its groups are empty. Head their members' column so.`,
      );
    for (const group of facility.all(groups))
      relate(
        writer,
        "IfcRelAssignsToGroup",
        facility.followLists(group.rows, heading, members).map((member) => [member, group]),
      );
  }
}

/** A Category such as "13-51 24 11: Office" is a code and a name. A cell may list several that start with codes. */
export function classify(items: Item[], writer: StepWriter): void {
  const byCategory = new Map<string, Item[]>();
  for (const item of items) {
    const categories = item.rows.flatMap(
      (row) => row.text("Category")?.split(/\s*[,;]\s*(?=[\w.-]*\d[\w .-]*:)/) ?? [],
    );
    for (const category of new Set(categories)) appendTo(byCategory, category, item);
  }
  if (byCategory.size === 0) return;
  const system = writer.write("IfcClassification", { Name: text("Category") });
  for (const [category, same] of byCategory) {
    const [, code, name = category] = /^([^:]*\d[^:]*?)\s*:\s*(.+)$/s.exec(category) ?? [];
    const reference = writer.write("IfcClassificationReference", {
      Identification: text(code),
      Name: text(name),
      ReferencedSource: `#${system}`,
    });
    writer.writeRooted("IfcRelAssociatesClassification", [category], {
      RelatedObjects: references(same.map(({ stepId }) => stepId)),
      RelatingClassification: `#${reference}`,
    });
  }
}
