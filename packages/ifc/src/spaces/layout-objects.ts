import { appendTo, foldName } from "@sheaf/core";
import type { LayoutObject } from "@sheaf/model";
import type { Reading } from "../read/reading.ts";
import type { Instance } from "../step/instance.ts";

/** The schemas have several classes for one thing, and the files of one building need not share a schema. */
function meantClassOf({ records, typesOf }: Reading, object: Instance): string | undefined {
  if (object.isA("IfcSystem") && !object.isA("IfcZone")) return "IfcSystem";
  const [type] = object.isA("IfcDistributionElement") ? typesOf(object.id) : [];
  if (type !== undefined && records.isA(type, "IfcDistributionElementType"))
    return records.entityOf(type)?.name.replace(/Type$/, "");
  return /^(.*)(Standard|Elemented)Case$/.exec(object.entity.name)?.[1];
}

/** Lists all that another file of the building may repeat, apart from spaces. `owners` gives each port's element. */
export function readLayoutObjects(reading: Reading, owners: Map<number, number>): LayoutObject[] {
  const { records, relationships } = reading;
  const members = new Map<number, number[]>();
  for (const { type, starts, end } of relationships) {
    if (type !== "ASSIGNED_TO" && !(type === "PART_OF" && records.isA(end, "IfcGroup"))) continue;
    for (const start of starts) appendTo(members, end, start);
  }
  const objects: LayoutObject[] = [];
  for (const object of records.read(records.idsOf("IfcObjectDefinition"))) {
    const globalId = object.text("GlobalId");
    if (!globalId || object.isA("IfcSpace") || object.isA("IfcSpatialZone")) continue;
    const kind = object.isA("IfcElement") ? "element" : object.isA("IfcGroup") ? "group" : "other";
    objects.push({
      stepId: object.id,
      globalId,
      kind,
      ifcClass: object.entity.name,
      meantClass: meantClassOf(reading, object),
      name: kind === "element" ? undefined : foldName(object.text("Name") ?? ""),
      members: members.get(object.id),
      owner: owners.get(object.id),
    });
  }
  return objects;
}
