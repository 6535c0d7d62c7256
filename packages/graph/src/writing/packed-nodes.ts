// Nodes that their reader has put into the form of Neo4j's protocol. The process that sends them then only copies bytes,
// where it would otherwise rebuild a hundred thousand values for each batch, pack them and collect them as garbage.
import type { NodeBatch } from "@sheaf/model";
import { packPlain } from "./pack-plain.ts";

/** Only the build's copy of the driver can send these. */
export interface PackedNodes {
  stepIds: number[];
  labels: NodeBatch["labels"];
  sets: Uint8Array;
  nodes: Uint8Array;
}

/** Undefined where the batch holds a value that only the driver can pack. */
export function packNodes(batch: NodeBatch): PackedNodes | undefined {
  const sets = packPlain(batch.sets);
  const nodes = packPlain(batch.nodes);
  return sets && nodes && { stepIds: batch.nodes.map(([stepId]) => stepId), labels: batch.labels, sets, nodes };
}
