import { plural, printable, SheafError } from "@sheaf/core";
import { cancelJob, getJob, JOB_COLUMNS, jobRow, jobsTable, prune, retryJobs, type JobFilter } from "@sheaf/library";
import { runAndReport } from "../output/job-report.ts";
import type { OutputOptions } from "../output/options.ts";
import { print, say, sayError } from "../output/say.ts";
import { show } from "../output/show.ts";
import { withServices } from "../with-services.ts";

export function jobsCommand(id: string | undefined, options: OutputOptions & JobFilter): Promise<void> {
  return withServices(async (services) => {
    if (id !== undefined) return show({ columns: JOB_COLUMNS, rows: [jobRow(await getJob(services, id))] }, options);
    const { columns, rows, count } = await jobsTable(services, options);
    await show({ columns, rows }, options);
    if (count === 0) say(`There are no ${options.status ? `${options.status} ` : ""}jobs.`);
    else if (rows.length < count) say(`That is ${rows.length} of ${plural(count, "job")}. --offset gives the others.`);
  });
}

export function cancelCommand(ids: string[]): Promise<void> {
  return withServices(async (services) => {
    // If one job cannot be cancelled, the others still are.
    for (const id of new Set(ids)) {
      try {
        const { portfolio, model } = await cancelJob(services, id);
        print(`cancelled ${printable(`${portfolio}/${model}`)}: job ${id}`);
      } catch (error) {
        sayError(error);
        process.exitCode = 1;
      }
    }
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
