// Once a file states that an element is in a system, its properties are no longer read. So an export that writes a sheet's
// row must also write what the properties of that element say.
import { groupBy } from "@sheaf/core";
import { FindingLog } from "../finding-log.ts";
import { withoutMembers, type IfcClass, type IfcObject, type Model, type Relationship } from "../model.ts";
import { assignFromProperties } from "./from-properties.ts";
import { systemKey, type NamedSystems } from "./named-systems.ts";
import { SystemAssignments, type SystemChanges } from "./system-assignments.ts";

export interface ExportedSystems {
  systems: IfcObject[];
  added: Relationship[];
  /** The elements that their properties will put into a system again, once the exported file is imported. */
  returning: number[];
}

/** Finds the members whose assignments by property are written. */
function membersToWrite({ model, added, removed }: SystemChanges, changed: Iterable<number>): Set<number> {
  const byProperty = added.filter(({ properties }) => properties.source === "property");
  const bySheet = added.filter(({ properties }) => properties.source === "sheet");
  const steps = byProperty.flatMap(({ starts, end, properties }) =>
    starts.map((member) => ({ member, end, properties })),
  );
  const stepsOf = groupBy(steps, ({ member }) => member);
  const stepsInto = groupBy(steps, ({ end }) => end);
  const filled = new Set(
    model.relationships.flatMap(({ type, end, properties }) =>
      type === "ASSIGNED_TO" && properties.source !== "property" ? end : [],
    ),
  );
  const written = new Set([
    ...changed,
    ...[...removed.values()].flatMap((members) => [...members]),
    ...bySheet.flatMap(({ starts, end }) => [end, ...starts]),
  ]);
  for (const object of written) {
    for (const { end } of stepsOf.get(object) ?? []) {
      filled.add(end);
      written.add(end);
    }
    // A board goes with its system. IFC2X3 has no empty groups, so a system that would be one gets its members.
    for (const { member, properties } of stepsInto.get(object) ?? [])
      if (properties.isBoard || !filled.has(object)) written.add(member);
  }
  return written;
}

function circuitClassOf({ schema }: Model, { ifcClass }: IfcObject): IfcClass {
  const name = schema === "IFC2X3" ? "IfcElectricalCircuit" : "IfcDistributionCircuit";
  return { name, labels: [name, ...ifcClass.labels] };
}

const pairsOf = ({ model, added }: SystemChanges): [member: number, pair: string][] =>
  added.flatMap(({ starts, end }) =>
    starts.map((member): [number, string] => [member, `${member} ${systemKey(model.objects.get(end)?.name ?? "")}`]),
  );

/** Picks what an export writes of a model's systems. `changed` are the members that the sheet takes out of any. */
export function exportedSystems(
  file: Model,
  changes: SystemChanges,
  named: Map<number, NamedSystems>,
  changed: Iterable<number>,
): ExportedSystems {
  const written = membersToWrite(changes, changed);
  const added = changes.added
    .map((relationship) => ({ ...relationship, starts: relationship.starts.filter((start) => written.has(start)) }))
    .filter(({ starts }) => starts.length > 0);
  const systems = changes.systems
    .filter(({ stepId }) => written.has(stepId))
    .map((system) =>
      changes.circuits.has(system.stepId) ? { ...system, ifcClass: circuitClassOf(file, system) } : system,
    );

  const objects = new Map([...file.objects, ...systems.map((system) => [system.stepId, system] as const)]);
  const relationships = [...withoutMembers(file.relationships, changes.removed), ...added];
  const readAgain = new SystemAssignments({ ...file, objects, relationships });
  assignFromProperties(readAgain, named, new FindingLog());
  const wanted = new Set(pairsOf(changes).map(([, pair]) => pair));
  const returning = pairsOf(readAgain.changes()).filter(([member, pair]) => named.has(member) && !wanted.has(pair));
  return { systems, added, returning: [...new Set(returning.map(([member]) => member))] };
}
