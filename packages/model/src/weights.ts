import type { Origin } from "./model.ts";
import type { Nesting, Step, Vertex } from "./nesting.ts";

export interface Membership {
  member: number;
  /** The weight is absent if a route can run round a cycle that holds a factored step. */
  weight: number | undefined;
  /** The length of the shortest route; a direct member has 1. */
  depth: number;
  /** How many terms add up to the weight. Several plain routes are one term. */
  routes: number;
  /** The weight with the Coefficient of every group on each route applied. Only members of a load group have it. */
  effectiveWeight?: number;
  /** The member is a space that does not count, because other members are the same floor. */
  covered?: true;
  /** What the membership rests on, where the file does not state every step of any route. */
  source?: Origin;
}

const isPlain = ({ factor }: Step): boolean => factor === undefined;

/**
 * Weighs all members of one group by the rule in docs/weights.md, without walking routes one by one.
 *
 * Weight flows down from the group. What flows into a vertex by factored steps counts once for everything that
 * reaches this vertex by plain steps, and flows on through the factored steps found there. Going by rank, all of a
 * vertex's inflow has arrived before it is passed on. `scaleOf` multiplies the factors into a group.
 */
export function weighGroup(
  nesting: Nesting,
  group: Vertex,
  scaleOf: (stepId: number) => number = () => 1,
): Membership[] {
  const closure = nesting.closure(group);
  for (const vertex of closure) vertex.weight = vertex.routes = vertex.inflow = vertex.inflowRoutes = 0;
  const unweighable = new Set(nesting.reach(closure.filter(({ onFactoredCycle }) => onFactoredCycle)));
  group.inflow = group.inflowRoutes = 1;
  for (const entry of closure.toSorted((a, b) => b.rank - a.rank)) {
    if (entry.inflowRoutes === 0 || unweighable.has(entry)) continue;
    for (const holder of nesting.reach([entry], { only: isPlain })) {
      holder.weight += entry.inflow;
      holder.routes += entry.inflowRoutes;
      for (const { member, factor } of holder.steps) {
        if (factor === undefined) continue;
        member.inflow += entry.inflow * factor * scaleOf(holder.stepId);
        member.inflowRoutes += entry.inflowRoutes;
      }
    }
  }
  return closure.slice(1).map((vertex) => ({
    member: vertex.stepId,
    weight: unweighable.has(vertex) ? undefined : vertex.weight,
    depth: vertex.depth,
    routes: vertex.routes,
  }));
}
