import { JOB_COLUMNS, jobRow } from "@sheaf/jobs";
import { SheafError, type JobStatus } from "@sheaf/model";
import { prune } from "@sheaf/worker";
import { runAndReport } from "../importing/report.ts";
import type { OutputOptions } from "../output/options.ts";
import { plural, print, say } from "../output/say.ts";
import { show } from "../output/show.ts";
import { withServices } from "../services.ts";

export function jobsCommand(options: OutputOptions & { status?: JobStatus }): Promise<void> {
  return withServices(async ({ queue }) => {
    const jobs = await queue.list(options.status);
    await show({ columns: JOB_COLUMNS, rows: jobs.map(jobRow) }, options);
    if (jobs.length === 0) say(`There are no ${options.status ? `${options.status} ` : ""}jobs.`);
  });
}

export function retryCommand(
  ids: string[],
  options: { all?: boolean; detach?: boolean; json?: boolean },
): Promise<void> {
  if (ids.length > 0 === Boolean(options.all))
    throw new SheafError("BAD_USAGE", "Give either the ids of jobs or --all. `sheaf jobs --status failed` lists them.");
  return withServices(async (services) => {
    const { queue } = services;
    const jobs = options.all
      ? await queue.list("failed")
      : await Promise.all([...new Set(ids)].map((id) => queue.get(id)));
    if (jobs.length === 0) say("There are no failed jobs.");
    const submissions = jobs.map(({ id, portfolio, model, fileName }) => ({
      file: fileName ?? model,
      portfolio,
      model,
      submit: () => queue.retry(id).then(() => id),
    }));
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
