import { existsSync } from "node:fs";
import { checkName, readLimits, SheafError } from "@sheaf/model";
import { ReaderPool } from "@sheaf/worker/readers";
import { findInputs } from "../importing/find-inputs.ts";
import { plural, say } from "../output/say.ts";

interface ImportOptions {
  portfolio: string;
  model?: string;
  shares?: string;
  detach?: boolean;
  force?: boolean;
  json?: boolean;
}

export async function importCommand(paths: string[], options: ImportOptions): Promise<void> {
  const portfolio = checkName("portfolio", options.portfolio);
  const name = options.model === undefined ? undefined : checkName("model", options.model);
  const readers = new ReaderPool();
  const { inputs, passedOver } = await findInputs(paths, name, readLimits(process.env));
  // The reader starts while the rest of this command is still loading. A large batch gains nothing by that, and may need none.
  if (!options.detach && inputs.length <= 20) readers.warm();
  if (options.shares !== undefined && inputs.length > 1) {
    throw new SheafError(
      "BAD_USAGE",
      `A share sheet belongs to one model, and ${inputs.length} were given. Import them one at a time.`,
    );
  }
  if (passedOver > 0)
    say(`Passed over ${plural(passedOver, "file")} that ${passedOver === 1 ? "is" : "are"} no IFC model.`);

  const [{ withServices }, { runAndReport }, { fileSubmission, storedSubmission, storeFile }, { listModels }] =
    await Promise.all([
      import("../services.ts"),
      import("../importing/report.ts"),
      import("../importing/submissions.ts"),
      import("@sheaf/graph"),
    ]);
  await withServices(
    async (services) => {
      const [only = ""] = paths;
      const { shares, force } = options;
      const key = { portfolio, model: only.normalize() };
      if (
        shares !== undefined &&
        name === undefined &&
        !existsSync(only) &&
        (await listModels(services.graph, key)).length > 0
      ) {
        say(`There is no file ${only} here, so the sheet is applied to the stored model of that name.`);
        return runAndReport(
          services,
          [storedSubmission(services, only, { ...key, sheet: await storeFile(services, shares), force })],
          options,
        );
      }
      return runAndReport(
        services,
        inputs.map((input) => fileSubmission(services, input, { portfolio, shares, force })),
        options,
      );
    },
    { readers },
  );
}
