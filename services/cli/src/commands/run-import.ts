import { existsSync } from "node:fs";
import { warningText, type Priority } from "@sheaf/core";
import {
  followRenames,
  importInputs,
  mirrorFolders,
  modelsTable,
  propertyNameWarnings,
  setShareSheet,
  type FoundInputs,
  type JobResult,
  type ReaderPool,
  type Services,
  type Submission,
} from "@sheaf/library";
import { runAndReport } from "../output/job-report.ts";
import { say } from "../output/say.ts";
import { withServices } from "../with-services.ts";

/** An import that takes longer may have met too many property names. */
const SLOW_SECONDS = 3;

export interface ImportOptions {
  portfolio: string;
  model?: string;
  building?: string | null;
  shares?: string;
  encoding?: string;
  detach?: boolean;
  force?: boolean;
  priority?: Priority;
  mirror?: boolean;
  json?: boolean;
}

/** `import NAME --shares SHEET` also serves where NAME is no file here, but a stored model. */
async function sheetForStoredModel(
  services: Services,
  found: FoundInputs,
  { shares, model, force, encoding, building, priority }: ImportOptions,
): Promise<Submission | undefined> {
  const name = found.inputs[0]?.file ?? "";
  if (shares === undefined || model !== undefined || existsSync(name)) return undefined;
  const key = { portfolio: found.portfolio, model: name.normalize() };
  if ((await modelsTable(services, key)).rows.length === 0) return undefined;
  say(`There is no file ${name} here, so the sheet is applied to the stored model of that name.`);
  return { ...(await setShareSheet(services, key, shares, { force, encoding, building, priority })), file: name };
}

/** The part of `sheaf import` that needs the servers, and so takes a while to load. */
export function runImport(found: FoundInputs, options: ImportOptions, readers: ReaderPool): Promise<void> {
  return withServices(
    async (services) => {
      const sheetOnly = await sheetForStoredModel(services, found, options);
      const formerNames = options.mirror
        ? await followRenames(services, found, { ...options, onDoubt: say })
        : undefined;
      const submissions = sheetOnly ? [sheetOnly] : importInputs(services, found, options);
      const mirror = (results: JobResult[]): Promise<JobResult[]> => mirrorFolders(services, found, results, say);
      await runAndReport(services, submissions, {
        ...options,
        formerNames,
        afterwards: options.mirror ? mirror : undefined,
      });
      if (process.uptime() > SLOW_SECONDS && !options.detach)
        for (const warning of await propertyNameWarnings(services.graph).catch(() => []))
          say(`Warning: ${warningText(warning)}`);
    },
    { readers },
  );
}
