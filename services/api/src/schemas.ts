// The shapes that several routes share. Those with an id are named in the API's description, and so in the page's types.
import {
  JOB_STATUSES,
  modelKey,
  segmentToName,
  valueTypeOf,
  type Column,
  type ModelKey,
  type ValueType,
} from "@sheaf/core";
import { CONTENT_TYPES, JOB_KIND_NAMES } from "@sheaf/library";
import { z } from "zod";

export const MODEL_ROUTE = "/api/portfolios/:portfolio/models/:model";
export const modelParams = z.object({
  portfolio: z.string(),
  model: z.string().describe("The model's name, with any slash written %2F. The names . and .. are written ~. and ~.."),
});
export const keyOf = ({ portfolio, model }: ModelKey): ModelKey =>
  modelKey(segmentToName(portfolio), segmentToName(model));
export const revisionNumber = z.coerce.number().int().min(1);

const errorReport = z.object({ code: z.string(), message: z.string() }).meta({ id: "ErrorReport" });
export const failure = {
  default: z.object({ error: errorReport }).describe("An error, with one of the command's codes"),
};

export const warningsSchema = z.array(z.object({ code: z.string(), message: z.string() }));

export const accepted = {
  202: z.object({ id: z.string(), status: z.literal("queued") }).describe("The job, and any file, is safely stored"),
  ...failure,
};

const outcome = z
  .object({
    portfolio: z.string(),
    model: z.string(),
    status: z.enum(["imported", "unchanged", "failed", "done"]),
    facts: z
      .object({
        sheet: z.string(),
        isRemoved: z.boolean(),
        superseded: z.boolean().optional(),
        rows: z.number(),
        keys: z.array(z.string()),
        buildings: z.number().describe("How many buildings its rows pick"),
        objects: z.number().describe("How many objects its rows pick"),
        idleRows: z.array(z.number()).describe("The numbers of the rows that pick nothing"),
        idleExamples: z.array(z.string()),
        unknownUses: z.array(z.string()).describe("The uses that no word list knows, and that count as usable"),
        ownUses: z
          .array(z.string())
          .describe("The words that mean one of Sheaf's uses, and are added up apart from it"),
        replacedRows: z.number().optional().describe("How many rows the sheet of this name had before"),
        statedKeys: z.array(z.string()).describe("The keys for which some object keeps its file's value"),
        guess: z.string().optional().describe("How its text was decoded, if that is a guess"),
      })
      .optional()
      .describe("Given by the job of a fact sheet"),
    revision: z.number().optional(),
    superseded: z.boolean().optional().describe("A later upload was published first, and stays current"),
    repaired: z.boolean().optional().describe("The file store had lost a part of this revision, and has it again"),
    objects: z.number().optional(),
    groups: z.number().optional(),
    findings: z.object({ total: z.number(), errors: z.number(), warnings: z.number() }).optional(),
    errors: z.array(errorReport).optional().describe("The first few of the findings that are errors"),
    notices: z
      .array(errorReport)
      .optional()
      .describe("The first few findings that say what a share sheet may have got wrong"),
    sheetZones: z.array(z.string()).optional().describe("The zones that only the share sheet names"),
    sheetSystems: z.array(z.string()).optional().describe("The systems that only the share sheet names"),
    propertySystems: z.number().optional().describe("How many of the groups are systems that only properties name"),
    keptFromFile: z
      .number()
      .optional()
      .describe("How many of the file's assignments to zones the sheet has no row for. They stay"),
    building: z
      .object({
        name: z.string(),
        models: z.number(),
        located: z.number().describe("The distribution elements that are in a known space"),
        repeats: z.number().describe("The spaces that repeat another model's"),
        repeatedElements: z.number().optional().describe("The elements that repeat another model's"),
        warnings: warningsSchema,
      })
      .optional()
      .describe("Given where the model's building was linked anew"),
    seconds: z.record(z.string(), z.number()).optional().describe("How long each stage took"),
    error: errorReport.optional(),
  })
  .meta({ id: "Outcome" });

export const jobSchema = z
  .object({
    id: z.string(),
    status: z.enum(JOB_STATUSES),
    portfolio: z.string(),
    model: z.string(),
    fileName: z.string().nullable(),
    progress: z
      .object({ stage: z.string(), fraction: z.number().optional(), detail: z.string().optional() })
      .nullable(),
    error: errorReport.nullable(),
    outcomes: z.array(outcome).describe("One for each model, once the job has ended"),
    attempts: z.number(),
    queuedAt: z.string(),
    finishedAt: z.string().nullable(),
    kind: z.enum(JOB_KIND_NAMES),
    actor: z.string().nullable().describe("Who sent it, or last retried it"),
  })
  .meta({ id: "Job", description: "The job" });

/** How every list of rows is asked for. */
export const tableOptions = {
  format: z
    .enum(["json", "csv", "xlsx", "parquet", "answer"])
    .default("json")
    .describe("The format answer is JSON with the warnings, uncut, beside the rows"),
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .optional()
    .describe("At most this many rows; all unless given. A Link header then leads to the next page"),
  offset: z.coerce.number().int().min(0).default(0).describe("Skip this many rows"),
};
export type TableOptions = z.infer<z.ZodObject<typeof tableOptions>>;

const CELLS: Record<ValueType, z.ZodType> = {
  string: z.string(),
  "string | null": z.string().nullable(),
  "string[]": z.array(z.string()),
  unknown: z.unknown(),
  "number[]": z.array(z.number()),
  number: z.number(),
  "number | null": z.number().nullable(),
  boolean: z.boolean(),
  "string | number | null": z.union([z.string(), z.number()]).nullable(),
};

export function rowOf(columns: Column[], { hasMore = false } = {}): z.ZodType {
  const cells = columns.map((column) => {
    const cell = CELLS[valueTypeOf(column)];
    return [column.name, column.description ? cell.describe(column.description) : cell];
  });
  return (hasMore ? z.looseObject : z.object)(Object.fromEntries(cells) as Record<string, z.ZodType>);
}

const bytes = z.string().meta({ format: "binary" });

export const ANSWER_TYPE = "application/vnd.sheaf.answer+json";
const answerSchema = z
  .object({
    count: z.number().describe("How many rows there are, with those past a limit"),
    warnings: warningsSchema,
    rows: z.array(z.record(z.string(), z.unknown())),
  })
  .meta({ id: "Answer" });

/** Describes a response that is not JSON. */
export function bodyOf(contentType: string, description: string): Record<string, unknown> {
  return { 200: { description, content: { [contentType]: { schema: bytes } } }, ...failure };
}

/** With `hasMore`, a request can ask for further columns. */
export function rowsOf(columns: Column[], options?: { hasMore: boolean }): Record<string, unknown> {
  const description =
    "The rows. X-Total-Count says how many there are. Sheaf-Warnings and Sheaf-Warning-Codes hold any warnings and their codes, as JSON arrays";
  const content = {
    "application/json": { schema: z.array(rowOf(columns, options)) },
    [ANSWER_TYPE]: { schema: answerSchema },
    "text/csv": { schema: bytes },
    [CONTENT_TYPES.xlsx]: { schema: bytes },
    [CONTENT_TYPES.parquet]: { schema: bytes },
  };
  return { 200: { description, content }, ...failure };
}

export const acceptedEach = {
  202: z.array(z.object({ id: z.string(), model: z.string(), portfolio: z.string() })).describe("A job for each model"),
  ...failure,
};
