import type { Warning } from "@sheaf/core";
import type { GraphServices } from "../connection/graph-services.ts";
import { askForEach } from "../questions/query.ts";
import { Stacks, type Stacked } from "./stacks.ts";
import type { DashboardScope } from "./totals.ts";

const MAX_BARS = 16;

export interface AreaBar {
  portfolio: string;
  value: unknown;
  total: number | null;
  missing: number;
  models: number;
  parts: number[];
}

export interface AreaBars extends Stacked {
  bars: AreaBar[];
  /** How many values there are, with those that have no bar. */
  values: number;
  portfolios: number;
  /** Whether rooms count under several values, so that the bars add up to more than the floor area. */
  countsRoomsAgain: boolean;
  warnings: Warning[];
}

const idOf = ({ portfolio, value }: { portfolio: string | null; value: unknown }): string =>
  JSON.stringify([portfolio, value]);

/** Gives the largest values of a key by their rooms' area, each divided by a second key if there is one. */
export async function areaBars(
  services: GraphServices,
  { across, ...asked }: DashboardScope & { by: string; across?: string },
  signal?: AbortSignal,
): Promise<AreaBars> {
  const lines: Omit<AreaBar, "parts">[] = [];
  const percents = new Map<string | null, number>();
  const warnings = await askForEach(services, "portfolio-breakdown", asked, signal, (row) => {
    const { portfolio, value, total, missing, models, percent } = row;
    lines.push({ portfolio: portfolio ?? "", value, total, missing, models });
    percents.set(portfolio, (percents.get(portfolio) ?? 0) + (percent ?? 0));
  });
  const largest = lines.sort((a, b) => (b.total ?? 0) - (a.total ?? 0)).slice(0, MAX_BARS);
  const ids = new Set(largest.map(idOf));
  const stacks = new Stacks();
  if (across !== undefined) {
    const more = await askForEach(services, "portfolio-breakdown", { ...asked, across }, signal, (row) => {
      if (ids.has(idOf(row))) stacks.add(idOf(row), (row.across as string | null)?.toString() ?? null, row.total ?? 0);
    });
    warnings.push(...more.filter(({ message }) => !warnings.some((known) => known.message === message)));
  }
  const { partsOf, ...stacked } = stacks.finish();
  return {
    bars: largest.map((line) => ({ ...line, parts: partsOf(idOf(line)) })),
    ...stacked,
    values: lines.length,
    portfolios: percents.size,
    countsRoomsAgain: [...percents.values()].some((percent) => percent > 100.001),
    warnings,
  };
}
