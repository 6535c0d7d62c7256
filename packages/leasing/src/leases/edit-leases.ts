import { compareText, parseDay, SheafError, type Column } from "@sheaf/core";
import { RowError, refuseRows, type RowFault } from "../row-error.ts";
import { unitName, UnitNames, type Unit } from "../units.ts";
import { leasesOrOwn, type Lease, type LeasedUnit } from "./leases.ts";
import { checkLeases } from "./read-leases.ts";

export const LEASE_COLUMNS: Column[] = [
  { name: "unit", type: "text", valueType: "string" },
  { name: "tenant", type: "text", description: "null where the unit is vacant" },
  { name: "from", type: "text", description: "the first day; null where it is open" },
  { name: "to", type: "text", description: "the last day; null where it is open" },
  { name: "unitStepId", type: "id", valueType: "number | null", description: "null where the unit has gone" },
];

export type ListedLease = Lease & { unit: string; unitStepId: number | null };

/** Gives leases as the rows of a sheet. `withOwn` adds each unit that has no row as its own tenant, which changes nothing. */
export function listLeases(leased: LeasedUnit[], units: Unit[], withOwn: boolean): ListedLease[] {
  const names = new UnitNames(units);
  const listed = new Set(leased.map(({ stepId }) => stepId));
  const others = withOwn ? units.filter(({ stepId }) => !listed.has(stepId)) : [];
  return [...leased, ...others.map((unit) => ({ ...unit, leases: leasesOrOwn(undefined, unitName(unit)) }))]
    .sort((a, b) => compareText(unitName(a), unitName(b)))
    .flatMap(({ leases, ...unit }) => {
      const cell = unit.stepId === null ? unitName(unit) : names.cellFor({ ...unit, stepId: unit.stepId });
      return leases.map(({ tenant, from, to }) => ({ unit: cell, tenant, from, to, unitStepId: unit.stepId }));
    });
}

/** Replaces one unit's leases. With none, it is its own tenant again. */
export interface LeaseEdit {
  /** Its name or GlobalId. */
  unit: string;
  leases: Partial<Lease>[];
}

function checkedDay(text: string | null | undefined): string | null {
  const day = text ? parseDay(text.trim()) : null;
  if (day === undefined) throw new SheafError("BAD_USAGE", `"${text}" is no date. Write one such as 2026-07-01.`);
  return day;
}

export function editLeases(leased: LeasedUnit[], units: Unit[], edit: LeaseEdit): LeasedUnit[] {
  const names = new UnitNames(units);
  const gone = leased.find((one) => one.stepId === null && [unitName(one), one.globalId].includes(edit.unit));
  if (gone && edit.leases.length === 0) return leased.filter((one) => one !== gone);
  let unit: Unit;
  try {
    unit = names.find({ text: edit.unit });
  } catch (error) {
    throw error instanceof RowError ? new SheafError("NOT_FOUND", `Nothing was changed: ${error.message}`) : error;
  }
  const rows = edit.leases.map(({ tenant, from, to }, index) => ({
    number: index + 1,
    tenant: tenant?.trim().normalize() || null,
    from: checkedDay(from),
    to: checkedDay(to),
  }));
  const faults: RowFault[] = [];
  const leases = checkLeases(unitName(unit), rows, faults);
  if (faults.length > 0) throw refuseRows(faults, "list of leases", "nothing was changed");
  const { stepId, globalId, name } = unit;
  const earlier = leased.find((one) => one.stepId === stepId);
  const others = leased.filter((one) => one !== earlier);
  return leases.length > 0 ? [...others, { ...earlier, stepId, globalId, name, leases }] : others;
}
