// A cost is divided among its units by their area, and then each unit's part by days. So no lease moves another unit's amount.
import { compareText, countDays, didYouMean, groupBy, listSome, SheafError } from "@sheaf/core";
import { divideCents } from "../divide-cents.ts";
import {
  holdingsDuring,
  LANDLORD,
  leasesOrOwn,
  tenantKey,
  type Holding,
  type Lease,
  type Period,
} from "../leases/leases.ts";
import type { Amount, Cost } from "./read-amounts.ts";

export interface ChargedUnit {
  stepId: number;
  name: string;
  /** Its weighted area, in m². */
  area: number;
  /** These are undefined where it has no row, and so is its own tenant. */
  leases?: Lease[];
}

/** What one tenant bears of one cost, for one unit. `cost` and `unit` are indexes. */
export interface ChargeLine {
  cost: number;
  unit: number;
  tenant: string;
  days: number;
  /** The unit's part of the cost. */
  percent: number;
  cents: number;
}

export interface TenantBalance {
  tenant: string;
  charged: number;
  paid: number;
}

/** All money is in whole cents. */
export interface Division {
  units: (Omit<ChargedUnit, "leases"> & { holdings: Holding[] })[];
  /** Each has the area of the units that bear it. */
  costs: (Cost & { area: number })[];
  lines: ChargeLine[];
  balances: TenantBalance[];
}

export interface ChargeInput {
  units: ChargedUnit[];
  period: Period;
  costs: Cost[];
  payments: Amount[];
  /** The tenants of leases whose unit has gone. They may have paid. */
  formerTenants?: string[];
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Gives each tenant its first spelling. */
function spellingsOf({ units, formerTenants = [] }: ChargeInput): Map<string, string> {
  const tenants = units.flatMap(({ leases, name }) => leasesOrOwn(leases, name).flatMap(({ tenant }) => tenant ?? []));
  return new Map([LANDLORD, ...tenants, ...formerTenants].reverse().map((name) => [tenantKey(name), name]));
}

function linesOf({ units, costs }: Pick<Division, "units" | "costs">): ChargeLine[] {
  const daysByUnit = units.map(({ holdings }) =>
    [...groupBy(holdings, ({ tenant }) => tenant)].map(([tenant, own]) => ({
      tenant,
      days: sum(own.map(({ from, to }) => countDays(from, to))),
    })),
  );
  return costs.flatMap(({ cents, area: whole, units: only }, cost) => {
    const bearing = new Set(only);
    const bearers = units.flatMap(({ stepId, area }, unit) => (!only || bearing.has(stepId) ? { unit, area } : []));
    const parts = divideCents(
      cents,
      bearers.map(({ area }) => area),
    );
    return bearers.flatMap(({ unit, area }, index) => {
      const holders = daysByUnit[unit] ?? [];
      const shares = divideCents(
        parts[index] ?? 0,
        holders.map(({ days }) => days),
      );
      return holders.map((holder, share) => ({
        cost,
        unit,
        ...holder,
        percent: 100 * (area / whole),
        cents: shares[share] ?? 0,
      }));
    });
  });
}

function checkPayers(payments: Amount[], spellings: Map<string, string>): void {
  const unknown = payments.filter(({ name }) => !spellings.has(tenantKey(name)));
  if (unknown.length === 0) return;
  const lines = unknown.map(
    ({ number, name }, index) =>
      `Row ${number}: no tenant is named "${name}".${index < 50 ? didYouMean(name, spellings.values()) : ""}`,
  );
  throw new SheafError(
    "REFUSED",
    `A payment is by an unknown tenant, so nothing was charged. Correct the payments, or the leases.\n${lines.join("\n")}`,
  );
}

export function divideCosts(input: ChargeInput): Division {
  const spellings = spellingsOf(input);
  const spelt = (tenant: string): string => spellings.get(tenantKey(tenant)) ?? tenant;
  checkPayers(input.payments, spellings);
  const units = input.units
    .toSorted((a, b) => compareText(a.name, b.name) || a.stepId - b.stepId)
    .map(({ leases, ...unit }) => ({
      ...unit,
      holdings: holdingsDuring(leasesOrOwn(leases, unit.name), input.period).map((one) => ({
        ...one,
        tenant: spelt(one.tenant),
      })),
    }));
  const costs = input.costs.map((cost) => {
    const bearing = new Set(cost.units);
    return {
      ...cost,
      area: sum(units.filter(({ stepId }) => !cost.units || bearing.has(stepId)).map(({ area }) => area)),
    };
  });
  const baseless = costs.filter(({ area }) => area <= 0).map(({ name, number }) => `${name} (row ${number})`);
  if (baseless.length > 0)
    throw new SheafError(
      "REFUSED",
      `Nothing was charged, since the units of ${listSome(baseless)} have no area. Give them rooms, or name others.`,
    );

  const lines = linesOf({ units, costs });
  const charged = groupBy(lines, ({ tenant }) => tenant);
  const paid = groupBy(input.payments, ({ name }) => spelt(name));
  const centsOf = (some: { cents: number }[] = []): number => sum(some.map(({ cents }) => cents));
  const tenants = new Set([...units.flatMap(({ holdings }) => holdings.map(({ tenant }) => tenant)), ...paid.keys()]);
  const balances = [...tenants]
    .sort(compareText)
    .map((tenant) => ({ tenant, charged: centsOf(charged.get(tenant)), paid: centsOf(paid.get(tenant)) }));
  return { units, costs, lines, balances };
}
