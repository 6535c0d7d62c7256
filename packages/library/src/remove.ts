import type { ModelKey } from "@sheaf/core";
import { removeModel } from "@sheaf/graph";
import type { GraphServices } from "./graph-services.ts";

/** Deletes a model with all its revisions. */
export function remove({ graph }: GraphServices, key: ModelKey): Promise<void> {
  return removeModel(graph, key);
}
