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

function listLost(before: LeasedUnit[], after: LeasedUnit[], keyOf: (row: Row) => string): string {
  const kept = new Set(rowsOf(after).map(keyOf));
  const lost = rowsOf(before).filter((row) => !kept.has(keyOf(row)));
  return listSome(lost.map(textOf), MAX_LISTED);
}

/** Lists the leases that are gone or have other days. Leases make no revision, so their event keeps this. */
export const listReplacedLeases = (before: LeasedUnit[], after: LeasedUnit[]): string =>
  listLost(before, after, termsOf);

/** Warns of the leases that a sheet lacks, as one does that is older than they are. */
export function droppedLeaseWarnings(before: LeasedUnit[], after: LeasedUnit[]): Warning[] {
  const gone = listLost(before, after, stayOf);
  const message = `The sheet lacks these leases, so they are gone: ${gone}. If that is not meant, add them to it, and set it again.`;
  return gone ? [{ code: "LEASES_DROPPED", message }] : [];
}
