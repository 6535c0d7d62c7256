import { PRIORITIES } from "@sheaf/core";
import { CHECK_COLUMNS, checkedEncoding, checkFile, findingRows, importExamples, importFile } from "@sheaf/library";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { acceptJob, acceptJobs } from "../accept-job.ts";
import { READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import { accepted, acceptedEach, keyOf, MODEL_ROUTE, modelParams as params, rowsOf, tableOptions } from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { boundedBody, encodingOption, fileNameOption } from "../upload-body.ts";

/** The routes that take a model's file. */
export function addUploadRoutes(app: App): void {
  const bodyOfUpload = ({ raw, services }: FastifyRequest): AsyncIterable<Buffer> =>
    boundedBody(raw, services.settings.maxUploadBytes, "SHEAF_MAX_UPLOAD_BYTES");

  app.put(
    MODEL_ROUTE,
    {
      config: { ...WRITE, takesFile: true },
      schema: {
        operationId: "uploadModel",
        summary: "Upload a model's file",
        params,
        querystring: z.strictObject({
          fileName: fileNameOption,
          encoding: encodingOption,
          building: z
            .string()
            .optional()
            .describe(
              "The building that the file is a part of. It stays with the model; an empty one makes the model a building by itself again",
            ),
          force: z.stringbool().optional().describe("Make a new revision even where nothing has changed"),
          priority: z.enum(PRIORITIES).optional().describe("Normal unless given. Send the files of a batch as low"),
        }),
        response: accepted,
      },
    },
    async (request, reply) => {
      const key = keyOf(request.params);
      const { fileName = key.model.replace(/^.*\/(?=.)/, ""), force, priority } = request.query;
      const encoding = checkedEncoding(request.query.encoding);
      const building = request.query.building === "" ? null : request.query.building;
      return acceptJob(
        reply,
        importFile(
          request.services,
          key,
          { fileName, chunks: bodyOfUpload(request) },
          { force, encoding, building, priority },
        ),
      );
    },
  );

  app.post(
    "/api/check",
    {
      config: { ...READ, takesFile: true },
      schema: {
        operationId: "checkFile",
        summary: "List a file's findings without importing it",
        querystring: z.strictObject({
          ...tableOptions,
          fileName: fileNameOption.describe("The name to report it under"),
          encoding: encodingOption,
        }),
        response: rowsOf(CHECK_COLUMNS),
      },
    },
    async (request, reply) => {
      const { files } = request.services;
      const { fileName: name = "upload", encoding } = request.query;
      const checked = await files.withStream(bodyOfUpload(request), (path) =>
        checkFile(request.services, path, { name, encoding }),
      );
      return sendTable(reply, "findings", { columns: CHECK_COLUMNS, rows: findingRows(checked) }, request.query);
    },
  );

  app.post(
    "/api/examples",
    {
      config: WRITE,
      schema: {
        operationId: "importExamples",
        summary: "Import the example buildings into the portfolio examples",
        response: acceptedEach,
      },
    },
    async (request, reply) => {
      const { facts, imports } = await importExamples(request.services);
      await facts.submit();
      return acceptJobs(reply, imports);
    },
  );
}
