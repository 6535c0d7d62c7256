import { discardDrafts, listDrafts } from "@sheaf/graph";
import { JobFailure, type QueuedImport, type Running } from "@sheaf/jobs";
import { asSheafError, checkName, isPassing, SheafError, type Outcome } from "@sheaf/model";
import { importModel } from "./import-model.ts";
import type { Tools } from "./tools.ts";

/** An archive that holds several models becomes one request for each, named `archive/entry`. */
async function requestsOf({ files, limits }: Tools, request: QueuedImport): Promise<QueuedImport[]> {
  const { file } = request;
  if (!file || file.entry !== undefined) return [request];
  const entries = await files.withFile(file.sha256, async (path) =>
    (await import("@sheaf/ifc/inspect")).listEntries(path, limits),
  );
  if (entries.length === 0) return [request];
  if (request.sheet)
    throw new SheafError(
      "BAD_SHEET",
      `A share sheet belongs to one model, and the archive holds ${entries.length}. Import it, then give each model its sheet.`,
    );
  return entries.map((entry) => ({
    ...request,
    model: checkName("model", `${request.model}/${entry}`),
    file: { ...file, entry },
  }));
}

function tally({ queue }: Tools, outcomes: Outcome[]): void {
  const amounts = outcomes.flatMap(({ status, error, seconds = {} }): [string, number][] => [
    error ? [`failures ${error.code}`, 1] : [`imports ${status}`, 1],
    ...Object.entries(seconds).flatMap(([stage, time]): [string, number][] => [
      [`seconds ${stage}`, time],
      [`stages ${stage}`, 1],
    ]),
  ]);
  queue.tally(amounts);
}

/** One attempt at an import job. A model that fails does not stop the others of its archive. */
export async function runImport(tools: Tools, job: Running<QueuedImport>): Promise<Outcome[]> {
  const failed = ({ portfolio, model }: QueuedImport, error: unknown): Outcome => {
    if (!job.signal.aborted) tools.trace(error, { jobId: job.id });
    return { portfolio, model, status: "failed", error: asSheafError(error).toJSON() };
  };
  const outcomes: Outcome[] = [];
  tools.log.info({ jobId: job.id, portfolio: job.data.portfolio, model: job.data.model }, "import started");
  try {
    if (job.isRepeat) await discardDrafts(tools.graph, await listDrafts(tools.graph, job.id));
    for (const data of await requestsOf(tools, job.data)) {
      job.signal.throwIfAborted();
      outcomes.push(await importModel(tools, { ...job, data }).catch((error: unknown) => failed(data, error)));
    }
  } catch (error) {
    outcomes.push(failed(job.data, error));
  }
  const errors = outcomes.flatMap(({ error }) => error ?? []);
  if (job.signal.aborted && errors.length > 0) {
    tools.log.info({ jobId: job.id }, "import handed back");
  } else {
    tally(tools, outcomes);
    for (const { errors: _, ...outcome } of outcomes)
      tools.log[outcome.error ? "warn" : "info"](
        { jobId: job.id, ...outcome },
        outcome.error ? "import failed" : "import done",
      );
  }
  const error = errors.find(isPassing) ?? errors[0];
  if (error) throw new JobFailure(error, outcomes);
  return outcomes;
}
