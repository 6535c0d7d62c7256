// What passes between a reader's process and its parent.
import type { ErrorReport, Limits, Progress } from "@sheaf/core";
import type { EdgeRun, NodeBatch, NodeChange } from "@sheaf/model";

export type Batch = { nodes: NodeBatch } | { change: NodeChange } | { edges: EdgeRun[] };

/** What a task sends while it runs. */
export type Update = Batch | { progress: Progress };

/** Resolves once the receiver has room for more. */
export type Emit = (update: Update) => Promise<void>;

/** A task's last message is its result, or an error. */
export type Message = Update | { result: unknown } | { error: ErrorReport; trace: string };

export interface Call {
  task: string;
  input: unknown;
}

/** The parent sends this for each batch that it has taken, so that the reader runs only a little ahead of Neo4j. */
export const TAKEN = "taken";

/** What a reader does before its first task. It gets this as JSON, in its one argument. */
export interface WarmUp {
  withParser?: boolean;
  /** A local file that it will probably be asked to read, once that is stored and queued. */
  expected?: { path: string; limits: Limits };
}
