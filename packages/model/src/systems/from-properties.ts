import type { FindingLog } from "../finding-log.ts";
import { describe, isA, isSystem, type IfcObject } from "../model.ts";
import { MEDIA, mediaOfSystem } from "../network/medium.ts";
import { namesNothing, systemKey, type NamedSystems } from "./named-systems.ts";
import type { SystemAssignments } from "./system-assignments.ts";

export const circuitName = (panel: string, circuit: string): string => `${panel} / ${circuit}`;

/** Gives the text before the last slash, which in a circuit's name is its board's. */
export const panelOfCircuit = (name: string): string | undefined => /^(.+)\/[^/]+$/.exec(name)?.[1];

export const isCircuitClass = (system: IfcObject | undefined): boolean =>
  isA(system, "IfcElectricalCircuit") || isA(system, "IfcDistributionCircuit");

/** Returns undefined for a system that does not tell. A circuit of the heating is no electrical one. */
function saysElectrical(system: IfcObject | undefined): boolean | undefined {
  const isCircuit = isCircuitClass(system);
  const media = mediaOfSystem(system?.predefinedType);
  if (media === MEDIA) return isCircuit || undefined;
  return media.includes("power") || (isCircuit && media.includes("signal"));
}

/** Tells whether a system is a circuit or an electrical one: by its own word, else by that of the nearest one that holds it. */
export function isElectrical(assignments: SystemAssignments, system: number): boolean {
  if (assignments.circuits.has(system)) return true;
  const said = [system, ...assignments.holdersOf(system)].map((stepId) => saysElectrical(assignments.objectOf(stepId)));
  return said.find((word) => word !== undefined) ?? false;
}

/** Lists the systems that hold an element directly, or through groups that are no systems. */
function nearestSystems(assignments: SystemAssignments, element: number): number[] {
  const reached = new Set([element]);
  const isNoSystem = (stepId: number): boolean => !isSystem(assignments.objectOf(stepId));
  for (const here of reached)
    if (isNoSystem(here)) for (const { group } of assignments.stepsOf(here)) reached.add(group);
  return [...reached].filter((stepId) => !isNoSystem(stepId));
}

/** Puts elements into the systems that their properties name. */
class PropertyAssigner {
  private readonly panels = new Map<string, IfcObject>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly assignments: SystemAssignments,
    private readonly findings: FindingLog,
  ) {}

  /** Returns the step ids of the systems that stand for boards. */
  assign(named: Map<number, NamedSystems>): Set<number> {
    const { assignments } = this;
    // The file alone decides whose properties are read, so this is settled before anything is assigned.
    const stated = [...named].map(([element, names]) => {
      const electrical = nearestSystems(assignments, element).map((system) => isElectrical(assignments, system));
      return { element, names, isInElectrical: electrical.includes(true), isInOther: electrical.includes(false) };
    });
    for (const { element, names, isInElectrical, isInOther } of stated) {
      const systems = isInOther ? undefined : (names.systemName ?? names.systemType);
      for (const name of systems === undefined ? [] : this.namesIn(systems)) this.join(element, this.systemNamed(name));
      if (names.panel !== undefined && !isInElectrical) this.joinPanel(element, names.panel, names.circuit);
    }
    for (const [element, { panelName }] of named) {
      const panel = panelName === undefined ? undefined : this.panels.get(systemKey(panelName));
      if (panel) this.join(element, panel, { isBoard: true });
    }
    // A file that states a board's system, as an exported one does, may have no element whose Panel is read.
    const names = [...named.values()].flatMap(({ panelName }) => panelName ?? []);
    return new Set(
      [...this.panels.values(), ...names.flatMap((name) => assignments.named(name))].map(({ stepId }) => stepId),
    );
  }

  /** Commas part several names, unless the file has a system with the whole text as its name. */
  private namesIn(text: string): string[] {
    if (this.assignments.named(text).length > 0) return [text];
    return text.split(",").flatMap((name) => (namesNothing(name) ? [] : name.trim()));
  }

  private joinPanel(element: number, panelName: string, number: string | undefined): void {
    const panel = this.systemNamed(panelName);
    this.panels.set(systemKey(panelName), panel);
    if (number === undefined) return this.join(element, panel);
    const circuit = this.systemNamed(circuitName(panel.name ?? panelName, number));
    this.assignments.circuits.set(circuit.stepId, systemKey(panelName));
    this.join(circuit.stepId, panel);
    this.join(element, circuit);
  }

  /** A member that is in the system already gets no second route, which would change a stated depth or weight. */
  private join(member: number, { stepId }: IfcObject, more: { isBoard?: true } = {}): void {
    if (this.assignments.holdersOf(member).has(stepId)) return;
    this.assignments.add(member, { group: stepId, source: "property", ...more });
  }

  private systemNamed(name: string): IfcObject {
    const [system, another] = this.assignments.named(name);
    if (system && another && !this.reported.has(systemKey(name))) {
      this.reported.add(systemKey(name));
      const message = `Properties name a system that may be ${describe(system)} or ${describe(another)}. The first is taken. Rename one, or assign the elements in the model or by a share sheet.`;
      this.findings.add("SYSTEM_AMBIGUOUS", system.stepId, message);
    }
    return system ?? this.assignments.make(name, "property");
  }
}

/** Adds what the elements' properties say, and returns the step ids of the systems that stand for boards. */
export function assignFromProperties(
  assignments: SystemAssignments,
  named: Map<number, NamedSystems>,
  findings: FindingLog,
): Set<number> {
  return new PropertyAssigner(assignments, findings).assign(named);
}
