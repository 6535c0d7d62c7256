import { findRevision, findRevisionPair, sourcesOf } from "@sheaf/graph";
import { readSnapshot } from "@sheaf/jobs";
import { DIFF_COLUMNS, diffSnapshots, modelKey } from "@sheaf/model";
import { runAndReport } from "../importing/report.ts";
import { storedSubmission } from "../importing/submissions.ts";
import type { OutputOptions } from "../output/options.ts";
import { plural, say } from "../output/say.ts";
import { show } from "../output/show.ts";
import { withServices } from "../services.ts";

export function diffCommand(
  model: string,
  options: OutputOptions & { portfolio: string; from?: number; to?: number },
): Promise<void> {
  return withServices(async ({ graph, files }) => {
    const [from, to] = await findRevisionPair(graph, modelKey(options.portfolio, model), options);
    const rows = diffSnapshots(await readSnapshot(files, from.snapshot), await readSnapshot(files, to.snapshot));
    await show({ columns: DIFF_COLUMNS, rows }, options);
    say(
      `From revision ${from.number} to ${to.number}: ${rows.length > 0 ? plural(rows.length, "change") : "no change in groups, members, factors or zone areas"}.`,
    );
  });
}

export function restoreCommand(
  model: string,
  options: { portfolio: string; revision: number; json?: boolean },
): Promise<void> {
  return withServices(async (services) => {
    const key = modelKey(options.portfolio, model);
    const { file, sheet = null } = sourcesOf(await findRevision(services.graph, key, options.revision));
    await runAndReport(
      services,
      [storedSubmission(services, file.fileName, { ...key, file, sheet, restores: options.revision })],
      options,
    );
  });
}
