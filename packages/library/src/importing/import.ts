import {
  checkBuilding,
  priorityOfBatch,
  requirePortfolio,
  SheafError,
  type ModelKey,
  type Priority,
} from "@sheaf/core";
import { assetPath } from "@sheaf/core/node";
import { findInputs, type FoundInputs } from "./find-inputs.ts";
import { setFactSheet } from "../facts/fact-sheets.ts";
import type { Services } from "../connection/services.ts";
import { importSubmission, storeUpload, uploadName, type Submission, type Upload } from "../jobs/submission.ts";

export interface FileOptions {
  /** The path of a share sheet. */
  shares?: string;
  /** The code page of the file and the sheet, where they declare none. */
  encoding?: string;
  /** The building that the model is a file of. Null makes it a building by itself. */
  building?: string | null;
  force?: boolean;
  priority?: Priority;
}

/** Imports one file as a model's next revision. */
export function importFile(
  services: Services,
  key: ModelKey,
  upload: Upload,
  { shares, encoding, force, folder, priority, ...named }: FileOptions & { folder?: string } = {},
): Submission {
  const building = checkBuilding(named.building);
  return importSubmission(services, key, { file: uploadName(upload), part: "File", priority }, async () => {
    const sheet = shares === undefined ? undefined : await storeUpload(services, shares, encoding);
    return { file: await storeUpload(services, upload, encoding), sheet, building, force, folder };
  });
}

/** Imports what `findInputs` has found. An input that has failed already fails when it is submitted. */
export function importInputs(
  services: Services,
  { portfolio, inputs }: FoundInputs,
  options: FileOptions,
): Submission[] {
  const { priority = priorityOfBatch(inputs.length) } = options;
  return inputs.map(({ file, model, folder, error }) => {
    const key = { portfolio, model };
    if (!error) return importFile(services, key, file, { ...options, folder, priority });
    return importSubmission(services, key, { file, part: "File" }, () =>
      Promise.reject(new SheafError(error.code, error.message)),
    );
  });
}

/** Imports the example buildings into the portfolio `examples`. Quay Works comes as two files. Their fact sheet comes first. */
export async function importExamples(services: Services): Promise<{ facts: Submission; imports: Submission[] }> {
  requirePortfolio(services.graph.caller, "examples");
  const found = await findInputs([assetPath("examples")], { portfolio: "examples" }, services.limits);
  const facts = setFactSheet(services, "examples", assetPath("examples", "facts.csv"));
  const imports = found.inputs.flatMap((input) => {
    const building = input.model.startsWith("quay-works-") ? "Quay Works" : undefined;
    return importInputs(services, { ...found, inputs: [input] }, { building });
  });
  return { facts, imports };
}
