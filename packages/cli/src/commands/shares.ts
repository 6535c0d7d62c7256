import { findRevision } from "@sheaf/graph";
import { readSnapshot } from "@sheaf/jobs";
import { modelKey, startingSheet } from "@sheaf/model";
import { runAndReport } from "../importing/report.ts";
import { storedSubmission, storeFile } from "../importing/submissions.ts";
import type { OutputOptions } from "../output/options.ts";
import { show } from "../output/show.ts";
import { withServices } from "../services.ts";

export function sharesCommand(
  model: string,
  options: OutputOptions & { portfolio: string; set?: string; remove?: boolean },
): Promise<void> {
  return withServices(async (services) => {
    const key = modelKey(options.portfolio, model);
    const { snapshot } = await findRevision(services.graph, key);
    if (options.set === undefined && !options.remove) {
      // Whatever the file is called, it must be one that can be read back.
      const format = options.format ?? (options.output && !/\.(xlsx|json)$/i.test(options.output) ? "csv" : undefined);
      return show(startingSheet(await readSnapshot(services.files, snapshot)), { ...options, format });
    }
    const sheet = options.set === undefined ? null : await storeFile(services, options.set);
    return runAndReport(services, [storedSubmission(services, options.set ?? model, { ...key, sheet })], {
      json: options.format === "json",
    });
  });
}
