import { foldName, modelId } from "@sheaf/core";
import type { GraphServices } from "../connection/graph-services.ts";
import { askForEach } from "../questions/query.ts";
import type { DashboardScope } from "./totals.ts";

/** Zones that stand alone may be anything, such as rooms of one temperature, so only those that hold zones count. */
async function findWholes(
  services: GraphServices,
  portfolio: string | undefined,
  signal?: AbortSignal,
): Promise<string[]> {
  const counts = new Map<string, number>();
  await askForEach(services, "tree", { portfolio }, signal, ({ parent, parentClass, childClass }) => {
    if (parent && parentClass === "IfcZone" && childClass === "IfcZone")
      counts.set(parent, (counts.get(parent) ?? 0) + 1);
  });
  return [...counts].sort(([, a], [, b]) => b - a).map(([name]) => name);
}

/** Gives the whole that a card is about: the chosen one, else Lettable, else the commonest. `picked` has the models of the filter. */
export async function chooseWhole(
  services: GraphServices,
  { portfolio, where, within: chosen }: DashboardScope & { within?: string },
  signal?: AbortSignal,
): Promise<{ wholes: string[]; within: string | undefined; picked?: Set<string> }> {
  const wholes = await findWholes(services, portfolio, signal);
  const within = chosen ?? wholes.find((name) => foldName(name) === "lettable") ?? wholes[0];
  if (within === undefined || where === undefined) return { wholes, within };
  const picked = new Set<string>();
  await askForEach(services, "portfolio", { portfolio, where }, signal, (row) => picked.add(modelId(row)));
  return { wholes, within, picked };
}
