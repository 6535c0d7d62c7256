import type { ModelKey, Priority, Source } from "@sheaf/core";

/** What a user asks for. What it leaves out stays as the model has it. */
export interface ImportRequest extends ModelKey {
  file?: Source;
  /** Null removes the model's share sheet. */
  sheet?: Source | null;
  /** Null makes the model a building by itself. */
  building?: string | null;
  force?: boolean;
  /** The number of the earlier revision whose file and sheet these are. */
  restores?: number;
  /** The snapshot of the revision that `restores` names. */
  snapshot?: string;
  /** The removed model whose history the new revision goes on with, and the names that it had before its last. */
  revives?: { id: string; formerNames: string[]; leases?: string | null };
  /** The revision from which the sheet was edited. The job is refused if that is no longer current. */
  basedOn?: number;
  /** How the edited or restored sheet renames the current units, as JSON. Their leases go with them. */
  renamings?: string;
  /** Reads the stored file and sheet again, if an older reader made the current revision. */
  refreshes?: true;
  /** The folder whose import found the file, which `--mirror` goes by. */
  folder?: string;
}

/** Asks for the outlines of a stored file's spaces. Jobs of format 1 name no model. */
export interface FloorPlansRequest extends Partial<ModelKey> {
  file: Source;
}

/** Sets or removes one of a portfolio's fact sheets. */
export interface FactsRequest extends Partial<ModelKey> {
  portfolio: string;
  name: string;
  /** Null removes the sheet. */
  sheet: Source | null;
  /** The hash of the sheet from which this one was edited, or null if there was none. The job is refused if it is another by then. */
  editedFrom?: string | null;
}

/** What each kind of job is asked to do. Jobs outlive releases, so these may only gain optional fields. */
export interface JobRequests {
  import: ImportRequest;
  "floor-plans": FloorPlansRequest;
  facts: FactsRequest;
}

export type JobKind = keyof JobRequests;

/** A request as Redis holds it. `order` is its sequence number among all requests: of two for one model, the higher wins. */
export type Payload<Kind extends JobKind = JobKind> = JobRequests[Kind] & {
  version: number;
  order: number;
  /** A job from before there were priorities has none, and goes before all that have one. */
  priority?: Priority;
  /** Counts how often a worker took the job only to find that it must wait for an earlier one. */
  waits?: number;
  /** Who sent it, or last retried it. A job from before format 5 names nobody. */
  actor?: string | null;
  /** Counts how often someone has retried it. */
  retries?: number;
};

interface JobKindEntry {
  /** The name of the kind's BullMQ queue. Waiting jobs are found by this name, so it never changes. */
  queueName: string;
  /** The newest format of the kind's payload. */
  version: number;
  /** A follow-up job is one that Sheaf queues by itself. Services run it, and `sheaf jobs` hides it unless it has failed. */
  isFollowUp: boolean;
}

/**
 * The kinds of job. An entry here is all that `jobs`, `retry`, `prune` and the metrics need. The compiler then asks for
 * the function that runs it, in packages/ingest/src/jobs/handlers.ts.
 */
export const JOB_KINDS: Record<JobKind, JobKindEntry> = {
  import: { queueName: "imports", version: 1, isFollowUp: false },
  "floor-plans": { queueName: "plans", version: 1, isFollowUp: true },
  facts: { queueName: "facts", version: 1, isFollowUp: false },
};

export const JOB_KIND_NAMES = Object.keys(JOB_KINDS) as JobKind[];

/** The stored files that a job needs. A request names them as `file` and `sheet`. */
export function sourcesOfJob({ file, sheet }: { file?: Source; sheet?: Source | null }): Source[] {
  return [file, sheet].flatMap((source) => source ?? []);
}
