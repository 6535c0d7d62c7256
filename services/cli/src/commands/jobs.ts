import { plural, SheafError } from "@sheaf/core";
import { jobsTable, retryJobs, type JobFilter } from "@sheaf/library/jobs";
import { prune } from "@sheaf/library/worker";
import { runAndReport } from "../output/job-report.ts";
import type { OutputOptions } from "../output/options.ts";
import { print, say } from "../output/say.ts";
import { show } from "../output/show.ts";
import { withServices } from "../with-services.ts";

export function jobsCommand(options: OutputOptions & JobFilter): Promise<void> {
  return withServices(async (services) => {
    const table = await jobsTable(services, options);
    await show(table, options);
    if (table.rows.length === 0) say(`There are no ${options.status ? `${options.status} ` : ""}jobs.`);
  });
}

export function retryCommand(
  ids: string[],
  options: { all?: boolean; detach?: boolean; json?: boolean },
): Promise<void> {
  if (ids.length > 0 === Boolean(options.all))
    throw new SheafError("BAD_USAGE", "Give either the ids of jobs or --all. `sheaf jobs --status failed` lists them.");
  return withServices(async (services) => {
    const submissions = await retryJobs(services, options.all ? "all" : ids);
    if (submissions.length === 0) say("There are no failed jobs.");
    await runAndReport(services, submissions, options);
  });
}

export function pruneCommand(): Promise<void> {
  return withServices(async (services) => {
    const { jobs, files, storeIsShared } = await prune(services);
    print(
      `Dropped ${plural(jobs, "finished job")} and ${plural(files, "unreferenced file")} older than ${services.settings.keepHours} hours.`,
    );
    if (storeIsShared)
      say(
        "Another graph has used this file store too, so no file was dropped. If that graph is gone, delete its graph-… marker from the store.",
      );
  });
}
