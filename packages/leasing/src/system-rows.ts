// The rows of a share sheet that put elements into systems, or take them out.
import { appendTo, foldCellText, limitExceeded, type Limits } from "@sheaf/core";
import {
  isSystem,
  panelOfCircuit,
  systemKey,
  type IfcObject,
  type RuleValues,
  type SnapshotSheet,
  type SnapshotSystemRow,
  type SystemAssignments,
} from "@sheaf/model";
import { looksLikeGlobalId } from "./global-id.ts";
import type { SystemRow } from "./read-sheet.ts";
import { forEachRow, RowError, type RowFault } from "./row-error.ts";
import type { Share } from "./share.ts";
import { SheetRules } from "./sheet-rules.ts";
import { SystemMembers } from "./system-members.ts";

export interface AppliedSystemRows {
  faults: RowFault[];
  kept: SnapshotSystemRow[];
  bindings: SnapshotSheet["bindings"];
  /** The systems that the rows take each member out of. */
  withdrawn: Map<number, number[]>;
  /** The members that a row takes out of a system which only a property puts them in. */
  takenBack: Set<number>;
}

export interface SystemRowOptions {
  /** The properties of elements that the rules go by. */
  values: RuleValues;
  /** The step ids of the systems that stand for boards. */
  panelSystems: Set<number>;
  bindings: SnapshotSheet["bindings"] | undefined;
  limits: Limits;
}

/** A row, or one element of a rule, with its system and member found. */
interface Assignment {
  row: SystemRow;
  system: IfcObject;
  member: IfcObject;
  share: Share;
}

const pairOf = ({ member, system }: Pick<Assignment, "member" | "system">): string =>
  `${member.stepId} ${system.stepId}`;

class SystemRowApplier {
  private readonly members: SystemMembers;
  private readonly rules: SheetRules;
  /** A later rule beats an earlier one, and a row that names its member beats both. */
  private readonly byRule = new Map<string, Assignment>();
  private readonly byName = new Map<string, Assignment>();
  private readonly result: AppliedSystemRows;

  constructor(
    private readonly assignments: SystemAssignments,
    private readonly options: SystemRowOptions,
  ) {
    this.members = new SystemMembers(assignments, options.bindings);
    this.rules = SheetRules.forEquipment(options.values, assignments.model);
    this.result = { faults: [], kept: [], bindings: this.members.bindings, withdrawn: new Map(), takenBack: new Set() };
  }

  apply(allRows: SystemRow[]): AppliedSystemRows {
    const { faults, kept } = this.result;
    // A row with nothing but a system is a heading, unless it declares an empty system that another row names.
    const named = new Set(
      allRows.flatMap(({ system, member, share }) => (share === "none" ? [system, member] : member)).map(foldCellText),
    );
    const rows = allRows.filter(
      ({ system, member, where }) => member !== "" || where !== "" || named.has(foldCellText(system)),
    );
    // All systems are made before any is looked for as a member.
    for (const row of rows) if (!this.rules.makesGroups(row.system, row)) this.declare(row.system, row);
    const isRule = (row: SystemRow): boolean => row.where !== "" || this.rules.makesGroups(row.system, row);
    forEachRow(rows.filter(isRule), faults, (row) => this.matchRule(row));
    forEachRow(
      rows.filter((row) => !isRule(row)),
      faults,
      (row) => this.matchNamed(row),
    );

    for (const assignment of this.byName.values()) kept.push(this.keptRow(assignment));
    const all = [...new Map([...this.byRule, ...this.byName]).values()];
    const idle = all.filter((assignment) => !this.change(assignment));
    for (const assignment of idle.filter(({ row, share }) => share === "none" && row.where === ""))
      this.checkOut(assignment);
    return this.result;
  }

  /** A row that only takes out makes no system, so that a misspelt name is refused. */
  private declare(name: string, { share }: SystemRow): void {
    const { assignments, members, options } = this;
    if (share === "none" || looksLikeGlobalId(name) || /^#\d+$/.test(name) || members.systemsNamed(name).length > 0)
      return;
    const { stepId } = assignments.make(name, "sheet");
    const panel = assignments
      .named(panelOfCircuit(name) ?? "")
      .find((system) => options.panelSystems.has(system.stepId));
    if (!panel) return;
    assignments.circuits.set(stepId, systemKey(panel.name ?? ""));
    assignments.add(stepId, { group: panel.stepId, source: "sheet" });
  }

  private matchRule(row: SystemRow): void {
    const { rules, members, assignments } = this;
    const { system: pattern, member: cell, where, share } = row;
    const makesSystems = rules.makesGroups(pattern, row);
    const picked = where === "" ? [members.member(row).stepId] : rules.pick(where);
    const pairs = picked.flatMap((stepId) =>
      (makesSystems ? rules.groupNames(pattern, stepId) : [pattern]).map((name) => {
        if (makesSystems) this.declare(name, row);
        return { system: members.system(name), member: assignments.objectOf(stepId) as IfcObject };
      }),
    );
    if (pairs.length === 0) throw new RowError(`none of its elements has a value for ${pattern}; pick others`);
    if (share === undefined) return;
    for (const pair of pairs) this.byRule.set(pairOf(pair), { ...pair, row, share });
    if (this.byRule.size > this.options.limits.memberships) throw limitExceeded(this.options.limits, "memberships");
    this.result.kept.push({ system: pattern, member: cell, where, share });
  }

  private matchNamed(row: SystemRow): void {
    const { share } = row;
    const system = this.members.system(row.system);
    if (row.member === "")
      return void this.result.kept.push({ system: row.system, member: "", where: "", share: "plain" });
    const member = this.members.member(row, system);
    if (share === undefined) return;
    const earlier = this.byName.get(pairOf({ member, system }));
    if (earlier && (earlier.share !== share || typeof share === "number"))
      throw new RowError(`row ${earlier.row.number} already has "${row.member}" and "${row.system}"; keep one row`);
    if (
      share !== "plain" &&
      this.assignments
        .stepsOf(member.stepId)
        .some(({ group, stated }) => group === system.stepId && stated?.type === "PART_OF")
    )
      throw new RowError(
        "the file makes this system a part of the other, which a sheet cannot change; change the model",
      );
    if (!earlier) this.byName.set(pairOf({ member, system }), { row, system, member, share });
  }

  /** Lists the groups that `none` takes a member out of. Out of a board's system is out of its circuits too. */
  private groupsMeant({ member, system }: Assignment): number[] {
    const { assignments } = this;
    const isCircuitOfIt = (group: number): boolean =>
      assignments.circuits.has(group) &&
      assignments.holdersOf(group).has(system.stepId) &&
      this.options.panelSystems.has(system.stepId);
    return assignments
      .stepsOf(member.stepId)
      .filter(({ group, source }) => group === system.stepId || (source === "property" && isCircuitOfIt(group)))
      .map(({ group }) => group);
  }

  private keptRow(assignment: Assignment): SnapshotSystemRow {
    const { row, system, member, share } = assignment;
    const ruled = this.byRule.get(pairOf(assignment));
    return {
      system: this.members.cellFor(system, row.system, "system"),
      member: this.members.cellFor(member, row.member, "member"),
      where: "",
      share,
      memberName: member.name,
      systemStepId: system.stepId,
      memberStepId: member.stepId,
      isInWithout: ruled ? ruled.share !== "none" : this.groupsMeant(assignment).length > 0,
    };
  }

  /** Returns false if the member is as the row wants it already. */
  private change(assignment: Assignment): boolean {
    const { assignments, result } = this;
    const { member, system, share } = assignment;
    if (share === "none") {
      const groups = this.groupsMeant(assignment);
      if (groups.length > 0 || this.options.panelSystems.has(system.stepId))
        appendTo(result.withdrawn, member.stepId, system.stepId);
      const steps = groups.flatMap((group) => assignments.withdraw(member.stepId, group));
      if (steps.some(({ source }) => source === "property")) result.takenBack.add(member.stepId);
      return groups.length > 0;
    }
    if (assignments.holdersOf(system.stepId).has(member.stepId)) {
      this.refuse(
        assignment,
        `"${system.name}" is in "${member.name}", and so cannot hold it; swap the two, or delete the row`,
      );
      return true;
    }
    const factor = typeof share === "number" ? share : undefined;
    const [step, another] = assignments.stepsOf(member.stepId).filter(({ group }) => group === system.stepId);
    if (step?.stated && !another && step.factor === factor) return false;
    assignments.withdraw(member.stepId, system.stepId);
    assignments.add(member.stepId, { group: system.stepId, source: "sheet", factor, isBoard: step?.isBoard });
    return true;
  }

  /** A row that takes nothing out must not pass for one that does. */
  private checkOut({ row, member, system }: Assignment): void {
    const { assignments } = this;
    const inner = assignments
      .stepsOf(member.stepId)
      .find(({ group }) => assignments.holdersOf(group).has(system.stepId));
    const holder = inner && assignments.objectOf(inner.group);
    if (!holder) return;
    const advice = isSystem(holder) ? "take it out of that" : "change the model";
    this.refuse(
      { row, member, system },
      `"${row.member}" is in "${row.system}" only through "${holder.name ?? holder.globalId}"; ${advice}`,
    );
  }

  private refuse({ row, member, system }: Omit<Assignment, "share">, fault: string): void {
    const { result } = this;
    result.faults.push({ number: row.number, fault });
    result.kept = result.kept.filter(
      (kept) => kept.memberStepId !== member.stepId || kept.systemStepId !== system.stepId,
    );
  }
}

/** Changes `assignments` as the rows say. A bad row changes nothing, and is among the faults. */
export function applySystemRows(
  assignments: SystemAssignments,
  rows: SystemRow[],
  options: SystemRowOptions,
): AppliedSystemRows {
  return new SystemRowApplier(assignments, options).apply(rows);
}
