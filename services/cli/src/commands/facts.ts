import { basename } from "node:path";
import { factSheetsTable, removeFactSheet, setFactSheet, startingFactsTable, withGraphServices } from "@sheaf/library";
import { runAndReport } from "../output/job-report.ts";
import type { OutputOptions } from "../output/options.ts";
import { say } from "../output/say.ts";
import { asSheet, show } from "../output/show.ts";
import { withServices } from "../with-services.ts";

interface FactsOptions extends OutputOptions {
  portfolio: string;
  set?: string;
  remove?: string;
  encoding?: string;
  detach?: boolean;
  json?: boolean;
}

export function factsCommand({ portfolio, set, remove, ...options }: FactsOptions): Promise<void> {
  const json = options.json ?? options.format === "json";
  if (set !== undefined || remove !== undefined) {
    return withServices(async (services) => {
      const submission =
        set === undefined
          ? await removeFactSheet(services, portfolio, remove ?? "")
          : setFactSheet(services, portfolio, set, options);
      await runAndReport(services, [submission], { json, detach: options.detach });
    });
  }
  return withGraphServices(say, async (services) => {
    if (options.output !== undefined)
      return show(await startingFactsTable(services, portfolio, basename(options.output)), asSheet(options));
    const table = await factSheetsTable(services, portfolio);
    await show(table, json ? { format: "json" } : options);
    if (table.rows.length === 0)
      say(`The portfolio "${portfolio}" has no fact sheet. --output FILE writes one to start from.`);
  });
}
