import { JOB_STATUSES, modelKey, type Column, type ModelKey } from "@sheaf/model";
import { z } from "zod";

export const MODEL_ROUTE = "/api/portfolios/:portfolio/models/:model";
export const modelParams = z.object({
  portfolio: z.string(),
  model: z.string().describe("The model's name, with any slash written %2F"),
});
export const keyOf = ({ portfolio, model }: ModelKey): ModelKey => modelKey(portfolio, model);
export const revisionNumber = z.coerce.number().int().min(1);

const report = z.object({ code: z.string(), message: z.string() });
export const failure = { default: z.object({ error: report }).describe("An error, with one of the command's codes") };

export const accepted = {
  202: z.object({ id: z.string(), status: z.literal("queued") }).describe("The file and the job are safely stored"),
  ...failure,
};

export const job = z.looseObject({
  id: z.string(),
  status: z.enum(JOB_STATUSES),
  portfolio: z.string(),
  model: z.string(),
  progress: z.object({ stage: z.string(), fraction: z.number().optional(), detail: z.string().optional() }).nullable(),
  error: report.nullable(),
  outcomes: z
    .array(z.looseObject({ portfolio: z.string(), model: z.string(), status: z.string() }))
    .describe("One for each model, once the job has ended"),
});

/** How every list of rows is asked for. */
export const tableOptions = {
  format: z.enum(["json", "csv", "xlsx"]).default("json"),
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .optional()
    .describe("At most this many rows; all unless given. A Link header then leads to the next page"),
  offset: z.coerce.number().int().min(0).default(0),
};
export type TableOptions = z.infer<z.ZodObject<typeof tableOptions>>;

function cellSchema({ type, description = "" }: Column): z.ZodType {
  if (type === "list" || type === "route") return z.array(z.string()).describe(description);
  return (type === undefined || type === "text" || type === "id" ? z.unknown() : z.number().nullable()).describe(
    description,
  );
}

export function rowsOf(columns: Column[]): Record<string, z.ZodType> {
  const row = z.object(Object.fromEntries(columns.map((column) => [column.name, cellSchema(column)])));
  return {
    200: z
      .array(row)
      .describe(
        "The rows. X-Total-Count says how many there are, and Sheaf-Warnings holds any warnings as a JSON array",
      ),
    ...failure,
  };
}
