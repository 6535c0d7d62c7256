import type { ErrorReport } from "./errors.ts";
import type { Finding, FindingCounts } from "./findings.ts";
import type { EdgeType, Properties } from "./model.ts";
import { checkName } from "./names.ts";

export interface ModelKey {
  portfolio: string;
  model: string;
}

export function modelKey(portfolio: string, model: string): ModelKey {
  return { portfolio: checkName("portfolio", portfolio), model: checkName("model", model) };
}

export const JOB_STATUSES = ["queued", "running", "imported", "unchanged", "failed"] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

/** A file in the file store. */
export interface Source {
  sha256: string;
  fileName: string;
  /** Which model of an archive that holds several. */
  entry?: string;
}

/** Nodes on their way to the graph. What many of them share travels once. */
export interface NodeBatch {
  labels: (readonly string[])[];
  sets: Properties[];
  /** Step id, place in `labels`, the node's own values, and places in `sets`; no two of these share a key. */
  nodes: [number, number, Properties, number[]][];
}

/** Edges of one type, in runs that share their end and their values. */
export interface EdgeBatch {
  type: EdgeType | "MEMBER_OF";
  runs: { starts: number[]; end: number; properties: Properties }[];
}

/** A numeric property, which a rollup can add up. */
export interface Measure {
  name: string;
  /** Empty for a plain number. */
  unit: string;
  objects: number;
}

/** What reading a file finds out besides its nodes and edges. */
export interface RevisionFacts {
  schema: string;
  objects: number;
  groups: number;
  memberships: number;
  findings: Finding[];
  measures: Measure[];
  /** The zones that only the share sheet names. */
  sheetZones: string[];
}

export interface Progress {
  stage:
    "storing" | "queued" | "unpacking" | "sifting" | "writing" | "weighing" | "publishing" | "clearing" | "retrying";
  /** From 0 to 1, where the stage's size is known. */
  fraction?: number;
  detail?: string;
}

/** How the import of one model ended. */
export interface Outcome extends ModelKey {
  status: "imported" | "unchanged" | "failed";
  revision?: number;
  /** A later upload of this model was published first, and stays current. */
  superseded?: boolean;
  objects?: number;
  groups?: number;
  findings?: FindingCounts;
  /** The first few of the findings that are errors. */
  errors?: Finding[];
  sheetZones?: string[];
  /** How long each stage took. */
  seconds?: Record<string, number>;
  error?: ErrorReport;
}

/** Raise this whenever the same file and sheet would give another graph: the next import then reads each file again. */
export const READER_VERSION = 1;

/** One storey's spaces as outlines, in metres, with x to the east and y to the north. */
export interface FloorPlan {
  /** Null for the spaces that are on no storey. */
  stepId: number | null;
  name: string | null;
  elevation: number | null;
  spaces: { stepId: number; footprint: number | null; rings: [number, number][][] }[];
}
