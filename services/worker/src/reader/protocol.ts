import type {
  EdgeBatch,
  ErrorReport,
  FloorPlan,
  Limits,
  ModelKey,
  NodeBatch,
  Progress,
  RevisionFacts,
} from "@sheaf/model";

interface Input {
  path: string;
  entry?: string;
  limits: Limits;
}

/** Reads a file into batches for the graph; with `factsOnly`, into its findings and counts alone. */
export interface GraphTask extends Input {
  kind: "graph";
  key: ModelKey;
  /** A stored sheet's bad rows are findings; a new one's refuse it. */
  sheet?: { path: string; isNew: boolean };
  factsOnly?: boolean;
}

export type Task = GraphTask | (Input & { kind: "plans" });

/** What the reader sends. A task's last message is its facts, its plans, or an error. */
export type Message =
  | { progress: Progress }
  | { nodes: NodeBatch }
  | { edges: EdgeBatch }
  | { facts: RevisionFacts; snapshot: string }
  | { plans: FloorPlan[] }
  | { error: ErrorReport; trace: string };

/** The parent sends this for each batch that it has taken, so that the reader runs only a little ahead of Neo4j. */
export const TAKEN = "taken";
export const isBatch = (message: Message): boolean => "nodes" in message || "edges" in message;
