import { createHash } from "node:crypto";
import { didYouMean, SheafError } from "@sheaf/core";
import { arrangeRows, catalogue, runQuery } from "@sheaf/library";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { clientLeft } from "../client-left.ts";
import { failure, rowsOf, tableOptions } from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { unlessUnchanged } from "../unless-unchanged.ts";

const arrangement = {
  sort: z.string().optional().describe("A column to sort by; with a minus sign before it, from the largest down"),
  filter: z.string().optional().describe("Only the rows that have this text in some cell that is no id"),
  columns: z.string().optional().describe("Only these columns, with commas between"),
};

const querySchema = z
  .object({
    name: z.string(),
    question: z.string(),
    notes: z.string(),
    parameters: z.array(
      z.object({ name: z.string(), type: z.string(), required: z.boolean(), description: z.string() }),
    ),
    columns: z.array(
      z.object({ name: z.string(), type: z.string(), description: z.string(), valueType: z.string().optional() }),
    ),
    example: z.string(),
    cypher: z.string(),
  })
  .meta({ id: "Query" });

/** Turns a query's name into its operation id: rental-shares becomes `queryRentalShares`. */
const operationIdOf = (name: string): string =>
  `query-${name}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** A route for each file of the catalogue. There is none for free Cypher. */
export function addQueryRoutes(app: App): void {
  app.get(
    "/api/queries",
    {
      config: READ,
      schema: {
        operationId: "listQueries",
        summary: "List the catalogue's questions",
        response: { 200: z.array(querySchema).describe("Each with its parameters, columns and Cypher"), ...failure },
      },
    },
    () => catalogue.queries,
  );

  for (const query of catalogue.queries) {
    const parameters = query.parameters.map(
      ({ name, required, description }) =>
        [name, (required ? z.string() : z.string().optional()).describe(description)] as const,
    );
    // Unknown parameters pass here, and are then refused with the nearest names.
    const querystring = z.looseObject({ ...Object.fromEntries(parameters), ...tableOptions, ...arrangement });
    const schema = {
      operationId: operationIdOf(query.name),
      summary: query.question,
      description: query.notes,
      querystring,
      response: rowsOf(query.columns, { hasMore: query.parameters.some(({ type }) => type === "keys") }),
    };
    app.get(
      `/api/queries/${query.name}`,
      { config: READ, schema, preHandler: unlessUnchanged },
      async (request, reply) => {
        const { format, limit, offset, sort, filter, columns, ...given } = request.query;
        const isArranged = (sort ?? filter ?? columns) !== undefined;
        // A query that takes a limit need make no row beyond the page.
        const isBounded = limit !== undefined && !isArranged && query.parameters.some(({ name }) => name === "limit");
        const bound = isBounded ? { limit: Math.max(1, (offset ?? 0) + limit) } : {};
        const whole = await runQuery(
          request.services,
          query,
          { ...(given as Record<string, string>), ...bound },
          clientLeft(reply),
        );
        const answer = {
          ...whole,
          count: whole.matches,
          ...(isArranged && (await arrangeRows(whole, { sort, filter, columns }, offset + (limit ?? Infinity)))),
          warnings: whole.warnings.filter(({ code }) => code !== "ROWS_CUT"),
        };
        void reply.header(
          "sheaf-revisions",
          createHash("sha256")
            .update([...answer.revisions, ...answer.links].join())
            .digest("hex")
            .slice(0, 16),
        );
        // A download's name says what it is broken down by.
        const keys = [given.by, given.across].filter((key) => typeof key === "string");
        return sendTable(reply, query.name + (keys.length > 0 ? ` by ${keys.join(" and ")}` : ""), answer, {
          format,
          limit,
          offset,
        });
      },
    );
  }

  app.get(
    "/api/queries/:name",
    { config: READ, schema: { hide: true, params: z.object({ name: z.string() }) } },
    ({ params: { name } }) => {
      throw new SheafError(
        "NOT_FOUND",
        `There is no query "${name.slice(0, 100)}".${didYouMean(name, catalogue.names)} /api/queries lists them all.`,
      );
    },
  );
}
