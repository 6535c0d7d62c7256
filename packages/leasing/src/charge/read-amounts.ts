// The sheets of costs and of payments: a name and an amount in each row.
import { listSome, type Limits, type Warning } from "@sheaf/core";
import { centsReaderFor, dayReaderFor, type Cell, type GridRow } from "@sheaf/tables";
import { looksLikeDate } from "../date-columns.ts";
import { tenantKey, type Period } from "../leases/leases.ts";
import { PlainSheet, type SheetBytes } from "../plain-sheet.ts";
import { forEachRow, RowError } from "../row-error.ts";
import type { Unit, UnitNames } from "../units.ts";

export interface Amount {
  number: number;
  name: string;
  cents: number;
}

export interface Cost extends Amount {
  /** The step ids of the units that bear it. It is undefined where all do. */
  units?: number[];
}

const AMOUNT = /^(amounts?|sum)$/;
const COSTS = { title: "sheet of costs", headings: { cost: /^costs?$/, amount: AMOUNT, units: /^units?$/ } };
const PAYMENTS = {
  title: "sheet of payments",
  headings: { tenant: /^tenants?$/, amount: /^(amounts?|sum|paid|payments?)$/ },
};

const TOTAL = String.raw`((sub|grand) ?-?)?totals?|sum|summe|zwischensumme|gesamt\p{L}*|totaal`;
const IS_TOTAL = new RegExp(`^(${TOTAL}):?$`, "iu");
const HAS_TOTAL = new RegExp(String.raw`(^|\s)(${TOTAL})(\W|$)`, "iu");

/** In a file with commas between its cells, 12,50 is two. A further column that is all digits has numbers of its own. */
function splitAmountOf<Name extends string>(sheet: PlainSheet<Name | "amount">): (row: GridRow) => boolean {
  const next = sheet.columns.amount + 1;
  const isRest = ({ cells }: GridRow): boolean => /^\d{1,3}(\.\d\d)?( ?\p{Sc})?$/u.test(cells.get(next)?.text ?? "");
  const hasOwnNumbers =
    Object.values(sheet.columns).includes(next) || (sheet.header.cells.has(next) && sheet.rows.every(isRest));
  return (row) => sheet.grid.separator === "," && !hasOwnNumbers && isRest(row);
}

/** A row's date is not read, since a bill for December may come in January. Whoever wrote it may expect that it is. */
function dateWarnings<Name extends string>(
  sheet: PlainSheet<Name>,
  what: string,
  period: Period | undefined,
): Warning[] {
  return sheet.furtherColumns().flatMap(({ heading, cells }): Warning[] => {
    const dates = cells.filter(looksLikeDate);
    const days = dates.map(dayReaderFor(dates));
    const outside = days.filter(
      (day): day is string => typeof day === "string" && period !== undefined && (day < period.from || day > period.to),
    );
    const message = `Every row of the ${what} counts, whatever its date. Under "${heading}", these lie outside the period: ${listSome(outside, 5)}. Delete the rows that belong to another.`;
    return outside.length > 0 ? [{ code: "DATES_OUTSIDE_PERIOD", message }] : [];
  });
}

/** Reads each row that has an amount. A row that adds up those above it is skipped, and one that only claims to is bad. */
function readAmounts<Name extends string>(
  sheet: PlainSheet<Name | "amount">,
  nameColumn: Name,
  take: (amount: Amount, row: GridRow) => void,
): Warning[] {
  const centsOf = centsReaderFor(sheet.cellsOf("amount"));
  const isSplit = splitAmountOf(sheet);
  const sums = { all: 0, sinceTotal: 0, rows: 0 };
  const skipped: string[] = [];
  let likeTotal: string | undefined;
  forEachRow(sheet.rows, sheet.faults, (row) => {
    const name = sheet.cell(row, nameColumn);
    const amount = sheet.cell(row, "amount");
    if (name && !amount && !IS_TOTAL.test(name.text)) skipped.push(`row ${row.number} (${name.text.slice(0, 60)})`);
    if (!amount) return;
    if (name?.fault) throw new RowError(`the ${nameColumn} ${name.fault}`);
    if (isSplit(row))
      throw new RowError("a comma has split its amount; write it with a decimal point, and no other mark");
    const cents = centsOf(amount);
    if (typeof cents === "object") throw new RowError(`the amount ${cents.fault}`);
    const addsUp = sums.rows > 0 && (cents === sums.all || cents === sums.sinceTotal);
    if (addsUp && (!name || HAS_TOTAL.test(name.text))) return void (sums.sinceTotal = 0);
    // After a bad row, the sum is not known.
    if ((!name || IS_TOTAL.test(name.text)) && sheet.faults.length > 0) return;
    if (!name) throw new RowError(`it has an amount and no ${nameColumn}; name it, or delete the row`);
    if (IS_TOTAL.test(name.text))
      throw new RowError(
        `it is a total of ${amount.text}, and the rows above add up to ${(sums.all / 100).toFixed(2)}; correct or delete it`,
      );
    likeTotal = sums.rows > 1 && cents === sums.all ? `Row ${row.number} (${name.text.slice(0, 60)})` : undefined;
    sums.all += cents;
    sums.sinceTotal += cents;
    sums.rows++;
    take({ number: row.number, name: name.text.normalize(), cents }, row);
  });
  const warnings = [...sheet.warnings];
  if (skipped.length > 0)
    warnings.push({ code: "ROW_SKIPPED", message: `These have no amount, and are left out: ${listSome(skipped)}.` });
  if (likeTotal) {
    const message = `${likeTotal} is the sum of the rows above it, and counts as one more ${nameColumn === "cost" ? "cost" : "payment"}. If it is their total, delete it.`;
    warnings.push({ code: "TOTAL_SUSPECTED", message });
  }
  return warnings;
}

/** A list has semicolons or line breaks between its units, or else commas. A name may itself hold any of those. */
function unitsIn(cell: Cell, names: UnitNames, separators = [/[;\n]/, /,/]): Unit[] {
  const [separator, ...others] = separators;
  if (!separator || cell.fault || names.findAll(cell).length > 0) return [names.find(cell)];
  const parts = cell.text.split(separator).map((text) => text.trim());
  return parts.filter(Boolean).flatMap((text) => unitsIn({ text }, names, others));
}

export async function readCosts(
  input: SheetBytes,
  names: UnitNames,
  limits: Limits,
  { tenants = [], period }: { tenants?: string[]; period?: Period } = {},
): Promise<{ costs: Cost[]; warnings: Warning[] }> {
  const sheet = await PlainSheet.read(COSTS, input, limits);
  const namesUnit = ({ text }: Cell): boolean =>
    text.split(/[;,]/).every((part) => names.findAll({ text: part }).length > 0);
  const misnamed = sheet.furtherColumns().find(({ cells }) => cells.length > 0 && cells.every(namesUnit));
  if (sheet.columns.units < 0 && misnamed)
    throw sheet.refuse(`has units under "${misnamed.heading}". Head that column units`);
  const keys = new Set(tenants.map(tenantKey));
  const ofTenants = sheet
    .furtherColumns()
    .find(
      ({ heading, cells }) =>
        cells.length > 0 && (/^tenants?$/i.test(heading) || cells.every(({ text }) => keys.has(tenantKey(text)))),
    );
  if (ofTenants)
    throw sheet.refuse(
      `has tenants under "${ofTenants.heading}". A cost is borne by units, whoever holds them: name those in a column units, and delete this one`,
    );
  const isLast = sheet.columns.units === Math.max(...sheet.header.cells.keys());
  const costs: Cost[] = [];
  const warnings = readAmounts(sheet, "cost", (amount, row) => {
    // A list without quotation marks runs on into further cells, where its separator is the file's.
    const stray = sheet.grid.separator ? sheet.strayCells(row) : [];
    const lost = stray.find(namesUnit);
    if (lost && !isLast)
      throw new RowError(`"${lost.text}" stands under no heading; put the list of units in quotation marks`);
    const cells = [sheet.cell(row, "units") ?? [], isLast ? stray : []].flat();
    const isAll = (cell: Cell): boolean => /^(all|\*)$/i.test(cell.text) && names.findAll(cell).length === 0;
    const units = cells.filter((cell) => !isAll(cell)).flatMap((cell) => unitsIn(cell, names));
    costs.push({ ...amount, ...(units.length > 0 && { units: [...new Set(units.map(({ stepId }) => stepId))] }) });
  });
  sheet.check("nothing was charged");
  if (costs.length === 0) throw sheet.refuse("has no row with an amount");
  return { costs, warnings: [...warnings, ...dateWarnings(sheet, "costs", period)] };
}

export async function readPayments(
  input: SheetBytes,
  limits: Limits,
  period?: Period,
): Promise<{ payments: Amount[]; warnings: Warning[] }> {
  const sheet = await PlainSheet.read(PAYMENTS, input, limits);
  const payments: Amount[] = [];
  const warnings = readAmounts(sheet, "tenant", (amount) => void payments.push(amount));
  sheet.check("nothing was charged");
  return { payments, warnings: [...warnings, ...dateWarnings(sheet, "payments", period)] };
}
