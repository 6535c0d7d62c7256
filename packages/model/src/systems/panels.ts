// Says which board each element is on, as far as properties and a sheet's rows name one.
import { appendTo } from "@sheaf/core";
import type { Origin } from "../model.ts";
import { circuitName, isCircuitClass, isElectrical, panelOfCircuit } from "./from-properties.ts";
import { systemKey, type NamedSystems } from "./named-systems.ts";
import type { SystemAssignments } from "./system-assignments.ts";

/** An element that is on the board of some name. `panel` is that name, folded by `systemKey`. */
export interface Load {
  stepId: number;
  panel: string;
  source: Origin;
}

export interface PanelFacts {
  assignments: SystemAssignments;
  named: Map<number, NamedSystems>;
  /** The step ids of the systems that stand for boards. */
  panelSystems: Set<number>;
  /** The groups that the sheet takes each element out of. */
  withdrawn: Map<number, number[]>;
}

/** A sheet takes an element off its board by taking it out of the board's system, or out of its circuit. */
function loadsByProperty({ assignments, named, withdrawn }: PanelFacts): Load[] {
  return [...named].flatMap(([stepId, { panel, supplyFrom, circuit = "" }]): Load[] => {
    const name = panel ?? supplyFrom;
    if (name === undefined) return [];
    // Revit names the system of a circuit by its number alone.
    const ownNames = [name, circuit, circuitName(name, circuit)].map(systemKey).filter(Boolean);
    const isTakenOff = withdrawn
      .get(stepId)
      ?.map((group) => assignments.objectOf(group))
      .some((group) => isCircuitClass(group) || ownNames.includes(systemKey(group?.name ?? "")));
    return isTakenOff ? [] : [{ stepId, panel: systemKey(name), source: "property" }];
  });
}

/** Finds the boards that the members of each electrical system name. */
function panelsOfCircuits({ assignments }: PanelFacts, loads: Load[]): Map<number, string[]> {
  const panels = new Map<number, string[]>();
  for (const { stepId, panel } of loads) {
    for (const { group, stated } of assignments.stepsOf(stepId))
      if (stated && !panels.get(group)?.includes(panel) && isElectrical(assignments, group))
        appendTo(panels, group, panel);
  }
  return panels;
}

/**
 * Lists the elements that name a board, and the other members of a board's system. The board may be in another file of the
 * building, so whatever a sheet puts into a system is listed under that system's name, in case a board has it.
 */
export function findLoads(facts: PanelFacts, elements: Iterable<number>): Load[] {
  const { assignments, named, panelSystems } = facts;
  const loads = loadsByProperty(facts);
  const ofCircuits = panelsOfCircuits(facts, loads);
  const keyOf = (group: number): string => systemKey(assignments.objectOf(group)?.name ?? "");
  function panelsThrough(group: number, isBySheet: boolean): string[] {
    const holders = [group, ...assignments.holdersOf(group)];
    if (!isBySheet) return holders.filter((holder) => panelSystems.has(holder)).map(keyOf);
    const [ofCircuit, another] = ofCircuits.get(group) ?? [];
    return [...holders.map(keyOf), panelOfCircuit(keyOf(group)) ?? [], another ? [] : (ofCircuit ?? [])].flat();
  }
  const known = new Set(loads.map(({ stepId, panel }) => `${stepId} ${panel}`));
  for (const stepId of elements) {
    const ownName = systemKey(named.get(stepId)?.panelName ?? "");
    for (const { group, source } of assignments.stepsOf(stepId)) {
      for (const panel of panelsThrough(group, source === "sheet")) {
        if (panel === "" || panel === ownName || known.has(`${stepId} ${panel}`)) continue;
        known.add(`${stepId} ${panel}`);
        loads.push({ stepId, panel, source: source ?? "property" });
      }
    }
  }
  return loads;
}
