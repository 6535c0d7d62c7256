// A batch of edges as its statement takes it. The reader packs it for the same reason as it does nodes (packed-nodes.ts).
import { indexIn } from "@sheaf/core";
import type { EdgeRun, Properties } from "@sheaf/model";
import { packPlain } from "./pack-plain.ts";

/** Its end and its starts are indexes in the batch's list of nodes, so each node is sent and found once. */
type EdgeRow = [end: number, starts: number[], properties: Properties, type: EdgeRun["type"]];

export interface EdgeRows<Rows = EdgeRow[]> {
  stepIds: number[];
  rows: Rows;
  /** How many edges the rows make. */
  count: number;
}

/** Only the build's copy of the driver can send these. */
export type PackedEdges = EdgeRows<Uint8Array>;

export function edgeRowsOf(runs: EdgeRun[]): EdgeRows {
  const indexes = new Map<number, number>();
  const indexOf = (stepId: number): number => indexIn(indexes, stepId);
  const rows = runs.map(({ type, starts, end, properties }): EdgeRow => [
    indexOf(end),
    starts.map(indexOf),
    properties,
    type,
  ]);
  return { stepIds: [...indexes.keys()], rows, count: runs.reduce((sum, { starts }) => sum + starts.length, 0) };
}

/** Undefined where the batch holds a value that only the driver can pack. */
export function packEdges(runs: EdgeRun[]): PackedEdges | undefined {
  const { stepIds, rows, count } = edgeRowsOf(runs);
  const packed = packPlain(rows);
  return packed && { stepIds, rows: packed, count };
}
