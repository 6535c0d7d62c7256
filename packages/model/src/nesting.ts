import { limitExceeded, type Limits } from "@sheaf/core";
import { numberComponents } from "./components.ts";
import { isA, type IfcClass, type Origin, type Relationship } from "./model.ts";

/** One step from a member into a group. Without a factor it is plain: it says "is in". */
export interface Step {
  member: Vertex;
  factor: number | undefined;
  source: Origin | undefined;
}

/** A group or a member. The marks are scratch space for one walk at a time. */
export class Vertex {
  /** The steps from this group's direct members into it. */
  readonly steps: Step[] = [];
  /** A group ranks above all that it holds, except that the groups of one cycle share a rank. */
  rank = -1;
  onFactoredCycle = false;
  seen = 0;
  depth = 0;
  weight = 0;
  routes = 0;
  inflow = 0;
  inflowRoutes = 0;

  constructor(readonly stepId: number) {}
}

/** Who is directly in which group, as the weight rule sees it. */
export class Nesting {
  /** Every group that holds something, outermost first. */
  readonly groups: Vertex[];
  private readonly hasSources: boolean;
  private walks = 0;

  constructor(relationships: Relationship[], objectOf: (stepId: number) => { ifcClass: IfcClass } | undefined) {
    const vertices = new Map<number, Vertex>();
    const vertex = (stepId: number): Vertex => {
      const found = vertices.get(stepId) ?? new Vertex(stepId);
      vertices.set(stepId, found);
      return found;
    };
    for (const { type, starts, end, properties } of relationships) {
      if ((type !== "ASSIGNED_TO" && type !== "PART_OF") || !isA(objectOf(end), "IfcGroup")) continue;
      // Loads add up, and ETABS writes a factor of 1 as a plain assignment.
      const factor = properties.factor ?? (isA(objectOf(end), "IfcStructuralLoadGroup") ? 1 : undefined);
      for (const start of starts) {
        if (type === "ASSIGNED_TO" || isA(objectOf(start), "IfcGroup"))
          vertex(end).steps.push({ member: vertex(start), factor, source: properties.source });
      }
    }
    this.hasSources = relationships.some(({ properties }) => properties.source !== undefined);
    this.groups = [...vertices.values()].filter(({ steps }) => steps.length > 0);
    const innerGroups = ({ steps }: Vertex): Vertex[] =>
      steps.map(({ member }) => member).filter((member) => member.steps.length > 0);
    for (const [group, rank] of numberComponents(this.groups, innerGroups)) group.rank = rank;
    for (const group of this.groups) {
      group.onFactoredCycle = group.steps.some(
        ({ member, factor }) => factor !== undefined && member.rank === group.rank,
      );
    }
    this.groups.sort((a, b) => b.rank - a.rank);
  }

  /** Returns `roots` and all that they hold, nearest first, each once. */
  reach(
    roots: Vertex[],
    { only, visit }: { only?: (step: Step) => boolean; visit?: (member: Vertex, from: Vertex) => void } = {},
  ): Vertex[] {
    const walk = ++this.walks;
    const found = [...roots];
    for (const root of roots) root.seen = walk;
    for (const here of found) {
      for (const step of here.steps) {
        const { member } = step;
        if (member.seen === walk || (only && !only(step))) continue;
        member.seen = walk;
        visit?.(member, here);
        found.push(member);
      }
    }
    return found;
  }

  /** Returns the group and all that it holds, nearest first, and sets each `depth` to the shortest route's length. */
  closure(group: Vertex): Vertex[] {
    group.depth = 0;
    return this.reach([group], { visit: (member, from) => (member.depth = from.depth + 1) });
  }

  /** Says what each membership of a group rests on. A member that the file's own steps lead from is not listed. */
  sourcesIn(group: Vertex): Map<number, Origin> {
    const sources = new Map<number, Origin>();
    if (!this.hasSources) return sources;
    for (const { stepId } of this.reach([group])) sources.set(stepId, "property");
    for (const { stepId } of this.reach([group], { only: ({ source }) => source !== "property" }))
      sources.set(stepId, "sheet");
    for (const { stepId } of this.reach([group], { only: ({ source }) => source === undefined }))
      sources.delete(stepId);
    return sources;
  }

  /** Counts the memberships without storing one, and refuses a nesting that is past a limit. */
  countMemberships(limits: Limits): number {
    let count = 0;
    for (const group of this.groups) {
      const closure = this.closure(group);
      count += closure.length - 1;
      if ((closure.at(-1)?.depth ?? 0) > limits.groupDepth)
        throw limitExceeded(limits, "groupDepth", `, below #${group.stepId}`);
      if (count > limits.memberships) throw limitExceeded(limits, "memberships");
    }
    return count;
  }

  /**
   * Returns one cycle of two or more groups from each set of groups that hold each other. In a cycle, each holds the
   * next.
   */
  cycles(): number[][] {
    const cycles = new Map<number, number[]>();
    for (const start of this.groups) {
      if (cycles.has(start.rank)) continue;
      const cameFrom = new Map<Vertex, Vertex>();
      const queue = [start];
      for (const here of queue) {
        for (const { member } of here.steps) {
          if (member.rank !== start.rank || member === here || cameFrom.has(member)) continue;
          cameFrom.set(member, here);
          queue.push(member);
        }
      }
      const back: number[] = [];
      for (let here = cameFrom.get(start); here && here !== start; here = cameFrom.get(here)) back.push(here.stepId);
      if (back.length > 0) cycles.set(start.rank, [start.stepId, ...back.reverse()]);
    }
    return [...cycles.values()];
  }
}
