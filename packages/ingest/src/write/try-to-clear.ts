import type { ModelKey } from "@sheaf/core";
import { clearLeftovers } from "@sheaf/graph";
import type { JobServices } from "../services.ts";

/** Clears the nodes that no answer uses any more. If that fails, they harm nothing, and pruning clears them later. */
export async function tryToClear({ graph, log, trace }: JobServices, key: ModelKey): Promise<void> {
  try {
    await clearLeftovers(graph, key);
  } catch (error) {
    log.warn({ ...key, error: String(error) }, "old nodes could not be cleared yet");
    trace(error);
  }
}
