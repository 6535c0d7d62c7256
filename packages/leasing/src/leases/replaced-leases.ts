import { listSome, type Warning } from "@sheaf/core";
import { unitName } from "../units.ts";
import { tenantKey, type Lease, type LeasedUnit } from "./leases.ts";

const MAX_LISTED = 20;

type Row = Lease & { unit: LeasedUnit };

const rowsOf = (leased: LeasedUnit[]): Row[] =>
  leased.flatMap((unit) => unit.leases.flatMap((lease) => (lease.tenant === null ? [] : { ...lease, unit })));
const stayOf = ({ unit, tenant }: Row): string => `${unit.stepId ?? unitName(unit)} ${tenantKey(tenant ?? "")}`;
const termsOf = (row: Row): string => `${stayOf(row)} ${row.from} ${row.to}`;
const textOf = ({ unit, tenant, from, to }: Row): string =>
  `${tenant} in ${unitName(unit)}${from ? ` from ${from}` : ""}${to ? ` to ${to}` : ""}`;

/**
 * Leases make no revision, so a change says what it takes away. `replaced` lists the leases that are gone or have other days.
 * The warning is about those that are gone, as where a sheet is older than they are.
 */
export function describeReplaced(before: LeasedUnit[], after: LeasedUnit[]): { replaced: string; warnings: Warning[] } {
  function lostBy(keyOf: (row: Row) => string): string {
    const kept = new Set(rowsOf(after).map(keyOf));
    return listSome(
      rowsOf(before)
        .filter((row) => !kept.has(keyOf(row)))
        .map(textOf),
      MAX_LISTED,
    );
  }
  const gone = lostBy(stayOf);
  const message = `The sheet lacks these leases, so they are gone: ${gone}. If that is not meant, add them to it, and set it again.`;
  return { replaced: lostBy(termsOf), warnings: gone ? [{ code: "LEASES_DROPPED", message }] : [] };
}
