import { segmentToName } from "@sheaf/core";
import { getFloorPlans, getModel, MODEL_COLUMNS, modelsPage, remove } from "@sheaf/library";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import { READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import {
  failure,
  keyOf,
  MODEL_ROUTE,
  modelParams as params,
  rowOf,
  rowsOf,
  tableOptions,
  type TableOptions,
} from "../schemas.ts";
import { sendPage } from "../send-table.ts";

const floorPlans = z.object({
  revision: z.number(),
  storeys: z.array(
    z
      .object({
        stepId: z.number().nullable().describe("Null for the spaces that are on no storey"),
        name: z.string().nullable(),
        elevation: z.number().nullable(),
        spaces: z.array(
          z.object({
            stepId: z.number(),
            footprint: z.number().nullable(),
            rings: z.array(z.array(z.tuple([z.number(), z.number()]))),
          }),
        ),
      })
      .meta({ id: "FloorPlan" }),
  ),
});

export function addModelRoutes(app: App): void {
  const response = rowsOf(MODEL_COLUMNS);
  async function sendModels(
    reply: FastifyReply,
    portfolio: string | undefined,
    options: TableOptions,
  ): Promise<FastifyReply> {
    const { offset, limit = Number.MAX_SAFE_INTEGER } = options;
    return sendPage(
      reply,
      "models",
      await modelsPage(reply.request.services, { portfolio }, { offset, limit }),
      options,
    );
  }

  app.get(
    "/api/models",
    {
      config: READ,
      schema: {
        operationId: "listModels",
        summary: "List the models",
        querystring: z.strictObject({ ...tableOptions, portfolio: z.string().optional() }),
        response,
      },
    },
    ({ query }, reply) => sendModels(reply, query.portfolio, query),
  );

  app.get(
    "/api/portfolios/:portfolio/models",
    {
      config: READ,
      schema: {
        operationId: "listPortfolioModels",
        summary: "List a portfolio's models",
        params: z.object({ portfolio: z.string() }),
        querystring: z.strictObject(tableOptions),
        response,
      },
    },
    (request, reply) => sendModels(reply, segmentToName(request.params.portfolio), request.query),
  );

  app.get(
    MODEL_ROUTE,
    {
      config: READ,
      schema: {
        operationId: "getModel",
        summary: "A model's current revision",
        params,
        response: { 200: rowOf(MODEL_COLUMNS).describe("A row of the list of models"), ...failure },
      },
    },
    (request) => getModel(request.services, keyOf(request.params)),
  );

  app.delete(
    MODEL_ROUTE,
    {
      config: WRITE,
      schema: {
        operationId: "removeModel",
        summary: "Remove a model with all its revisions",
        params,
        response: { 204: z.null().describe("It is removed"), ...failure },
      },
    },
    async (request, reply) => {
      await remove(request.services, keyOf(request.params));
      return reply.code(204).send(null);
    },
  );

  app.get(
    `${MODEL_ROUTE}/floor-plans`,
    {
      config: READ,
      schema: {
        operationId: "getFloorPlans",
        summary: "The spaces' outlines by storey",
        params,
        response: {
          200: floorPlans.describe("In metres, with x to the east and y to the north"),
          202: z.object({ status: z.literal("queued") }).describe("They are being drawn: ask again"),
          ...failure,
        },
      },
    },
    async (request, reply) => {
      const plans = await getFloorPlans(request.services, keyOf(request.params));
      return plans ?? reply.code(202).header("retry-after", 1).send({ status: "queued" });
    },
  );
}
