import { foldName, isIncomplete, modelId, type ModelKey } from "@sheaf/core";
import type { GraphServices } from "../connection/graph-services.ts";
import { askForEach } from "../questions/query.ts";
import { Stacks, type Stacked } from "./stacks.ts";
import type { DashboardScope } from "./totals.ts";
import { chooseWhole } from "./wholes.ts";

const MAX_TENANTS = 15;
const MAX_WHOLES = 100;

export interface TenantBar {
  portfolio: string;
  tenant: string | null;
  total: number | null;
  hasGaps: boolean;
  parts: number[];
}

export interface TenantBars extends Stacked {
  /** The names of the zones that hold zones, the commonest first. */
  wholes: string[];
  /** The whole whose tenants these are. It is null where there is none. */
  within: string | null;
  bars: TenantBar[];
  /** How many tenants there are, with those that have no bar. */
  tenants: number;
  portfolios: number;
  hasRepeats: boolean;
}

/** Gives the largest tenants of a whole, each divided by its models. The filter picks models, and never part of one. */
export async function tenantBars(
  services: GraphServices,
  scope: DashboardScope & { within?: string },
  signal?: AbortSignal,
): Promise<TenantBars> {
  const { portfolio } = scope;
  const { wholes, within, picked } = await chooseWhole(services, scope, signal);
  const tenants = new Map<string, Omit<TenantBar, "parts">>();
  const stacks = new Stacks();
  let hasRepeats = false;
  if (within !== undefined) {
    await askForEach(services, "rental-shares", { portfolio, within }, signal, (row) => {
      const key = row as ModelKey;
      if (picked && !picked.has(modelId(key))) return;
      const id = JSON.stringify([key.portfolio, foldName(row.group ?? "")]);
      const tenant = tenants.get(id) ?? { portfolio: key.portfolio, tenant: row.group, total: null, hasGaps: false };
      // A room that two files of one building have counts once, in the file with the original.
      const area = row.area === null ? null : row.area - row.repeatedArea;
      if (area !== null) tenant.total = (tenant.total ?? 0) + area;
      tenant.hasGaps ||= isIncomplete(row, { name: "area", type: "area" });
      hasRepeats ||= row.repeatedArea !== 0;
      tenants.set(id, tenant);
      stacks.add(id, key.model, area ?? 0);
    });
  }
  const { partsOf, ...stacked } = stacks.finish();
  const largest = [...tenants].sort(([, a], [, b]) => (b.total ?? 0) - (a.total ?? 0)).slice(0, MAX_TENANTS);
  return {
    wholes: wholes.slice(0, MAX_WHOLES),
    within: within ?? null,
    bars: largest.map(([id, tenant]) => ({ ...tenant, parts: partsOf(id) })),
    ...stacked,
    tenants: tenants.size,
    portfolios: new Set([...tenants.values()].map((tenant) => tenant.portfolio)).size,
    hasRepeats,
  };
}
