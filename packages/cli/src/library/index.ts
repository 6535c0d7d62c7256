import { Catalogue, runQuery } from "@sheaf/graph";
import { checkName, SheafError } from "@sheaf/model";
import { assetPath } from "@sheaf/stack";
import { findInputs } from "../importing/find-inputs.ts";
import { runJobs } from "../importing/run-jobs.ts";
import { fileSubmission } from "../importing/submissions.ts";
import { openServices } from "../services.ts";
import type * as Library from "./types.ts";

export const connect: typeof Library.connect = async ({ settings, onProgress = () => undefined } = {}) => {
  const services = await openServices({ environment: { ...process.env, ...settings }, tell: onProgress });
  const catalogue = new Catalogue(assetPath("queries"));
  return {
    async import(path, { portfolio = "default", model, detach, ...options } = {}) {
      const { inputs } = await findInputs([path], model, services.limits);
      if (options.shares !== undefined && inputs.length > 1)
        throw new SheafError("BAD_USAGE", "A share sheet belongs to one model. Import one file with it.");
      const submissions = inputs.map((input) =>
        fileSubmission(services, input, { ...options, portfolio: checkName("portfolio", portfolio) }),
      );
      return runJobs(services, submissions, { detach });
    },
    async query(name, ...[parameters]) {
      const answer = await runQuery(
        services.graph,
        catalogue.get(name),
        { ...parameters },
        services.settings.querySeconds,
      );
      const rows: Library.Queries[typeof name]["row"][] = [];
      for await (const row of answer.rows) rows.push(row as unknown as (typeof rows)[number]);
      return { rows, warnings: answer.warnings };
    },
    close: () => services.close(),
  };
};
