import type { ModelKey, Warning } from "@sheaf/core";
import { listFailedUploads } from "@sheaf/graph";
import type { GraphServices } from "../connection/graph-services.ts";
import { askForEach } from "../questions/query.ts";

/** What every card of the dashboard asks about. */
export type DashboardScope = { portfolio?: string; where?: string };

export interface DashboardTotals {
  portfolios: number;
  models: number;
  modelsWithErrors: number;
  /** The rooms' area, each floor once. It is null where no room has one. */
  area: number | null;
  areaWithUse: number;
  roomsWithoutArea: number;
  /** These two are of whole models, whatever rooms the filter picks. */
  zonedArea: number;
  repeatedArea: number;
  failedUploads: ModelKey[];
  warnings: Warning[];
}

/** Adds up the dashboard's headline figures. */
export async function dashboardTotals(
  services: GraphServices,
  scope: DashboardScope,
  signal?: AbortSignal,
): Promise<DashboardTotals> {
  const portfolios = new Set<string | null>();
  const ofModels = { models: 0, modelsWithErrors: 0, zonedArea: 0, repeatedArea: 0 };
  const ofRooms = { area: null as number | null, areaWithUse: 0, roomsWithoutArea: 0 };
  const [warnings, sumWarnings, failedUploads] = await Promise.all([
    askForEach(services, "portfolio", scope, signal, ({ portfolio, errors, zonedArea, repeatedArea }) => {
      portfolios.add(portfolio);
      ofModels.models++;
      if (errors > 0) ofModels.modelsWithErrors++;
      // Which of a file's repeated rooms are zoned is not known, so they are taken off first.
      ofModels.zonedArea += Math.max(0, (zonedArea ?? 0) - (repeatedArea ?? 0));
      ofModels.repeatedArea += repeatedArea ?? 0;
    }),
    askForEach(services, "portfolio-breakdown", { ...scope, by: "useGroup" }, signal, ({ value, total, missing }) => {
      if (total !== null) ofRooms.area = (ofRooms.area ?? 0) + total;
      if (value !== null) ofRooms.areaWithUse += total ?? 0;
      ofRooms.roomsWithoutArea += missing;
    }),
    listFailedUploads(services.graph, scope),
  ]);
  const twins = sumWarnings.filter(({ code }) => code === "SAME_BUILDING");
  return { portfolios: portfolios.size, ...ofModels, ...ofRooms, failedUploads, warnings: [...twins, ...warnings] };
}
