import {
  asSheafError,
  checkName,
  isTransient,
  plural,
  SheafError,
  type ErrorReport,
  type Outcome,
  type Source,
} from "@sheaf/core";
import {
  discardDrafts,
  eventOfFailure,
  writeEvent,
  findRevisionsOfJob,
  listDrafts,
  markFailedUpload,
  readModelState,
} from "@sheaf/graph";
import { listEntries } from "@sheaf/ifc";
import { JobFailure, type Payload, type RunningJob } from "@sheaf/queue";
import type { JobServices } from "../services.ts";
import { importModel, outcomeOf } from "./import-model.ts";

type Request = Payload<"import">;

/** An archive that holds several models becomes one request for each, named `archive/entry`. */
async function requestsOf({ limits }: JobServices, request: Request, file: Source, path: string): Promise<Request[]> {
  const entries = await listEntries(path, limits, file.encoding);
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

/** Lends a job's requests. Its file is fetched once for all of them, and not at all where the model has that very file. */
async function withRequests(
  services: JobServices,
  request: Request,
  work: (requests: Request[]) => Promise<void>,
): Promise<void> {
  const { files, graph } = services;
  const { file } = request;
  if (!file || file.entry !== undefined) return work([request]);
  const current = files.isRemote ? (await readModelState(graph, request)).current : null;
  if (current?.sha256 === file.sha256 && !current.entry) return work([request]);
  return files.withFile(file.sha256, async (path) => work(await requestsOf(services, request, file, path)));
}

/**
 * A share sheet is checked against the file that the model has by then, so jobs that have to do with one keep their order.
 * Files alone may overtake each other, since the later simply wins.
 */
export async function mustWaitItsTurn({ queue }: JobServices, request: Request): Promise<boolean> {
  const earlier = await queue.importsBefore(request, request.order);
  return earlier.some(
    ({ payload, hasEnded }) => !hasEnded && (payload.sheet !== undefined || request.sheet !== undefined),
  );
}

/** Records a job's failures, and notes them on their models, so that each answer from those can warn. Safe to repeat. */
export async function markFailures(
  { graph }: Pick<JobServices, "graph">,
  { id, data: request }: { id: string; data: Request },
  outcomes: Outcome[],
): Promise<void> {
  const job = { id, retries: request.retries };
  // These leave the model as its owner last sent it.
  const marksNothing = request.refreshes ?? request.basedOn !== undefined;
  for (const { portfolio, model, error } of outcomes) {
    if (!error || error.code === "CANCELLED") continue;
    const key = { portfolio, model };
    if (marksNothing) await writeEvent(graph, eventOfFailure(key, error, job));
    else
      await markFailedUpload(graph, key, { part: request.file ? "File" : "Sheet", order: request.order, error, job });
  }
}

/** What a job has published stays imported, whatever failed after that. */
async function creditPublished(
  { graph }: JobServices,
  job: RunningJob<"import">,
  outcomes: Outcome[],
): Promise<Outcome[]> {
  const published = await findRevisionsOfJob(graph, job.data, job.id).catch(() => []);
  return outcomes.map((outcome) => {
    const { portfolio, model, status } = outcome;
    const found = published.find((one) => one.model === model);
    return found && status !== "imported" ? outcomeOf({ portfolio, model }, "imported", found.revision) : outcome;
  });
}

async function importAll(services: JobServices, job: RunningJob<"import">): Promise<Outcome[]> {
  const failed = ({ portfolio, model }: Request, error: unknown): Outcome => {
    if (!job.signal.aborted) services.trace(error, { jobId: job.id });
    return { portfolio, model, status: "failed", error: asSheafError(error).toJSON() };
  };
  const outcomes: Outcome[] = [];
  try {
    if (job.isRepeat) await discardDrafts(services.graph, await listDrafts(services.graph, job.id));
    await withRequests(services, job.data, async (requests) => {
      for (const data of requests) {
        job.signal.throwIfAborted();
        outcomes.push(await importModel(services, { ...job, data }).catch((error: unknown) => failed(data, error)));
      }
    });
  } catch (error) {
    outcomes.push(failed(job.data, error));
  }
  return job.isRepeat ? creditPublished(services, job, outcomes) : outcomes;
}

/** Gives a job's error. That of an archive names its entry, and says what became of the others. */
function errorOfJob({ model }: Request, outcomes: Outcome[]): ErrorReport | undefined {
  const failed = outcomes.filter(({ error }) => error);
  const chosen = failed.find(({ error }) => error && isTransient(error)) ?? failed[0];
  if (!chosen?.error || chosen.model === model) return chosen?.error;
  const taken = outcomes.length - failed.length;
  const counts = `Of the archive's ${plural(outcomes.length, "model")}, ${taken} ${taken === 1 ? "is" : "are"} imported and ${failed.length} failed.`;
  return { ...chosen.error, message: `${counts} "${chosen.model.slice(model.length + 1)}": ${chosen.error.message}` };
}

/** Makes one attempt at an import job. A model that fails does not stop the others of its archive. */
export async function runImportJob(services: JobServices, job: RunningJob<"import">): Promise<Outcome[]> {
  const { log } = services;
  log.info({ jobId: job.id, portfolio: job.data.portfolio, model: job.data.model }, "import started");
  const outcomes = await importAll(services, job);
  const error = errorOfJob(job.data, outcomes);
  if (error && job.signal.aborted) {
    log.info({ jobId: job.id }, "import stopped");
    throw new JobFailure(error, outcomes);
  }
  count(services, outcomes);
  for (const { errors: _, ...outcome } of outcomes) {
    if (outcome.error) log.warn({ jobId: job.id, ...outcome }, "import failed");
    else log.info({ jobId: job.id, ...outcome }, "import done");
  }
  if (!error) return outcomes;
  // With Neo4j away this fails too, and pruning makes up for it.
  if (!isTransient(error) || job.isLastAttempt) await markFailures(services, job, outcomes).catch(services.trace);
  throw new JobFailure(error, outcomes);
}
