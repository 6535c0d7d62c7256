import { appendTo } from "@sheaf/core";
import type { EdgeType, Relationship } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { Reference } from "../step/values.ts";
import { present, type OwnerHistories } from "./owner-history.ts";

/** For each class of relationship: the edge, the attributes that hold its starts and its ends, and its `via`. */
const EDGES: [string, EdgeType, string, string, string?][] = [
  ["IfcRelAssignsToGroup", "ASSIGNED_TO", "RelatedObjects", "RelatingGroup"],
  ["IfcRelAggregates", "PART_OF", "RelatedObjects", "RelatingObject", "aggregates"],
  ["IfcRelNests", "PART_OF", "RelatedObjects", "RelatingObject", "nests"],
  ["IfcRelContainedInSpatialStructure", "CONTAINED_IN", "RelatedElements", "RelatingStructure"],
  ["IfcRelReferencedInSpatialStructure", "REFERENCED_IN", "RelatedElements", "RelatingStructure"],
  ["IfcRelServicesBuildings", "SERVES", "RelatingSystem", "RelatedBuildings"],
  ["IfcRelDefinesByType", "OF_TYPE", "RelatedObjects", "RelatingType"],
  ["IfcRelAssignsToProcess", "LINKED_TO", "RelatedObjects", "RelatingProcess", "process"],
  ["IfcRelAssignsToResource", "LINKED_TO", "RelatedObjects", "RelatingResource", "resource"],
  ["IfcRelAssignsToControl", "LINKED_TO", "RelatedObjects", "RelatingControl", "control"],
  ["IfcRelAssignsToActor", "LINKED_TO", "RelatedObjects", "RelatingActor", "actor"],
  ["IfcRelAssignsToProduct", "LINKED_TO", "RelatedObjects", "RelatingProduct", "product"],
];

/** Returns true if a relationship's values fit and both its sides are set. Otherwise it adds a finding. */
export function isUsable(records: Records, relationship: Instance, sides: string[]): boolean {
  const unset = sides.filter((side) => relationship.get(side) === null);
  if (relationship.misfits.length > 0) records.leaveOut(relationship);
  else if (unset.length > 0)
    records.leaveOut(relationship, `its ${unset.join(" and ")} ${unset.length > 1 ? "are" : "is"} unset`);
  return relationship.misfits.length === 0 && unset.length === 0;
}

export function targetsOfClass(
  records: Records,
  relationship: Instance,
  attribute: string,
  className: string,
): number[] {
  return records.targets(relationship, attribute).filter((id) => {
    if (records.isA(id, className)) return true;
    const found = records.entityOf(id)?.name ?? "a record of an unknown class";
    const message = `${attribute} of ${relationship.toString()} refers to #${id}, which is ${found} and no ${className}. That entry is left out: correct it.`;
    records.findings.add("MALFORMED_RECORD", relationship.id, message);
    return false;
  });
}

function assignmentProperties(
  records: Records,
  assignment: Instance,
  histories: OwnerHistories,
): Relationship["properties"] | undefined {
  const factor = assignment.number("Factor");
  const members = assignment.list("RelatedObjects");
  // Taken as plain, an assignment that lost its factor would count in full.
  const lacksFactor = factor === undefined && assignment.isA("IfcRelAssignsToGroupByFactor");
  if (lacksFactor || members.length === 0) {
    records.leaveOut(assignment, lacksFactor ? "its Factor is unset or not a number" : "it has no members");
    return undefined;
  }
  const listed = new Set<number>();
  for (const member of members) {
    if (!(member instanceof Reference)) continue;
    const isRepeat = listed.has(member.id);
    listed.add(member.id);
    if (!isRepeat) continue;
    records.findings.add(
      "DUPLICATE_ASSIGNMENT",
      assignment.id,
      `${assignment.toString()} lists #${member.id} more than once. It counts once. Remove the repeats.`,
    );
  }
  const [globalId, name, description, relatedObjectsType] = [
    "GlobalId",
    "Name",
    "Description",
    "RelatedObjectsType",
  ].map((attribute) => assignment.text(attribute));
  return { ...present({ factor, globalId, name, description, relatedObjectsType }), ...histories.of(assignment) };
}

/** The relationships that become edges, in file order. */
export function readRelationships(records: Records, histories: OwnerHistories): Relationship[] {
  const relationships: Relationship[] = [];
  for (const instance of records.read(records.idsOf(...EDGES.map(([className]) => className)))) {
    const [, type, from, to, via] = EDGES.find(([className]) => instance.isA(className)) as (typeof EDGES)[number];
    if (!isUsable(records, instance, [from, to])) continue;
    const properties = type === "ASSIGNED_TO" ? assignmentProperties(records, instance, histories) : present({ via });
    if (!properties) continue;
    const starts = targetsOfClass(records, instance, from, "IfcObjectDefinition");
    for (const end of targetsOfClass(
      records,
      instance,
      to,
      type === "ASSIGNED_TO" ? "IfcGroup" : "IfcObjectDefinition",
    )) {
      if (starts.length > 0)
        relationships.push({ type, stepId: instance.id, globalId: instance.text("GlobalId"), starts, end, properties });
    }
  }
  return relationships;
}

/** Finds an occurrence's types. */
export function typeFinder(relationships: Relationship[]): (stepId: number) => number[] {
  const types = new Map<number, number[]>();
  for (const { type, starts, end } of relationships) {
    if (type === "OF_TYPE") for (const start of starts) appendTo(types, start, end);
  }
  return (stepId) => types.get(stepId) ?? [];
}

/** The property sets and quantity sets of each occurrence, in file order, after any relationships that override their values. */
export function readDefinitions(records: Records): Map<number, number[]> {
  const setsOf = new Map<number, number[]>();
  for (const instance of records.read(records.idsOf("IfcRelDefinesByProperties"), { anonymous: true })) {
    if (!isUsable(records, instance, ["RelatedObjects", "RelatingPropertyDefinition"])) continue;
    const sets = targetsOfClass(records, instance, "RelatingPropertyDefinition", "IfcPropertySetDefinition");
    for (const owner of records.targets(instance, "RelatedObjects")) {
      for (const set of sets) appendTo(setsOf, owner, set);
      if (instance.isA("IfcRelOverridesProperties")) setsOf.get(owner)?.unshift(instance.id);
    }
  }
  // An array that has grown by pushing keeps spare capacity, and its copy does not.
  for (const [owner, sets] of setsOf) setsOf.set(owner, sets.slice());
  return setsOf;
}

/** The relationships of one subtype of IfcRelAssociates, in file order: the objects, and what they are associated with. */
export function readAssociations(
  records: Records,
  className: string,
  attribute: string,
): { objects: number[]; target: number }[] {
  const associations = [];
  for (const instance of records.read(records.idsOf(className), { anonymous: true })) {
    if (instance.misfits.length > 0) records.leaveOut(instance);
    const [target] = instance.misfits.length > 0 ? [] : records.targets(instance, attribute);
    if (target !== undefined) associations.push({ objects: records.targets(instance, "RelatedObjects"), target });
  }
  return associations;
}
