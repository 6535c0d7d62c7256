import type { ErrorReport } from "./errors.ts";
import type { FactsSummary } from "./facts.ts";
import type { Finding, FindingCounts } from "./findings.ts";
import type { ModelKey } from "./model-key.ts";
import { plural } from "./text.ts";
import type { Warning } from "./warnings.ts";

/** An import ends as `imported` or `unchanged`, and any other kind of job as `done`. */
export const JOB_STATUSES = ["queued", "running", "imported", "unchanged", "failed", "done"] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export const PRIORITIES = ["high", "normal", "low"] as const;
export type Priority = (typeof PRIORITIES)[number];

const MAX_NORMAL_BATCH = 10;

/** Gives the priority of files that are sent together, unless the user names one. */
export const priorityOfBatch = (files: number): Priority => (files > MAX_NORMAL_BATCH ? "low" : "normal");

/** A file in the file store. */
export interface Source {
  sha256: string;
  fileName: string;
  /** The name of the model, in an archive that holds several. */
  entry?: string;
  /** The code page of its text that is not Unicode, where the user has named one. */
  encoding?: string;
}

export interface Progress {
  stage:
    | "storing"
    | "queued"
    | "unpacking"
    | "sifting"
    | "writing"
    | "weighing"
    | "linking"
    | "publishing"
    | "clearing"
    | "retrying";
  /** The progress from 0 to 1. It is absent if the stage's size is not known. */
  fraction?: number;
  detail?: string;
}

/** What an import reports of the links between a building's models. */
export interface BuildingSummary {
  name: string;
  models: number;
  /** The distribution elements that are in a known space. */
  located: number;
  /** The spaces that repeat another model's. */
  repeats: number;
  /** The elements that do. A job that an earlier release ran lacks this count. */
  repeatedElements?: number;
  warnings: Warning[];
}

/** How the import of one model ended, or a job of a fact sheet, whose `model` is empty. */
export interface Outcome extends ModelKey {
  status: "imported" | "unchanged" | "failed" | "done";
  facts?: FactsSummary;
  revision?: number;
  /** A later upload of this model was published first, and stays current. */
  superseded?: boolean;
  /** The file store had lost a part of this revision, and this import has stored it again. */
  repaired?: boolean;
  objects?: number;
  groups?: number;
  findings?: FindingCounts;
  /** The first few of the findings that are errors. */
  errors?: Finding[];
  /** The first few findings that say what a share sheet may have got wrong. */
  notices?: Finding[];
  sheetZones?: string[];
  /** The systems that only the share sheet names. */
  sheetSystems?: string[];
  /** How many of the groups are systems that only properties name. */
  propertySystems?: number;
  /** How many of the file's assignments to zones the share sheet has no row for. They stay. */
  keptFromFile?: number;
  building?: BuildingSummary;
  /** How long each stage took. */
  seconds?: Record<string, number>;
  error?: ErrorReport;
}

/** What an import's summary says of `keptFromFile`. */
export function keptFromFileNote(count: number): string {
  return `The file makes ${plural(count, "assignment")} that the sheet has no row for, and ${count === 1 ? "it stays" : "they stay"}. To remove one, give it a row with the share none.`;
}

/** What an import's summary says of its building. */
export function buildingNote({
  name,
  models,
  located,
  repeats,
  repeatedElements = 0,
}: Omit<BuildingSummary, "warnings">): string {
  const counts = [
    ...(repeats > 0 ? [plural(repeats, "repeated room")] : []),
    ...(repeatedElements > 0 ? [plural(repeatedElements, "repeated element")] : []),
  ];
  const repeated = counts.length > 0 ? `, ${counts.join(" and ")} counted once` : "";
  return `The building "${name}" has ${plural(models, "model")}: ${plural(located, "element")} located in rooms${repeated}.`;
}

export const SUPERSEDED_NOTE = "A later upload of this model stays current, so this one was not read.";
