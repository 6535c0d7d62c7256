import { plural, type ModelKey, type Table, type Warning } from "@sheaf/core";
import { findRevision, readModelState, writeLeases, type ModelState } from "@sheaf/graph";
import {
  droppedLeaseWarnings,
  editLeases,
  goneUnitFindings,
  LEASE_COLUMNS,
  listLeases,
  listReplacedLeases,
  parseLeases,
  tenantSlipWarnings,
  type LeasedUnit,
  type LeaseEdit,
  type ListedLease,
  type Unit,
} from "@sheaf/leasing";
import type { Services } from "../connection/services.ts";
import { checkedEncoding } from "../importing/encoding.ts";
import { runInReader } from "../reader/run-in-reader.ts";
import type { SheetSource } from "./lease-tasks.ts";

export { LEASE_COLUMNS };

export interface LeasesResult {
  units: number;
  leases: number;
  warnings: Warning[];
}

async function readLeased(
  services: Services,
  key: ModelKey,
): Promise<{ state: ModelState; leased: LeasedUnit[]; units: Unit[] }> {
  const state = await readModelState(services.graph, key);
  const { snapshot } = state.current ?? (await findRevision(services.graph, key));
  const units = await services.files.withFile(snapshot, (path) => runInReader(services, "units", path));
  return { state, leased: parseLeases(state.leases), units };
}

const goneWarnings = (leased: LeasedUnit[]): Warning[] =>
  goneUnitFindings(leased).map(({ code, message }) => ({ code, message }));

/** Lists a model's leases. As a sheet `toStartFrom`, it also has each other unit as its own tenant, and changes nothing until it is edited. */
export async function leasesTable(
  services: Services,
  key: ModelKey,
  { toStartFrom = false } = {},
): Promise<Table & { rows: ListedLease[] }> {
  const { leased, units } = await readLeased(services, key);
  const columns = LEASE_COLUMNS.filter(({ type }) => !toStartFrom || type !== "id");
  return { columns, rows: listLeases(leased, units, toStartFrom), warnings: goneWarnings(leased) };
}

/** Works the change out for the current revision, and again if that has changed meanwhile. It makes no revision. */
async function changeLeases(
  services: Services,
  key: ModelKey,
  detail: string,
  change: (leased: LeasedUnit[], units: Unit[]) => Promise<{ leased: LeasedUnit[]; warnings: Warning[] }>,
): Promise<LeasesResult> {
  for (;;) {
    const { state, leased: before, units } = await readLeased(services, key);
    const { leased, warnings } = await change(before, units);
    const json = leased.length > 0 ? JSON.stringify(leased) : null;
    const count = leased.flatMap(({ leases }) => leases).filter(({ tenant }) => tenant !== null).length;
    const replaced = listReplacedLeases(before, leased);
    const written = {
      stamp: state.stamp ?? "",
      leases: json,
      findings: goneUnitFindings(leased),
      detail: `${detail}; ${plural(count, "lease")} in all${replaced && `; before: ${replaced}`}`,
    };
    if (json === state.leases || (await writeLeases(services.graph, key, written)))
      return { units: leased.length, leases: count, warnings: [...warnings, ...goneWarnings(leased)] };
  }
}

/** Replaces all of a model's leases by those of a sheet. */
export function setLeases(
  services: Services,
  key: ModelKey,
  { content, encoding }: SheetSource,
): Promise<LeasesResult> {
  const sheet = { content, encoding: checkedEncoding(encoding) };
  return changeLeases(services, key, "set from a sheet", async (before, units) => {
    const { leased, warnings } = await runInReader(services, "leases", { sheet, units, limits: services.limits });
    return { leased, warnings: [...warnings, ...droppedLeaseWarnings(before, leased)] };
  });
}

export function removeLeases(services: Services, key: ModelKey): Promise<LeasesResult> {
  return changeLeases(services, key, "removed", () => Promise.resolve({ leased: [], warnings: [] }));
}

/** Replaces one unit's leases, and leaves all others as they are. */
export function setUnitLeases(services: Services, key: ModelKey, edit: LeaseEdit): Promise<LeasesResult> {
  return changeLeases(services, key, `changed for ${edit.unit}`, (before, units) => {
    const leased = editLeases(before, units, edit);
    return Promise.resolve({ leased, warnings: tenantSlipWarnings(leased) });
  });
}
