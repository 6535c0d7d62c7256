import { setTimeout as sleep } from "node:timers/promises";
import { withAllRights, type Outcome } from "@sheaf/core";
import { rehearseImport } from "@sheaf/graph";
import {
  consume,
  JOB_KIND_NAMES,
  JOB_KINDS,
  type Consumer,
  type JobKind,
  type JobView,
  type RunningJob,
} from "@sheaf/queue";
import { pruneWhenDue } from "./prune.ts";
import { actingFor, type JobServices } from "../services.ts";
import { JOB_HANDLERS } from "./handlers.ts";
import { catchUpSearchTexts } from "./search-texts.ts";

export interface WorkerOptions {
  /** How many imports run at once. Follow-up jobs run one at a time. */
  concurrency: number;
  /** A service takes every kind of job, prunes, and sits out an outage of Neo4j. A command's own worker takes only `kinds`. */
  kinds?: JobKind[];
  onFinished?: (job: JobView) => void;
  /** This is called with the errors from which the worker tries to recover by itself. */
  onQueueError?: (error: Error) => void;
}

const COMPLAINT_MILLISECONDS = 5_000;

/** Holds a repeated job until Neo4j answers, so that a long outage does not use up the attempts of the whole queue. */
async function waitForGraph({ graph }: JobServices, { signal, report }: RunningJob<JobKind>): Promise<void> {
  for (;;) {
    try {
      return await graph.ping();
    } catch {
      report({ stage: "retrying", detail: "Waiting for Neo4j." });
      await sleep(1_000, undefined, { signal });
    }
  }
}

export async function startWorker(
  services: JobServices,
  { concurrency, kinds, onFinished, onQueueError }: WorkerOptions,
): Promise<Consumer> {
  const isService = kinds === undefined;
  let lastComplaint = 0;
  function onError(error: Error): void {
    onQueueError?.(error);
    // While Redis is away, every attempt to reconnect is an error.
    if (Date.now() - lastComplaint > COMPLAINT_MILLISECONDS)
      services.log.warn({ error: error.message }, "the queue reports an error");
    lastComplaint = Date.now();
  }
  function consumeKind<Kind extends JobKind>(kind: Kind): Promise<Consumer> {
    async function run(job: RunningJob<Kind>): Promise<Outcome[]> {
      if (isService && job.isRepeat) await waitForGraph(services, job);
      return JOB_HANDLERS[kind].run(actingFor(services, withAllRights(job.data.actor ?? null)), job);
    }
    return consume(services.queue, kind, {
      concurrency: JOB_KINDS[kind].isFollowUp ? 1 : concurrency,
      run,
      mustWait: async (payload) => (await JOB_HANDLERS[kind].mustWait?.(services, payload)) ?? false,
      onFinished,
      onError,
    });
  }
  const consumers = new Map<JobKind, Consumer>();
  for (const kind of kinds ?? JOB_KIND_NAMES) consumers.set(kind, await consumeKind(kind));

  const stopping = new AbortController();
  function tidyUp(): void {
    void pruneWhenDue(services);
    void catchUpSearchTexts(services, stopping.signal);
  }
  const timer = isService ? setInterval(tidyUp, 60_000) : undefined;
  if (isService) void pruneWhenDue(services);
  // A command has its file at once, and would gain nothing.
  if (isService) void rehearseImport(services.graph.access, stopping.signal);
  return {
    isAlive: () => [...consumers.values()].every((consumer) => consumer.isAlive()),
    async stop(graceSeconds) {
      clearInterval(timer);
      stopping.abort();
      await Promise.all(
        [...consumers].map(([kind, consumer]) => consumer.stop(JOB_KINDS[kind].isFollowUp ? 0 : graceSeconds)),
      );
    },
  };
}
