import { compareText, groupBy } from "@sheaf/core";
import type { Letting, Rows } from "../api/types.ts";
import type { Zone } from "../plans/schemes.ts";

const VACANT = "Vacant";

/** Turns the units' rooms into their tenants', as if each tenant were a zone. Two units of one tenant add up in a shared room. */
export function tenantsOnPlan(
  units: Rows["occupancy"][],
  members: Letting["members"],
): { zones: Zone[]; members: Letting["members"] } {
  const names = [...new Set(units.flatMap(({ tenant }) => tenant ?? []))].sort(compareText);
  const zones = [...names, VACANT].map((name, stepId) => ({ stepId, name, isGrey: stepId === names.length }));
  const indexes = new Map(names.map((name, index) => [name, index]));
  const tenantOf = new Map(
    units.map(({ groupStepId, tenant }) => [groupStepId, tenant === null ? names.length : indexes.get(tenant)]),
  );
  const held = members.filter(({ groupStepId }) => tenantOf.has(groupStepId));
  const alike = groupBy(
    held,
    ({ groupStepId, memberStepId, covered }) => `${tenantOf.get(groupStepId)} ${memberStepId} ${covered}`,
  );
  return {
    zones,
    members: [...alike.values()].map((same) => {
      const first = same[0] as Letting["members"][number];
      const isKnown = same.every(({ weight }) => weight !== null);
      const weight = isKnown ? same.reduce((sum, one) => sum + (one.weight ?? 0), 0) : null;
      return { ...first, groupStepId: tenantOf.get(first.groupStepId) ?? 0, weight };
    }),
  };
}
