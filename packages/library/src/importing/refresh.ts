import { priorityOfBatch, SheafError } from "@sheaf/core";
import { describeEmptyScope, listModels, type Scope } from "@sheaf/graph";
import { READER_VERSION } from "@sheaf/model";
import type { Services } from "../connection/services.ts";
import type { Submission } from "../jobs/submission.ts";

/** Gives a job for each model whose current revision an older reader made. It reads the stored file and sheet again. */
export async function refreshModels(services: Services, scope: Scope): Promise<Submission[]> {
  const models = await listModels(services.graph, scope);
  if (models.length === 0 && (scope.portfolio ?? scope.model) !== undefined)
    throw new SheafError("NOT_FOUND", await describeEmptyScope(services.graph, scope));
  const stale = models.filter(({ revision }) => revision.readerVersion < READER_VERSION);
  return stale.map(({ portfolio, model, revision }) => ({
    portfolio,
    model,
    file: revision.fileName,
    async submit() {
      await services.queue.checkRoom();
      return services.queue.add(
        "import",
        { portfolio, model, refreshes: true },
        { priority: priorityOfBatch(stale.length) },
      );
    },
  }));
}
