import { CHECK_COLUMNS, checkFile, findingRows } from "@sheaf/library/check";
import { importExamples, importFile } from "@sheaf/library/import";
import type { Services } from "@sheaf/library/services";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { acceptJob } from "../accept-job.ts";
import type { App } from "../app.ts";
import { accepted, failure, keyOf, MODEL_ROUTE, modelParams as params, rowsOf, tableOptions } from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { boundedBody, fileNameOption } from "../upload-body.ts";

/** The routes that take a model's file. */
export function addUploadRoutes(app: App, services: Services): void {
  const bodyOfUpload = ({ raw }: FastifyRequest): AsyncIterable<Buffer> =>
    boundedBody(raw, services.settings.maxUploadBytes, "SHEAF_MAX_UPLOAD_BYTES");

  app.put(
    MODEL_ROUTE,
    {
      config: { takesFile: true },
      schema: {
        operationId: "uploadModel",
        summary: "Upload a model's file",
        params,
        querystring: z.strictObject({
          fileName: fileNameOption,
          force: z.stringbool().optional().describe("Make a new revision even where nothing has changed"),
        }),
        response: accepted,
      },
    },
    async (request, reply) => {
      const key = keyOf(request.params);
      const { fileName = key.model.replace(/^.*\/(?=.)/, ""), force } = request.query;
      return acceptJob(reply, importFile(services, key, { fileName, chunks: bodyOfUpload(request) }, { force }));
    },
  );

  app.post(
    "/api/check",
    {
      config: { takesFile: true },
      schema: {
        operationId: "checkFile",
        summary: "List a file's findings without importing it",
        querystring: z.strictObject({
          ...tableOptions,
          fileName: fileNameOption.describe("The name to report it under"),
        }),
        response: rowsOf(CHECK_COLUMNS),
      },
    },
    async (request, reply) => {
      const { files } = services;
      const name = request.query.fileName ?? "upload";
      const checked = await files.withStream(bodyOfUpload(request), (path) => checkFile(services, path, { name }));
      return sendTable(reply, "findings", { columns: CHECK_COLUMNS, rows: findingRows(checked) }, request.query);
    },
  );

  app.post(
    "/api/examples",
    {
      schema: {
        operationId: "importExamples",
        summary: "Import the example buildings into the portfolio examples",
        response: {
          202: z.array(z.object({ id: z.string(), model: z.string() })).describe("A job for each"),
          ...failure,
        },
      },
    },
    async (_request, reply) => {
      const jobs = [];
      for (const submission of await importExamples(services))
        jobs.push({ id: await submission.submit(), model: submission.model });
      return reply.code(202).send(jobs);
    },
  );
}
