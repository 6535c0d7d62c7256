import { asSheafError } from "@sheaf/core";
import { JOB_KIND_NAMES } from "@sheaf/queue";
import type { Services } from "./services.ts";

/** `ok` for each server that answers, else the code of its fault. */
export async function checkHealth({
  graph,
  queue,
}: Services): Promise<{ neo4j: string; redis: string; isReady: boolean }> {
  const stateOf = (ping: Promise<void>): Promise<string> =>
    ping.then(
      () => "ok",
      (error: unknown) => asSheafError(error).code,
    );
  const [neo4j, redis] = await Promise.all([stateOf(graph.ping()), stateOf(queue.ping())]);
  return { neo4j, redis, isReady: neo4j === "ok" && redis === "ok" };
}

export interface JobMetrics {
  jobs: { kind: string; state: string; count: number }[];
  /** What all workers have counted, such as the seconds (`name`) of a stage (`label`). */
  counters: { name: string; label: string; amount: number }[];
}

export async function readJobMetrics({ queue }: Services): Promise<JobMetrics> {
  const jobs: JobMetrics["jobs"] = [];
  for (const kind of JOB_KIND_NAMES) {
    for (const [state, count] of Object.entries(await queue.counts(kind))) jobs.push({ kind, state, count });
  }
  const counters = Object.entries(await queue.counters.read()).map(([key, amount]) => {
    const [name = "", label = ""] = key.split(" ");
    return { name, label, amount: Number(amount) };
  });
  return { jobs, counters };
}
