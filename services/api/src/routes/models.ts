import {
  findRevision,
  findRevisionPair,
  listModels,
  listRevisions,
  MODEL_COLUMNS,
  removeModel,
  revisionRow,
  sourcesOf,
} from "@sheaf/graph";
import { readFloorPlans, readSnapshot } from "@sheaf/jobs";
import { DIFF_COLUMNS, diffSnapshots, SheafError, startingSheet } from "@sheaf/model";
import { z } from "zod";
import type { App, Context } from "../context.ts";
import {
  failure,
  keyOf,
  MODEL_ROUTE,
  modelParams as params,
  revisionNumber,
  rowsOf,
  tableOptions,
} from "../schemas.ts";
import { asDownload, sendTable } from "../send-table.ts";

const asTable = z.strictObject(tableOptions);

function addListRoutes(app: App, { graph }: Context): void {
  const response = rowsOf(MODEL_COLUMNS);
  const querystring = asTable.extend({ portfolio: z.string().optional() });
  app.get("/api/models", { schema: { summary: "List the models", querystring, response } }, async ({ query }, reply) =>
    sendTable(
      reply,
      "models",
      { columns: MODEL_COLUMNS, rows: (await listModels(graph, query)).map(revisionRow) },
      query,
    ),
  );
  const inPortfolio = {
    summary: "List a portfolio's models",
    params: z.object({ portfolio: z.string() }),
    querystring: asTable,
    response,
  };
  app.get("/api/portfolios/:portfolio/models", { schema: inPortfolio }, async (request, reply) =>
    sendTable(
      reply,
      "models",
      { columns: MODEL_COLUMNS, rows: (await listModels(graph, request.params)).map(revisionRow) },
      request.query,
    ),
  );
  app.get(
    MODEL_ROUTE,
    { schema: { summary: "A model's current revision, as a row of the list", params, response: failure } },
    async (request, reply) => {
      const key = keyOf(request.params);
      return reply.send(revisionRow({ ...key, revision: await findRevision(graph, key), isCurrent: true }) as never);
    },
  );
  app.get(
    `${MODEL_ROUTE}/revisions`,
    { schema: { summary: "List a model's revisions", params, querystring: asTable, response } },
    async (request, reply) => {
      const key = keyOf(request.params);
      await findRevision(graph, key);
      return sendTable(
        reply,
        "revisions",
        { columns: MODEL_COLUMNS, rows: (await listRevisions(graph, key)).map(revisionRow) },
        request.query,
      );
    },
  );
}

export function addModelRoutes(app: App, context: Context): void {
  const { graph, queue, files } = context;
  addListRoutes(app, context);

  app.delete(
    MODEL_ROUTE,
    { schema: { summary: "Remove a model with all its revisions", params } },
    async (request, reply) => {
      await removeModel(graph, keyOf(request.params));
      return reply.code(204).send();
    },
  );

  const ofRevision = z.strictObject({ revision: revisionNumber.optional().describe("The current one unless given") });
  for (const [part, summary] of [
    ["file", "Download a revision's file, as it was uploaded"],
    ["sheet", "Download a revision's share sheet, as it was uploaded"],
  ] as const) {
    app.get(
      `${MODEL_ROUTE}/${part}`,
      { schema: { summary, params, querystring: ofRevision } },
      async (request, reply) => {
        const source = sourcesOf(await findRevision(graph, keyOf(request.params), request.query.revision))[part];
        if (!source)
          throw new SheafError(
            "NOT_FOUND",
            "That revision has no share sheet. The route …/shares gives one to start from.",
          );
        return asDownload(reply, source.fileName)
          .type("application/octet-stream")
          .send(await files.open(source.sha256));
      },
    );
  }

  app.get(
    `${MODEL_ROUTE}/shares`,
    { schema: { summary: "A share sheet to start from", params, querystring: asTable } },
    async (request, reply) => {
      const key = keyOf(request.params);
      const snapshot = await readSnapshot(files, (await findRevision(graph, key)).snapshot);
      return sendTable(reply, `${key.model.replace(/\.\w+$/, "")}-shares`, startingSheet(snapshot), request.query);
    },
  );

  const between = asTable.extend({
    from: revisionNumber.optional().describe("The one before `to` unless given"),
    to: revisionNumber.optional().describe("The current one unless given"),
  });
  app.get(
    `${MODEL_ROUTE}/diff`,
    { schema: { summary: "Compare two revisions", params, querystring: between, response: rowsOf(DIFF_COLUMNS) } },
    async (request, reply) => {
      const [from, to] = await findRevisionPair(graph, keyOf(request.params), request.query);
      const rows = diffSnapshots(await readSnapshot(files, from.snapshot), await readSnapshot(files, to.snapshot));
      return sendTable(reply, "diff", { columns: DIFF_COLUMNS, rows }, request.query);
    },
  );

  app.get(
    `${MODEL_ROUTE}/floor-plans`,
    { schema: { summary: "The spaces' outlines by storey, in metres; 202 while they are being drawn", params } },
    async (request, reply) => {
      const revision = await findRevision(graph, keyOf(request.params));
      const { file } = sourcesOf(revision);
      const storeys = await readFloorPlans(files, file);
      if (storeys) return { revision: revision.number, storeys };
      const fault = await queue.requestPlans(file);
      if (fault) throw new SheafError(fault.code, `The floor plans could not be drawn. ${fault.message}`);
      return reply.code(202).header("retry-after", 1).send({ status: "queued" });
    },
  );
}
