import { appendTo, listSome } from "@sheaf/core";
import type { FindingLog } from "./finding-log.ts";
import { describe, isA, type IfcObject, type Model, type Relationship, type SchemaName } from "./model.ts";

/**
 * Returns the classes that the standard's WHERE rules let a group hold, or undefined if it may hold any. IFC4 dropped
 * the rules for assets and inventories.
 */
function allowedMembers(group: IfcObject | undefined, schema: SchemaName): string[] | undefined {
  if (isA(group, "IfcZone")) return ["IfcSpace", "IfcZone", "IfcSpatialZone"];
  if (schema === "IFC2X3" && isA(group, "IfcAsset")) return ["IfcElement"];
  if (schema === "IFC2X3" && isA(group, "IfcInventory")) return ["IfcSpace", "IfcAsset", "IfcFurnishingElement"];
  return undefined;
}

const CLASS_OF_OBJECT_TYPE = new Map(
  ["Product", "Process", "Control", "Resource", "Actor", "Group", "Project"].map((noun) => [
    noun.toUpperCase(),
    `Ifc${noun}`,
  ]),
);

function checkMembers(
  { objects, schema }: Model,
  { stepId, starts, end, properties }: Relationship,
  findings: FindingLog,
): void {
  const group = objects.get(end);
  const allowed = allowedMembers(group, schema);
  const declared = CLASS_OF_OBJECT_TYPE.get(properties.relatedObjectsType ?? "");
  for (const member of starts.map((start) => objects.get(start))) {
    if (allowed && !allowed.some((className) => isA(member, className))) {
      findings.add(
        "ILLEGAL_MEMBER",
        stepId,
        `${describe(group)} holds ${describe(member)}, and may hold only ${allowed.join(", ")}. Move the member to an IfcGroup or an IfcSystem.`,
      );
    }
    // An object of an unknown class has one label, and may well be of the declared type.
    if (declared && !isA(member, declared) && member?.ifcClass.labels.length !== 1) {
      findings.add(
        "WRONG_OBJECT_TYPE",
        stepId,
        `Relationship #${stepId} says that the members of ${describe(group)} are of type ${properties.relatedObjectsType}, and ${describe(member)} is not. Unset its RelatedObjectsType, or remove the member.`,
      );
    }
  }
}

function checkAssignedOnce(
  { objects }: Model,
  group: IfcObject | undefined,
  assignments: Relationship[],
  findings: FindingLog,
): void {
  const first = new Map<number, Relationship>();
  const unstated = isA(group, "IfcStructuralLoadGroup") ? 1 : 0;
  for (const assignment of assignments) {
    for (const member of assignment.starts) {
      const earlier = first.get(member) ?? assignment;
      first.set(member, earlier);
      if (earlier === assignment) continue;
      const changesWeight = [earlier, assignment].some(({ properties }) => (properties.factor ?? unstated) !== 0);
      findings.add(
        "DUPLICATE_ASSIGNMENT",
        assignment.stepId,
        `${describe(objects.get(member))} is assigned to ${describe(group)} by both #${earlier.stepId} and #${assignment.stepId}. ` +
          `${changesWeight ? "The two add up in its weight" : "It counts once"}. Keep one of them.`,
        changesWeight ? "error" : "warning",
      );
    }
  }
}

/** Reports the assignments (IfcRelAssignsToGroup) that break the standard's rules. */
export function checkAssignments(model: Model, findings: FindingLog): void {
  const byGroup = new Map<number, Relationship[]>();
  for (const relationship of model.relationships) {
    if (relationship.type !== "ASSIGNED_TO") continue;
    checkMembers(model, relationship, findings);
    appendTo(byGroup, relationship.end, relationship);
  }
  for (const [stepId, assignments] of byGroup) {
    const group = model.objects.get(stepId);
    if (assignments.length > 1) checkAssignedOnce(model, group, assignments, findings);
    // A sheet's rows are not the file's, and factors, which IFC2X3 lacks, cannot share one relationship.
    const inFile = assignments.filter(
      (assignment) => assignment.stepId >= 0 && assignment.properties.factor === undefined,
    );
    if (model.schema === "IFC2X3" && inFile.length > 1) {
      findings.add(
        "MULTIPLE_RELATIONSHIPS",
        stepId,
        `${describe(group)} has ${inFile.length} assignment relationships (${listSome(inFile.map((assignment) => `#${assignment.stepId}`))}), and IFC2X3 allows one. All are read. Merge them, or export as IFC4.`,
      );
    }
  }
}
