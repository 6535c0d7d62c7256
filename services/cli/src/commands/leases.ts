import { modelKey, plural, printable } from "@sheaf/core";
import { leasesTable, removeLeases, setLeases } from "@sheaf/library";
import type { OutputOptions } from "../output/options.ts";
import { print, say } from "../output/say.ts";
import { asSheet, show } from "../output/show.ts";
import { sayWarnings } from "../output/warnings.ts";
import { withServices } from "../with-services.ts";

interface LeasesOptions extends OutputOptions {
  portfolio: string;
  set?: string;
  remove?: boolean;
  encoding?: string;
}

export function leasesCommand(model: string, options: LeasesOptions): Promise<void> {
  const { set, remove, encoding, output, format } = options;
  return withServices(async (services) => {
    const key = modelKey(options.portfolio, model);
    if (set === undefined && !remove) {
      const table = await leasesTable(services, key, { toStartFrom: output !== undefined });
      await show(table, asSheet(options));
      if (table.rows.length === 0 && output === undefined)
        say("It has no leases, so each unit is its own tenant. --output FILE writes a sheet to start from.");
      return;
    }
    const { warnings, ...counts } = await (set === undefined
      ? removeLeases(services, key)
      : setLeases(services, key, { content: set, encoding }));
    const summary = `${key.portfolio}/${key.model} has ${plural(counts.leases, "lease")}, in ${plural(counts.units, "unit")}. Any other unit is its own tenant.`;
    print(format === "json" ? JSON.stringify({ ...key, ...counts }) : printable(summary));
    sayWarnings(warnings);
  });
}
