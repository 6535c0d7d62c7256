import { modelKey, plural, printable } from "@sheaf/core";
import { describeRestore, diffRevisions, refreshModels, rename, restoreRevision } from "@sheaf/library";
import { runAndReport } from "../output/job-report.ts";
import type { OutputOptions } from "../output/options.ts";
import { print, say } from "../output/say.ts";
import { show } from "../output/show.ts";
import { sayWrapped } from "../output/warnings.ts";
import { withServices } from "../with-services.ts";

export function diffCommand(
  model: string,
  options: OutputOptions & { portfolio: string; from?: number; to?: number },
): Promise<void> {
  return withServices(async (services) => {
    const diff = await diffRevisions(services, modelKey(options.portfolio, model), options);
    await show(diff, options);
    const changes =
      diff.rows.length > 0 ? plural(diff.rows.length, "change") : "no change in rooms, groups, members or factors";
    say(`From revision ${diff.from} to ${diff.to}: ${changes}.`);
  });
}

export function restoreCommand(
  model: string,
  options: { portfolio: string; revision?: number; sheetOnly?: boolean; json?: boolean },
): Promise<void> {
  return withServices(async (services) => {
    const key = modelKey(options.portfolio, model);
    const { revision, sheetOnly } = options;
    const submission = await restoreRevision(services, key, revision, { sheetOnly });
    // A removed model has nothing to compare with.
    const what =
      revision === undefined || sheetOnly
        ? undefined
        : await describeRestore(services, key, revision).catch(() => undefined);
    for (const note of what?.notes ?? []) sayWrapped(note);
    if (what?.changesFile) sayWrapped("--sheet-only restores a share sheet and keeps the file.");
    await runAndReport(services, [submission], options);
  });
}

export function renameCommand(model: string, name: string, { portfolio }: { portfolio: string }): Promise<void> {
  return withServices(async (services) => {
    await rename(services, modelKey(portfolio, model), name);
    print(printable(`renamed ${portfolio}/${model} to ${name}`));
  });
}

export function refreshCommand({
  portfolio,
  model,
  ...options
}: {
  portfolio?: string;
  model?: string;
  detach?: boolean;
  json?: boolean;
}): Promise<void> {
  return withServices(async (services) => {
    const submissions = await refreshModels(services, { portfolio, model });
    if (submissions.length > 0) return runAndReport(services, submissions, options);
    if (options.json) print("[]");
    say("No model needs it: this Sheaf has read them all.");
  });
}
