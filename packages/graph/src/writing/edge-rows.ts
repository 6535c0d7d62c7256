import { indexIn } from "@sheaf/core";
import type { EdgeRun, Properties } from "@sheaf/model";

/** Its end and its starts are indexes in the batch's list of nodes, so each node is sent and found once. */
type EdgeRow = [end: number, starts: number[], properties: Properties, type: EdgeRun["type"]];

/** A batch of edges, as its statement takes it. */
export interface EdgeRows {
  stepIds: number[];
  rows: EdgeRow[];
  /** How many edges the rows make. */
  count: number;
}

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
