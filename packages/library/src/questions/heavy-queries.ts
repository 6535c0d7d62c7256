// A few questions about a large portfolio would take all of Neo4j's cores and memory, so they take turns.
import { isLargeScope, type Scope } from "@sheaf/graph";
import pLimit, { type LimitFunction } from "p-limit";
import type { GraphServices } from "../connection/graph-services.ts";

const limits = new WeakMap<object, LimitFunction>();

/** Runs a light question at once, and a heavy one when fewer than `SHEAF_HEAVY_QUERIES` others of this connection run. */
export async function inTurn<T>({ graph, settings }: GraphServices, scope: Scope, work: () => Promise<T>): Promise<T> {
  if (!(await isLargeScope(graph, scope))) return work();
  const limit = limits.get(graph.access) ?? pLimit(settings.heavyQueries);
  limits.set(graph.access, limit);
  return limit(work);
}
