import {
  describeRestore,
  DIFF_COLUMNS,
  diffRevisions,
  getModel,
  MODEL_COLUMNS,
  modelsTable,
  refreshModels,
  rename,
  restoreRevision,
} from "@sheaf/library";
import { z } from "zod";
import { acceptJob, acceptJobs } from "../accept-job.ts";
import { ADMIN, READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import {
  accepted,
  acceptedEach,
  failure,
  keyOf,
  rowOf,
  MODEL_ROUTE,
  modelParams as params,
  revisionNumber,
  rowsOf,
  tableOptions,
} from "../schemas.ts";
import { sendTable } from "../send-table.ts";

export function addRevisionRoutes(app: App): void {
  app.get(
    `${MODEL_ROUTE}/revisions`,
    {
      config: READ,
      schema: {
        operationId: "listRevisions",
        summary: "List a model's revisions",
        params,
        querystring: z.strictObject(tableOptions),
        response: rowsOf(MODEL_COLUMNS),
      },
    },
    async (request, reply) => {
      const key = keyOf(request.params);
      await getModel(request.services, key);
      return sendTable(
        reply,
        "revisions",
        await modelsTable(request.services, { ...key, revisions: true }),
        request.query,
      );
    },
  );

  const between = z.strictObject({
    ...tableOptions,
    from: revisionNumber.optional().describe("The earlier revision; unless given, the one before the later"),
    to: revisionNumber.optional().describe("The later revision; unless given, the current one"),
  });
  app.get(
    `${MODEL_ROUTE}/diff`,
    {
      config: READ,
      schema: {
        operationId: "diffRevisions",
        summary: "Compare two revisions",
        params,
        querystring: between,
        response: rowsOf(DIFF_COLUMNS),
      },
    },
    async (request, reply) =>
      sendTable(
        reply,
        "diff",
        await diffRevisions(request.services, keyOf(request.params), request.query),
        request.query,
      ),
  );

  app.get(
    `${MODEL_ROUTE}/restore`,
    {
      config: READ,
      schema: {
        operationId: "describeRestore",
        summary: "What restoring a revision would change",
        params,
        querystring: z.strictObject({ revision: revisionNumber }),
        response: {
          200: z.object({ changesFile: z.boolean(), notes: z.array(z.string()) }).describe("In words"),
          ...failure,
        },
      },
    },
    (request) => describeRestore(request.services, keyOf(request.params), request.query.revision),
  );

  app.post(
    `${MODEL_ROUTE}/restore`,
    {
      config: WRITE,
      schema: {
        operationId: "restoreRevision",
        summary: "Make an earlier revision current again, as a new one",
        params,
        querystring: z.strictObject({
          revision: revisionNumber.optional().describe("A model that a mirror has removed needs none"),
          sheetOnly: z.stringbool().optional().describe("Keep the model's file, and restore only the share sheet"),
        }),
        response: accepted,
      },
    },
    async (request, reply) =>
      acceptJob(
        reply,
        await restoreRevision(request.services, keyOf(request.params), request.query.revision, request.query),
      ),
  );

  app.post(
    `${MODEL_ROUTE}/rename`,
    {
      config: WRITE,
      schema: {
        operationId: "renameModel",
        summary: "Give a model another name; it keeps its revisions and sheets",
        params,
        querystring: z.strictObject({ name: z.string().describe("Its new name") }),
        response: { 200: rowOf(MODEL_COLUMNS).describe("Its row in the list of models"), ...failure },
      },
    },
    async (request) => {
      const key = keyOf(request.params);
      await rename(request.services, key, request.query.name);
      return getModel(request.services, { ...key, model: request.query.name });
    },
  );

  app.post(
    "/api/refresh",
    {
      config: ADMIN,
      schema: {
        operationId: "refreshModels",
        summary: "Read the stored files again that an older Sheaf imported",
        querystring: z.strictObject({ portfolio: z.string().optional(), model: z.string().optional() }),
        response: acceptedEach,
      },
    },
    async (request, reply) => acceptJobs(reply, await refreshModels(request.services, request.query)),
  );
}
