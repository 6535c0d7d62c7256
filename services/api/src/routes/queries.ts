import { createHash } from "node:crypto";
import { Catalogue, runQuery } from "@sheaf/graph";
import { didYouMean, SheafError } from "@sheaf/model";
import { assetPath } from "@sheaf/stack";
import { z } from "zod";
import type { App, Context } from "../context.ts";
import { rowsOf, tableOptions } from "../schemas.ts";
import { sendTable } from "../send-table.ts";

/** A route for each file of the catalogue. There is none for free Cypher. */
export function addQueryRoutes(app: App, { graph, settings }: Context): void {
  const catalogue = new Catalogue(assetPath("queries"));
  app.get(
    "/api/queries",
    { schema: { summary: "The catalogue: each query's parameters, columns and Cypher" } },
    () => catalogue.queries,
  );

  for (const query of catalogue.queries) {
    const parameters = query.parameters.map(
      ({ name, required, description }) =>
        [name, (required ? z.string() : z.string().optional()).describe(description)] as const,
    );
    // Unknown parameters pass here, and are then refused with the nearest names.
    const querystring = z.looseObject({ ...Object.fromEntries(parameters), ...tableOptions });
    const schema = { summary: query.question, description: query.notes, querystring, response: rowsOf(query.columns) };
    app.get(`/api/queries/${query.name}`, { schema }, async (request, reply) => {
      const { format, limit, offset, ...given } = request.query;
      const answer = await runQuery(graph, query, given as Record<string, string>, settings.querySeconds);
      void reply.header(
        "sheaf-revisions",
        createHash("sha256").update(answer.revisions.join()).digest("hex").slice(0, 16),
      );
      return sendTable(reply, query.name, answer, { format, limit, offset });
    });
  }

  app.get(
    "/api/queries/:name",
    { schema: { hide: true, params: z.object({ name: z.string() }) } },
    ({ params: { name } }) => {
      throw new SheafError(
        "NOT_FOUND",
        `There is no query "${name.slice(0, 100)}".${didYouMean(name, catalogue.names)} /api/queries lists them all.`,
      );
    },
  );
}
