import type { ModelKey } from "@sheaf/core";
import type { Services } from "../connection/services.ts";
import { importSubmission, type Submission } from "../jobs/submission.ts";

/** Makes an edited share sheet the model's, unless the model has another revision by the time that the job runs. */
export function saveEditedSheet(
  services: Services,
  key: ModelKey,
  csv: string,
  basedOn: number,
  renamings?: string,
): Submission {
  const fileName = `${key.model.replace(/^.*\/|\.\w+$/g, "")}-shares.csv`;
  return importSubmission(services, key, { file: fileName, part: "Sheet" }, async () => ({
    sheet: { sha256: await services.files.put([Buffer.from(csv)]), fileName },
    basedOn,
    renamings,
  }));
}
