import { appendTo, groupBy } from "@sheaf/core";
import { stableGlobalId } from "../global-id.ts";
import {
  firstFreeStepId,
  isA,
  isSystem,
  withoutMembers,
  type IfcObject,
  type Model,
  type Origin,
  type Relationship,
  type RemovedMembers,
} from "../model.ts";
import { systemKey } from "./named-systems.ts";

const SYSTEM_CLASS = { name: "IfcSystem", labels: ["IfcSystem", "IfcGroup", "IfcObject", "IfcObjectDefinition"] };

/** One step from a member into a group. The file's has its relationship, and any other its source. */
export interface SystemStep {
  group: number;
  stated?: Relationship;
  source?: Origin;
  factor?: number;
  /** The member is the board that the system is named after. */
  isBoard?: true;
}

/** How a model's systems differ from its file's. */
export interface SystemChanges {
  /** The model with the changes made. */
  model: Model;
  /** The systems that the file lacks. Their step ids are below zero. */
  systems: IfcObject[];
  /** The circuits of boards, by step id, each with its board's name as `systemKey` folds it. */
  circuits: Map<number, string>;
  added: Relationship[];
  removed: RemovedMembers;
}

/** Who is directly in which system. It starts as the file has it, and properties and a sheet's rows change it. */
export class SystemAssignments {
  readonly circuits = new Map<number, string>();
  private readonly made = new Map<number, IfcObject>();
  private readonly byName = new Map<string, IfcObject[]>();
  private readonly steps = new Map<number, SystemStep[]>();
  private readonly removed: RemovedMembers = new Map();
  private nextStepId: number;

  constructor(readonly model: Model) {
    const { objects, relationships } = model;
    this.nextStepId = firstFreeStepId(model);
    for (const object of objects.values())
      if (object.name && isSystem(object)) appendTo(this.byName, systemKey(object.name), object);
    for (const stated of relationships) {
      const { type, starts, end, properties } = stated;
      if ((type !== "ASSIGNED_TO" && type !== "PART_OF") || !isA(objects.get(end), "IfcGroup")) continue;
      const step = { group: end, stated, factor: properties.factor };
      for (const start of starts)
        if (type === "ASSIGNED_TO" || isA(objects.get(start), "IfcGroup")) appendTo(this.steps, start, step);
    }
  }

  get systems(): IfcObject[] {
    return [...this.model.objects.values(), ...this.made.values()].filter(isSystem);
  }

  objectOf(stepId: number): IfcObject | undefined {
    return this.model.objects.get(stepId) ?? this.made.get(stepId);
  }

  named(name: string): IfcObject[] {
    return this.byName.get(systemKey(name)) ?? [];
  }

  /** Makes a system that the file lacks. Its GlobalId rests on its name alone, and so is the same in every revision. */
  make(name: string, source: Origin): IfcObject {
    const key = systemKey(name);
    const globalId = stableGlobalId("system", key);
    const system = { stepId: this.nextStepId--, ifcClass: SYSTEM_CLASS, globalId, name: name.normalize(), source };
    this.made.set(system.stepId, system);
    appendTo(this.byName, key, system);
    return system;
  }

  stepsOf(member: number): SystemStep[] {
    return this.steps.get(member) ?? [];
  }

  /** Lists the groups that hold a member at any depth, the nearest first. */
  holdersOf(member: number): Set<number> {
    const holders = new Set(this.stepsOf(member).map(({ group }) => group));
    for (const holder of holders) for (const { group } of this.stepsOf(holder)) holders.add(group);
    return holders;
  }

  add(member: number, step: SystemStep): void {
    appendTo(this.steps, member, step);
  }

  /** Takes a member out of a group that it is directly in, and gives the steps that it had. */
  withdraw(member: number, group: number): SystemStep[] {
    const steps = this.stepsOf(member);
    const withdrawn = steps.filter((step) => step.group === group);
    this.steps.set(
      member,
      steps.filter((step) => step.group !== group),
    );
    for (const { stated } of withdrawn)
      if (stated) this.removed.set(stated.stepId, (this.removed.get(stated.stepId) ?? new Set<number>()).add(member));
    return withdrawn;
  }

  changes(): SystemChanges {
    const { model, removed, circuits } = this;
    let steps = [...this.steps].flatMap(([member, own]) =>
      own.filter(({ source }) => source).map((step) => ({ member, ...step })),
    );
    // A system or a circuit that only properties named goes with its last member.
    const filled = new Set([
      ...steps.map(({ group }) => group),
      ...steps.filter(({ source }) => source === "sheet").map(({ member }) => member),
    ]);
    const isKept = (stepId: number): boolean => this.made.get(stepId)?.source !== "property" || filled.has(stepId);
    steps = steps.filter(({ member }) => isKept(member));
    const systems = [...this.made.values()].filter(({ stepId }) => isKept(stepId));
    const alike = groupBy(steps, ({ group, source, factor, isBoard }) => `${group} ${source} ${factor} ${isBoard}`);
    const added = [...alike.values()].map((same, index) =>
      this.relationshipOf(
        same[0] as SystemStep,
        same.map(({ member }) => member),
        this.nextStepId - index,
      ),
    );
    const objects = new Map([...model.objects, ...systems.map((system) => [system.stepId, system] as const)]);
    const relationships = [...withoutMembers(model.relationships, removed), ...added];
    return { model: { ...model, objects, relationships }, systems, circuits, added, removed };
  }

  private relationshipOf(
    { group, source, factor, isBoard }: SystemStep,
    starts: number[],
    stepId: number,
  ): Relationship {
    const identities = [group, ...starts].map((one) => [this.objectOf(one)?.globalId, one]);
    const globalId = stableGlobalId(source, factor, identities);
    const properties = { globalId, source, ...(factor !== undefined && { factor }), ...(isBoard && { isBoard }) };
    return {
      type: "ASSIGNED_TO",
      stepId,
      globalId,
      starts,
      end: group,
      properties: properties as Relationship["properties"],
    };
  }
}
