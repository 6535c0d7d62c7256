import { appendTo, findSlips, groupBy, nearest, type Limits, type Warning } from "@sheaf/core";
import { dayReaderFor, type Cell, type GridRow } from "@sheaf/tables";
import { looksLikeDate } from "../date-columns.ts";
import { PlainSheet, type SheetBytes } from "../plain-sheet.ts";
import { forEachRow, RowError, type RowFault } from "../row-error.ts";
import { unitName, UnitNames, type Unit } from "../units.ts";
import { endOf, startOf, tenantKey, type Lease, type LeasedUnit } from "./leases.ts";

const FORM = {
  title: "sheet of leases",
  headings: {
    unit: /^(units?|zones?)$/,
    tenant: /^tenants?$/,
    from: /^(lease )?(from|starts?|begins?|since)( date)?$/,
    to: /^(lease )?(to|ends?|until|expiry)( date)?$/,
  },
};
type Sheet = PlainSheet<keyof typeof FORM.headings>;

const OPEN_END = /^([-–—]|open([ -]ended)?|ongoing|indefinite|unlimited|unbefristet|offen|n\/a)$/i;
const NO_TENANT = /^([-–—]|\(?(vacant|vacancy|void|empty|unlet|none|n\/a|leer|leerstand)\)?)$/i;

export type LeaseRow = Lease & { number: number };

/** Sorts one unit's rows by their days, and notes those that end before they begin or overlap. */
export function checkLeases(unit: string, rows: LeaseRow[], faults: RowFault[]): Lease[] {
  // A row with nothing but the unit only says that it has no tenant unless another row gives one.
  const dated = rows.filter(({ tenant, from, to }) => (tenant ?? from ?? to) !== null);
  const sorted = (dated.length > 0 ? dated : rows.slice(0, 1)).toSorted((a, b) => startOf(a).localeCompare(startOf(b)));
  let latest: LeaseRow | undefined;
  for (const row of sorted) {
    const { number } = row;
    if (endOf(row) < startOf(row))
      faults.push({ number, fault: `it ends on ${row.to}, before it begins; swap the dates` });
    else if (latest && startOf(row) <= endOf(latest)) {
      const until = latest.to === null ? "with no end" : `until ${latest.to}, which counts`;
      faults.push({
        number,
        fault: `it overlaps row ${latest.number}, where ${unit} is ${latest.tenant === null ? "vacant" : `held by ${latest.tenant}`} ${until}; correct the dates`,
      });
    }
    if (!latest || endOf(row) > endOf(latest)) latest = row;
  }
  return sorted.map(({ tenant, from, to }) => ({ tenant, from, to }));
}

/** Dates under another heading would be skipped, and every lease would be open. */
function checkDateColumns(sheet: Sheet): void {
  if (sheet.columns.from >= 0 && sheet.columns.to >= 0) return;
  const dated = sheet.furtherColumns().find(({ cells }) => cells.some(looksLikeDate));
  if (dated) throw sheet.refuse(`has dates under "${dated.heading}". Head its columns from and to`);
}

/** A remark below the table has only a first cell, and is no slip for a unit's name. */
function isRemark(sheet: Sheet, row: GridRow, names: UnitNames): boolean {
  const [only, another] = row.cells.values();
  if (!only || another || names.findAll(only).length > 0) return false;
  // A tenant's name may have any number of words.
  if (only === sheet.cell(row, "tenant")) return /^\*|: /.test(only.text);
  return /^(\*|totals?\b)|:|\S+ \S+ \S+/i.test(only.text) && nearest(only.text, names.units.map(unitName)).length === 0;
}

export function tenantSlipWarnings(leased: LeasedUnit[]): Warning[] {
  const tenants = groupBy(
    leased.flatMap(({ leases }) => leases.flatMap(({ tenant }) => tenant ?? [])),
    tenantKey,
  );
  return findSlips([...tenants.values()].map(([first = ""]) => first))
    .slice(0, 5)
    .map(([slip, near]) => ({
      code: "TENANT_NAME_NEAR",
      message: `The tenant "${slip}" is nearly "${near}", and each gets a bill of its own. If one is misspelt, correct it.`,
    }));
}

/** Reads a sheet of leases, from CSV or a workbook, and finds its units. Throws BAD_SHEET with all its bad rows. */
export async function readLeases(
  input: SheetBytes,
  units: Unit[],
  limits: Limits,
): Promise<{ leased: LeasedUnit[]; warnings: Warning[] }> {
  const sheet: Sheet = await PlainSheet.read(FORM, input, limits);
  checkDateColumns(sheet);
  const names = new UnitNames(units);
  const readDay = dayReaderFor(sheet.cellsOf("from", "to"));
  function dayOf(cell: Cell | undefined, column: string): string | null {
    const day = !cell || OPEN_END.test(cell.text) ? null : readDay(cell);
    if (day !== null && typeof day === "object")
      throw new RowError(`${column}: ${day.fault}; an open end is an empty cell`);
    return day;
  }
  const byUnit = new Map<Unit, LeaseRow[]>();
  forEachRow(sheet.rows, sheet.faults, (row) => {
    const [unit, tenant, from, to] = (["unit", "tenant", "from", "to"] as const).map((name) => sheet.cell(row, name));
    if (!(unit ?? tenant ?? from ?? to) || isRemark(sheet, row, names)) return;
    if (!unit) throw new RowError("it has no unit; name the unit in each of its rows");
    if (tenant?.fault) throw new RowError(`the tenant ${tenant.fault}`);
    const stray = sheet.strayCells(row).find(looksLikeDate);
    if (stray)
      throw new RowError(`${stray.text} stands under no heading; put a name that has a comma in quotation marks`);
    appendTo(byUnit, names.find(unit), {
      number: row.number,
      tenant: !tenant || NO_TENANT.test(tenant.text) ? null : tenant.text.normalize(),
      from: dayOf(from, "from"),
      to: dayOf(to, "to"),
    });
  });
  const leased = [...byUnit].map(([{ stepId, globalId, name }, rows]) => ({
    stepId,
    globalId,
    name,
    leases: checkLeases(name ?? "the unit", rows, sheet.faults),
  }));
  sheet.check("nothing was changed");
  if (leased.length === 0)
    throw sheet.refuse("has no rows, so nothing was changed. To take all leases away, remove them");
  return { leased, warnings: [...sheet.warnings, ...tenantSlipWarnings(leased)] };
}
