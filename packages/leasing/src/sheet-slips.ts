// What a share sheet may have got wrong as a whole, though each of its rows can be applied.
import { findSlips, groupBy } from "@sheaf/core";
import { isA, isSpace, Nesting, type FindingLog, type IfcObject, type Model, type Vertex } from "@sheaf/model";
import type { Assignment } from "./match-rows.ts";
import type { RowFault } from "./row-error.ts";

/** Finds the rows that put a zone into one which it holds. `changes` are the assignments that the file does not make. */
function cycleFaults(nesting: Nesting, changes: Assignment[]): RowFault[] {
  const ranks = new Map(nesting.groups.map(({ stepId, rank }) => [stepId, rank]));
  return changes
    .filter(({ zone, member }) => ranks.has(member.stepId) && ranks.get(member.stepId) === ranks.get(zone.stepId))
    .map(({ number, zone, member }) => ({
      number,
      fault: `it puts "${member.name}" into "${zone.name}", which is itself in "${member.name}"; if its zone and member are swapped, put that right`,
    }));
}

/** A tenant of the file stays when the sheet gives its rows another name, so both would hold its rooms. */
function renamedTenantFaults({ objects }: Model, nesting: Nesting, assignments: Assignment[]): RowFault[] {
  const named = new Set(assignments.flatMap(({ zone, member }) => [zone.stepId, member.stepId]));
  const rowsOf = groupBy(assignments, ({ zone }) => zone.stepId);
  const roomsOf = ({ steps }: Vertex): string[] =>
    steps
      .filter(({ member }) => isSpace(objects.get(member.stepId)))
      .map(({ member, factor = 1 }) => `${member.stepId} ${factor}`);
  const nameOf = ({ stepId }: Vertex): string => objects.get(stepId)?.name ?? `#${stepId}`;
  return nesting.groups.flatMap((whole) => {
    const tenants = whole.steps.map(({ member }) => member).filter(({ stepId }) => isA(objects.get(stepId), "IfcZone"));
    const unnamed = tenants
      .filter(({ stepId }) => stepId >= 0 && !named.has(stepId))
      .map((old) => ({ old, rooms: roomsOf(old) }));
    const byFirstRoom = groupBy(unnamed, ({ rooms }) => rooms[0]);
    return tenants
      .filter(({ stepId }) => stepId < 0)
      .flatMap((made) => {
        const held = new Set(roomsOf(made));
        const replaced = [...held]
          .flatMap((room) => byFirstRoom.get(room) ?? [])
          .find(({ rooms }) => rooms.every((room) => held.has(room)));
        if (!replaced) return [];
        const old = nameOf(replaced.old);
        const fault = `"${nameOf(made)}" gets all the rooms of the file's "${old}", which stays, so they would be let twice. To replace it, rename it on the plan, or add a row with the zone ${nameOf(whole)}, the member ${old} and the share none`;
        return { number: rowsOf.get(made.stepId)?.[0]?.number ?? 0, fault };
      });
  });
}

/** Gives the faults for which a new sheet is refused. `model` has the sheet applied. */
export function findSlipFaults(model: Model, assignments: Assignment[], changes: Assignment[]): RowFault[] {
  const nesting = new Nesting(model.relationships, (stepId) => model.objects.get(stepId));
  return [...cycleFaults(nesting, changes), ...renamedTenantFaults(model, nesting, assignments)];
}

/** Warns of each new zone whose name is nearly another's. */
export function checkNewNames({ objects }: Model, newZones: IfcObject[], findings: FindingLog): void {
  const known = [...objects.values()].filter((object) => isA(object, "IfcZone")).flatMap(({ name }) => name ?? []);
  for (const [slip, near] of findSlips(
    newZones.map(({ name = "" }) => name),
    known,
  )) {
    const message = `The share sheet makes the new zone "${slip}", which is nearly "${near}". If one is misspelt, correct it.`;
    findings.add("SHEET_NAME_NEAR", null, message);
  }
}
