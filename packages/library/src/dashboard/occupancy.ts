import { addDays, modelId, today, type Warning } from "@sheaf/core";
import { hasLeases } from "@sheaf/graph";
import type { RowOf } from "@sheaf/queries";
import type { GraphServices } from "../connection/graph-services.ts";
import { askForEach } from "../questions/query.ts";
import type { DashboardScope } from "./totals.ts";
import { chooseWhole } from "./wholes.ts";

const SOON_DAYS = 183;
const MAX_LISTED = 15;

type Unit = RowOf<"occupancy">;

export interface OccupancySummary {
  within: string;
  on: string;
  units: number;
  area: number;
  vacantUnits: number;
  vacantArea: number;
  /** Some unit has rooms without an area. */
  hasGaps: boolean;
  /** How many leases end within half a year. */
  endingLeases: number;
  /** The largest vacant units, and the leases that end first. */
  vacant: Unit[];
  ending: Unit[];
  warnings: Warning[];
}

/** Says what is vacant today, and which leases end soon. Returns null where no model has leases. */
export async function occupancySummary(
  services: GraphServices,
  scope: DashboardScope & { within?: string },
  signal?: AbortSignal,
): Promise<OccupancySummary | null> {
  const { portfolio } = scope;
  if (!(await hasLeases(services.graph, { portfolio }))) return null;
  const { within, picked } = await chooseWhole(services, scope, signal);
  if (within === undefined) return null;
  const on = today();
  const soon = addDays(on, SOON_DAYS);
  const sums = { units: 0, area: 0, vacantUnits: 0, vacantArea: 0, hasGaps: false };
  const vacant: Unit[] = [];
  const ending: Unit[] = [];
  const warnings = await askForEach(services, "occupancy", { portfolio, within, on }, signal, (unit) => {
    if (picked && !picked.has(modelId(unit))) return;
    sums.units++;
    sums.area += unit.area ?? 0;
    sums.hasGaps ||= unit.missing + unit.undefinedWeights > 0;
    if (unit.leaseEnds !== null && unit.leaseEnds <= soon) ending.push(unit);
    if (unit.tenant !== null) return;
    sums.vacantUnits++;
    sums.vacantArea += unit.area ?? 0;
    vacant.push(unit);
  });
  return {
    within,
    on,
    ...sums,
    endingLeases: ending.length,
    vacant: vacant.sort((a, b) => (b.area ?? 0) - (a.area ?? 0)).slice(0, MAX_LISTED),
    ending: ending.sort((a, b) => (a.leaseEnds ?? "").localeCompare(b.leaseEnds ?? "")).slice(0, MAX_LISTED),
    warnings: warnings.filter(({ code }) => code === "LEASE_UNMATCHED"),
  };
}
