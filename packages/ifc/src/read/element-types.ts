import {
  elementTypeOf,
  markedUnitaryType,
  MEDIA,
  mediaOfSystem,
  type ElementType,
  type IfcClass,
  type Medium,
} from "@sheaf/model";
import type { Reading } from "./reading.ts";

/** A proxy in a system stands for a distribution element, as a socket that its exporter had no class for. */
function proxiesInSystems({ records, relationships }: Reading): number[] {
  const isSystem = (group: number): boolean => records.isA(group, "IfcSystem") && !records.isA(group, "IfcZone");
  return relationships
    .filter(({ type, end }) => type === "ASSIGNED_TO" && isSystem(end))
    .flatMap(({ starts }) => starts.filter((member) => records.isA(member, "IfcBuildingElementProxy")));
}

/** Gives the type of every distribution element, of whatever else has a port, and of each proxy in a system. */
export function readElementTypes(reading: Reading, portOwners: Iterable<number>): Map<number, ElementType> {
  const { records, typesOf } = reading;
  const byClasses = new Map<string, ElementType>();
  const types = new Map<number, ElementType>();
  for (const stepId of new Set([
    ...records.idsOf("IfcDistributionElement"),
    ...portOwners,
    ...proxiesInSystems(reading),
  ])) {
    const ifcClass = records.entityOf(stepId) as IfcClass;
    const typeClass = typesOf(stepId).map((type) => records.entityOf(type))[0];
    const classes = `${ifcClass.name} ${typeClass?.name}`;
    const type = byClasses.get(classes) ?? elementTypeOf(ifcClass, typeClass);
    byClasses.set(classes, type);
    types.set(stepId, type);
  }
  const unitary = [...types].filter(([, { kind }]) => kind === "unitary");
  const marked = [...new Set(unitary.flatMap(([stepId]) => [stepId, ...typesOf(stepId)]))].sort((a, b) => a - b);
  const predefinedTypes = new Map(
    [...records.read(marked)].map((object) => [object.id, object.text("PredefinedType")]),
  );
  for (const [stepId, type] of unitary)
    types.set(
      stepId,
      markedUnitaryType(
        type,
        [stepId, ...typesOf(stepId)].map((id) => predefinedTypes.get(id)),
      ),
    );
  return types;
}

/** Returns a function that lists the media of the systems that an element is directly in. Most files never need it. */
export function readSystemMedia({ records, relationships }: Reading): (stepId: number) => Medium[] {
  let byMember: Map<number, Medium[]> | undefined;
  function readAll(): Map<number, Medium[]> {
    const systems = [...records.read(records.idsOf("IfcDistributionSystem"))];
    const bySystem = new Map(systems.map((system) => [system.id, mediaOfSystem(system.text("PredefinedType"))]));
    const found = new Map<number, Medium[]>();
    for (const { type, starts, end } of relationships) {
      const media = type === "ASSIGNED_TO" ? (bySystem.get(end) ?? MEDIA) : MEDIA;
      for (const member of media === MEDIA ? [] : starts)
        found.set(member, [...new Set([...(found.get(member) ?? []), ...media])]);
    }
    return found;
  }
  return (stepId) => (byMember ??= readAll()).get(stepId) ?? MEDIA;
}
