import { isA, type IfcObject, type Model } from "./model.ts";
import type { Nesting } from "./nesting.ts";
import { weighGroup, type Membership } from "./weights.ts";

/**
 * Yields each group that holds something, with its members at any depth. One group's members are in memory at a time.
 */
export function* weighModel(
  { objects, floor }: Model,
  nesting: Nesting,
  isWanted: (group: IfcObject) => boolean = () => true,
): Generator<[IfcObject, Membership[]]> {
  const coefficientOf = (stepId: number): number => objects.get(stepId)?.coefficient ?? 1;
  for (const vertex of nesting.groups) {
    const group = objects.get(vertex.stepId);
    if (!group || !isWanted(group)) continue;
    const memberships = weighGroup(nesting, vertex);
    if (isA(group, "IfcStructuralLoadGroup")) {
      // Every step into a load group is factored, so scaling those steps applies each Coefficient but the member's own.
      weighGroup(nesting, vertex, coefficientOf).forEach(({ member, weight }, index) => {
        const membership = memberships[index];
        if (membership && weight !== undefined) membership.effectiveWeight = weight * coefficientOf(member);
      });
    }
    const covered = floor.givingWay(memberships.filter(({ weight }) => weight !== 0).map(({ member }) => member));
    for (const membership of memberships) if (covered.has(membership.member)) membership.covered = true;
    const sources = nesting.sourcesIn(vertex);
    if (sources.size > 0) for (const membership of memberships) membership.source = sources.get(membership.member);
    yield [group, memberships];
  }
}
