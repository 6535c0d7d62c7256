import { asSheafError, checkName, isTransient, SheafError, type Outcome } from "@sheaf/core";
import { discardDrafts, listDrafts } from "@sheaf/graph";
import { JobFailure, type Payload, type RunningJob } from "@sheaf/queue";
import type { JobServices } from "../services.ts";
import { importModel } from "./import-model.ts";

/** An archive that holds several models becomes one request for each, named `archive/entry`. */
async function requestsOf({ files, limits }: JobServices, request: Payload<"import">): Promise<Payload<"import">[]> {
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

function count({ queue: { counters } }: JobServices, outcomes: Outcome[]): void {
  for (const { status, error, seconds = {} } of outcomes) {
    counters.add(error ? `failures ${error.code}` : `imports ${status}`);
    for (const [stage, time] of Object.entries(seconds)) {
      counters.add(`seconds ${stage}`, time);
      counters.add(`stages ${stage}`);
    }
  }
}

/** One attempt at an import job. A model that fails does not stop the others of its archive. */
export async function runImportJob(services: JobServices, job: RunningJob<"import">): Promise<Outcome[]> {
  const failed = ({ portfolio, model }: Payload<"import">, error: unknown): Outcome => {
    if (!job.signal.aborted) services.trace(error, { jobId: job.id });
    return { portfolio, model, status: "failed", error: asSheafError(error).toJSON() };
  };
  const outcomes: Outcome[] = [];
  services.log.info({ jobId: job.id, portfolio: job.data.portfolio, model: job.data.model }, "import started");
  try {
    if (job.isRepeat) await discardDrafts(services.graph, await listDrafts(services.graph, job.id));
    for (const data of await requestsOf(services, job.data)) {
      job.signal.throwIfAborted();
      outcomes.push(await importModel(services, { ...job, data }).catch((error: unknown) => failed(data, error)));
    }
  } catch (error) {
    outcomes.push(failed(job.data, error));
  }
  const errors = outcomes.flatMap(({ error }) => error ?? []);
  if (job.signal.aborted && errors.length > 0) {
    services.log.info({ jobId: job.id }, "import handed back");
  } else {
    count(services, outcomes);
    for (const { errors: _, ...outcome } of outcomes)
      services.log[outcome.error ? "warn" : "info"](
        { jobId: job.id, ...outcome },
        outcome.error ? "import failed" : "import done",
      );
  }
  const error = errors.find(isTransient) ?? errors[0];
  if (error) throw new JobFailure(error, outcomes);
  return outcomes;
}
