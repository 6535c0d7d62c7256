// Leases say who holds a unit when. Days are written like 2026-07-01, and both ends of a period count.
import { addDays, foldCellText } from "@sheaf/core";

export type Lease = {
  /** With no tenant, the unit is vacant. */
  tenant: string | null;
  /** An end that is null is open. */
  from: string | null;
  to: string | null;
};

/** One unit's leases, the earliest first. A model stores the list of these as JSON. */
export interface LeasedUnit {
  /** Its step id in the current revision. It is null while the unit is gone. */
  stepId: number | null;
  globalId?: string;
  name?: string;
  /** Its GlobalIds in earlier revisions, where they differ. */
  formerIds?: string[];
  leases: Lease[];
}

export interface Period {
  from: string;
  to: string;
}

export interface Holding extends Period {
  tenant: string;
}

/** Vacant days are charged to this tenant. */
export const LANDLORD = "Landlord";

export const startOf = ({ from }: Lease): string => from ?? "0000";
export const endOf = ({ to }: Lease): string => to ?? "9999-99";

/** Two spellings that have the same key are one tenant. */
export const tenantKey = foldCellText;

export const parseLeases = (json: string | null | undefined): LeasedUnit[] => JSON.parse(json ?? "[]") as LeasedUnit[];

/** Gives each unit's leases, by its step id. */
export function leasesByUnit(units: LeasedUnit[]): Map<number | null, Lease[]> {
  return new Map(units.filter(({ stepId }) => stepId !== null).map(({ stepId, leases }) => [stepId, leases]));
}

/** A unit that has no row is its own tenant. */
export const leasesOrOwn = (leases: Lease[] | undefined, unit: string): Lease[] =>
  leases ?? [{ tenant: unit, from: null, to: null }];

export interface Occupancy {
  tenant: string | null;
  /** The last day of that tenant's stay, with any renewals that follow without a gap. */
  leaseEnds: string | null;
  nextTenant: string | null;
  nextLeaseStarts: string | null;
}

export function occupancyOn(leases: Lease[], day: string): Occupancy {
  const ahead = leases.filter((lease) => lease.tenant !== null && endOf(lease) >= day);
  let current = ahead[0] && startOf(ahead[0]) <= day ? ahead.shift() : undefined;
  const renews = (next: Lease, { tenant, to }: Lease): boolean =>
    to !== null && next.from === addDays(to, 1) && tenantKey(next.tenant ?? "") === tenantKey(tenant ?? "");
  while (current && ahead[0] && renews(ahead[0], current)) current = ahead.shift();
  return {
    tenant: current?.tenant ?? null,
    leaseEnds: current?.to ?? null,
    nextTenant: ahead[0]?.tenant ?? null,
    nextLeaseStarts: ahead[0]?.from ?? null,
  };
}

/** Divides a period among a unit's tenants and the landlord, so that each day is in one holding. */
export function holdingsDuring(leases: Lease[], period: Period): Holding[] {
  const holdings: Holding[] = [];
  let from = period.from;
  for (const lease of leases) {
    if (lease.tenant === null || endOf(lease) < from || startOf(lease) > period.to) continue;
    if (startOf(lease) > from) {
      holdings.push({ tenant: LANDLORD, from, to: addDays(startOf(lease), -1) });
      from = startOf(lease);
    }
    const isLast = endOf(lease) >= period.to;
    holdings.push({ tenant: lease.tenant, from, to: isLast ? period.to : endOf(lease) });
    if (isLast) return holdings;
    from = addDays(endOf(lease), 1);
  }
  return [...holdings, { tenant: LANDLORD, from, to: period.to }];
}
