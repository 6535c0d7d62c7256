import { listSome, plural } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { findRevisionsOfJob, readModelState, type Graph } from "@sheaf/graph";
import { ensureServers } from "@sheaf/local-servers";
import { JobQueue } from "@sheaf/queue";

/**
 * After the end of Neo4j's log was cut off, holds the graph against the queue's record of what was published. A full disk
 * damages only a transaction that never committed, but other damage could lie further back.
 */
export async function reportLostImports(settings: Settings, tell: (line: string) => void, graph: Graph): Promise<void> {
  const queue = await JobQueue.connect((await ensureServers(settings, tell)).redisUrl, settings);
  const { jobs } = await queue.list({ status: "imported" }).finally(() => queue.close());
  const lost: string[] = [];
  for (const job of jobs) {
    const kept = (await findRevisionsOfJob(graph, job, job.id)).map(({ model }) => model);
    for (const { portfolio, model, status, revision } of job.outcomes) {
      if (status !== "imported" || kept.includes(model)) continue;
      const { removedOrder } = await readModelState(graph, { portfolio, model });
      if (removedOrder / 1000 < Date.parse(job.queuedAt)) lost.push(`${portfolio}/${model} (revision ${revision})`);
    }
  }
  tell(
    lost.length === 0
      ? `The graph is open again, and has every revision that the ${plural(jobs.length, "import")} on record published.`
      : `The graph is open again, and lacks ${listSome(lost, 50)}. Unless you removed them, import them again or restore a backup.`,
  );
}
