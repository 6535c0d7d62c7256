import { existsSync } from "node:fs";
import { join } from "node:path";
import { asSheafError, SheafError, type ModelKey } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { findRevisionsOfJob, readModelState, type Graph } from "@sheaf/graph";
import { ensureServers, repairNeo4j, serverStates } from "@sheaf/local-servers";
import { JobQueue, type JobView } from "@sheaf/queue";
import type { RepairResult } from "../public/types.ts";
import { connectGraph } from "./connect-graph.ts";

type Tell = (line: string) => void;

async function wasRemovedSince(graph: Graph, key: ModelKey, job: JobView): Promise<boolean> {
  const { removedOrder } = await readModelState(graph, key);
  // A sequence number is a time in microseconds.
  return removedOrder / 1000 >= Date.parse(job.queuedAt);
}

/** A full disk damages only a transaction that never committed, but other damage could lie further back. */
async function findLostImports(graph: Graph, jobs: JobView[]): Promise<RepairResult["lostImports"]> {
  const lost: RepairResult["lostImports"] = [];
  for (const job of jobs) {
    const kept = (await findRevisionsOfJob(graph, job, job.id)).map(({ model }) => model);
    for (const { portfolio, model, status, revision } of job.outcomes) {
      if (status !== "imported" || revision === undefined || kept.includes(model)) continue;
      if (!(await wasRemovedSince(graph, { portfolio, model }, job))) lost.push({ portfolio, model, revision });
    }
  }
  return lost;
}

/** Neo4j can run on without its database. Connecting restarts such a server, and leaves it stopped if its log is damaged. */
async function stopNeo4jIfDamaged(settings: Settings, tell: Tell): Promise<void> {
  const { states, servers } = serverStates(settings);
  if (!states.some(({ name, state }) => name === "neo4j" && state === "running")) return;
  try {
    await (await connectGraph(settings, tell, servers)).graph.close();
  } catch (error) {
    if (asSheafError(error).code !== "NEEDS_REPAIR") throw error;
  }
}

/**
 * Cuts a damaged end off the local Neo4j's transaction log, then compares the graph with the imports that the queue has on
 * record. A whole log is left alone, so it is safe to repeat.
 */
export async function repairGraph(settings: Settings, tell: Tell): Promise<RepairResult> {
  if (settings.neo4jUri) {
    throw new SheafError(
      "REFUSED",
      'Sheaf repairs only its local Neo4j, and NEO4J_URI names another. For that one, see "After a full disk" in docs/running.md.',
    );
  }
  if (!existsSync(join(settings.home, "neo4j", "data")))
    throw new SheafError("NOT_FOUND", `${settings.home} holds no local Neo4j to repair. Check SHEAF_HOME.`);
  await stopNeo4jIfDamaged(settings, tell);
  const logCopy = (await repairNeo4j(settings, tell)) ?? null;
  const servers = await ensureServers(settings, tell);
  const queue = await JobQueue.connect(servers.redisUrl, settings);
  const { jobs } = await queue.list({ status: "imported" }).finally(() => queue.close());
  const { graph } = await connectGraph(settings, tell, servers);
  const lostImports = await findLostImports(graph, jobs).finally(() => graph.close());
  return { logCopy, checkedImports: jobs.length, lostImports };
}
