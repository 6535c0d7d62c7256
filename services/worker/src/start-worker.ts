import { setTimeout as sleep } from "node:timers/promises";
import {
  consume,
  readFloorPlans,
  writeFloorPlans,
  type Consumer,
  type JobView,
  type PlanRequest,
  type QueuedImport,
  type Running,
} from "@sheaf/jobs";

import { prune } from "./prune.ts";
import { runImport } from "./run-import.ts";
import type { Tools } from "./tools.ts";

export interface WorkerOptions {
  concurrency: number;
  /** A service also draws floor plans, prunes, and sits out an outage of Neo4j. A command's own worker only imports. */
  isService: boolean;

  onFinished?: (job: JobView) => void;
}

const PRUNE_SECONDS = 3600;

async function drawPlans(
  { files, readers, limits }: Tools,
  { data: { file }, signal }: Running<PlanRequest>,
): Promise<void> {
  if (await readFloorPlans(files, file)) return;
  await files.withFile(file.sha256, async (path) => {
    for await (const message of readers.run({ kind: "plans", path, entry: file.entry, limits }, signal)) {
      if ("plans" in message) await writeFloorPlans(files, file, message.plans);
    }
  });
}

/** Holds a repeated job until Neo4j answers, so that a long outage does not use up the attempts of the whole queue. */
async function waitForGraph({ graph }: Tools, { signal, report }: Running<QueuedImport>): Promise<void> {
  while (!(await graph.read("RETURN 1").catch(() => undefined))) {
    report({ stage: "retrying", detail: "Waiting for Neo4j." });
    await sleep(1_000, undefined, { signal });
  }
}

/** Prunes, unless some process has done so within the hour. */
export async function pruneWhenDue(tools: Tools): Promise<void> {
  try {
    if (await tools.queue.claimTurn("prune", PRUNE_SECONDS)) tools.log.info(await prune(tools), "pruned");
  } catch (error) {
    tools.log.warn({ error: String(error) }, "pruning failed");
    tools.trace(error);
  }
}

export async function startWorker(
  tools: Tools,
  { concurrency, isService, onFinished }: WorkerOptions,
): Promise<Consumer> {
  const { queue, log } = tools;
  let lastComplaint = 0;
  const onError = ({ message }: Error): void => {
    // While Redis is away, every attempt to reconnect is an error.
    if (Date.now() - lastComplaint > 5_000) log.warn({ error: message }, "the queue reports an error");
    lastComplaint = Date.now();
  };
  async function run(job: Running<QueuedImport>): Promise<unknown> {
    if (isService && job.isRepeat) await waitForGraph(tools, job);
    return runImport(tools, job);
  }
  const imports = await consume<QueuedImport>(queue, "imports", {
    concurrency,
    run,
    onFinished,
    onError,
  });
  if (!isService) return imports;

  const plans = await consume<PlanRequest>(queue, "plans", {
    concurrency: 1,
    run: (job) =>
      drawPlans(tools, job).catch((error: unknown) => {
        tools.trace(error, { jobId: job.id });
        throw error;
      }),
    onError,
  });
  const timer = setInterval(() => void pruneWhenDue(tools), 60_000);
  void pruneWhenDue(tools);
  return {
    isAlive: () => imports.isAlive() && plans.isAlive(),
    async stop(graceSeconds) {
      clearInterval(timer);
      await Promise.all([imports.stop(graceSeconds), plans.stop(0)]);
    },
  };
}
