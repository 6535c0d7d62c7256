import { listSome, type ModelKey, type Warning } from "@sheaf/core";
import { listModels, type FailedUpload } from "@sheaf/graph";
import type { GraphServices } from "./graph-services.ts";

/** Says which of these models answer from an earlier revision than their owners sent. */
export function failedUploadWarnings(models: (ModelKey & { failedUpload: FailedUpload | null })[]): Warning[] {
  const names = models.flatMap(({ portfolio, model, failedUpload }) =>
    failedUpload ? `${portfolio}/${model} (${failedUpload.code} on ${failedUpload.failedAt.slice(0, 10)})` : [],
  );
  if (names.length === 0) return [];
  const message = `This may be out of date: the latest upload failed for ${listSome(names, 5)}. See \`sheaf jobs --status failed\`, and import again.`;
  return [{ code: "UPLOAD_FAILED", message }];
}

/** The same for one model. */
export async function failedUploadWarningsOf({ graph }: GraphServices, key: ModelKey): Promise<Warning[]> {
  return failedUploadWarnings(await listModels(graph, key));
}
