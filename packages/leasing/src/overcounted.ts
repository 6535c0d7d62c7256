import { describe, isSpace, type FindingLog, type IfcObject, type Membership, type Model } from "@sheaf/model";
import { roundingTolerance } from "./allocation.ts";

/** Reports each space that several routes together bring into one zone more than once. */
export function checkOvercounted(
  { objects }: Model,
  zone: IfcObject,
  memberships: Membership[],
  findings: FindingLog,
): void {
  for (const { member, weight = 0, routes, covered } of memberships) {
    const space = objects.get(member);
    if (covered || routes < 2 || weight <= 1 + roundingTolerance(routes) || !isSpace(space)) continue;
    findings.add(
      "OVERCOUNTED",
      member,
      `${describe(space)} counts ${Number(weight.toPrecision(6))} times in ${describe(zone)}, by ${routes} routes together. Lower its shares, or remove a route.`,
    );
    findings.addToScope("OVERCOUNTED", { objects: [zone.stepId] });
  }
}
