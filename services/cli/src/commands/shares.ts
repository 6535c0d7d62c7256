import { modelKey } from "@sheaf/core";
import { describeSheetRemoval, ReaderPool, removeShareSheet, setShareSheet, startingSheetTable } from "@sheaf/library";
import { runAndReport } from "../output/job-report.ts";
import type { OutputOptions } from "../output/options.ts";
import { asSheet, show } from "../output/show.ts";
import { sayWrapped } from "../output/warnings.ts";
import { withServices } from "../with-services.ts";

export function sharesCommand(
  model: string,
  options: OutputOptions & { portfolio: string; set?: string; encoding?: string; remove?: boolean; force?: boolean },
): Promise<void> {
  const readers = new ReaderPool();
  // The reader starts while the servers are being reached.
  if (options.set !== undefined || options.remove) readers.warm({ withParser: false });
  return withServices(
    async (services) => {
      const key = modelKey(options.portfolio, model);
      if (options.set === undefined && !options.remove)
        return show(await startingSheetTable(services, key), asSheet(options));
      for (const note of options.remove ? await describeSheetRemoval(services, key).catch(() => []) : [])
        sayWrapped(`${note} \`sheaf restore --sheet-only\` brings them back.`);
      const submission =
        options.set === undefined
          ? removeShareSheet(services, key)
          : setShareSheet(services, key, options.set, options);
      return runAndReport(services, [await submission], { json: options.format === "json" });
    },
    { readers },
  );
}
