import type { Column, ModelKey, Warning } from "@sheaf/core";
import type { Period } from "../leases/leases.ts";
import type { Division } from "./divide-costs.ts";

/** All that a service charge says, in whichever form it is written. */
export interface Charge extends ModelKey, Division {
  building: string;
  revision: number;
  importedOn: string;
  madeOn: string;
  within: string;
  period: Period;
  warnings: Warning[];
}

export type ChargeRow = { cost: string; unit: string; tenant: string; days: number; percent: number; amount: number };
export type BalanceRow = { tenant: string; charged: number; paid: number; balance: number };

const text = (name: string): Column => ({ name, type: "text", valueType: "string" });
const money = (name: string, description?: string): Column => ({
  name,
  type: "money",
  valueType: "number",
  description,
});

export const CHARGE_COLUMNS: Column[] = [
  text("cost"),
  text("unit"),
  text("tenant"),
  { name: "days", type: "integer" },
  { name: "percent", type: "percent", valueType: "number", description: "the unit's part of that cost" },
  money("amount"),
];
export const BALANCE_COLUMNS: Column[] = [
  text("tenant"),
  money("charged"),
  money("paid"),
  money("balance", "what is still owed"),
];

export function chargeRows({ lines, costs, units }: Division): ChargeRow[] {
  return lines.map(({ cost, unit, tenant, days, percent, cents }) => ({
    cost: costs[cost]?.name ?? "",
    unit: units[unit]?.name ?? "",
    tenant,
    days,
    percent,
    amount: cents / 100,
  }));
}

export function balanceRows({ balances }: Division): BalanceRow[] {
  return balances.map(({ tenant, charged, paid }) => ({
    tenant,
    charged: charged / 100,
    paid: paid / 100,
    balance: (charged - paid) / 100,
  }));
}

/** Gives the cents of each unit, for each cost. They are null where the unit does not bear the cost. */
export function matrixOf({ units, costs, lines }: Division): (number | null)[][] {
  const matrix = units.map(() => costs.map((): number | null => null));
  for (const { unit, cost, cents } of lines) {
    const row = matrix[unit] ?? [];
    row[cost] = (row[cost] ?? 0) + cents;
  }
  return matrix;
}

/** The line under each page's title. */
export function originOfCharge({ within, portfolio, model, revision, importedOn, madeOn }: Charge): string {
  return `${within} · areas from ${portfolio}/${model}, revision ${revision} of ${importedOn} · made on ${madeOn}`;
}

export const CHARGE_NOTE =
  "Each cost is divided among its units by their area, with their shares of common rooms, and then each unit's part by days. Vacant days are the landlord's. The parts of a cost add up to the cent. The areas follow no measuring standard.";
