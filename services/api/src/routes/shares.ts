import {
  describeSheetRemoval,
  removeShareSheet,
  setShareSheet,
  SHEET_COLUMNS,
  startingSheetTable,
} from "@sheaf/library";
import { z } from "zod";
import { acceptJob } from "../accept-job.ts";
import { READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import { accepted, failure, keyOf, MODEL_ROUTE, modelParams as params, rowsOf, tableOptions } from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { boundedBody, encodingOption, fileNameOption } from "../upload-body.ts";

export function addShareRoutes(app: App): void {
  const url = `${MODEL_ROUTE}/shares`;
  app.get(
    url,
    {
      config: READ,
      schema: {
        operationId: "getStartingSheet",
        summary: "A share sheet to start from",
        params,
        querystring: z.strictObject(tableOptions),
        response: rowsOf(SHEET_COLUMNS),
      },
    },
    async (request, reply) => {
      const key = keyOf(request.params);
      return sendTable(
        reply,
        `${key.model.replace(/\.\w+$/, "")}-shares`,
        await startingSheetTable(request.services, key),
        request.query,
      );
    },
  );

  app.put(
    url,
    {
      config: { ...WRITE, takesFile: true },
      schema: {
        operationId: "setShareSheet",
        summary: "Set a model's share sheet, from CSV or a workbook",
        params,
        querystring: z.strictObject({
          fileName: fileNameOption,
          encoding: encodingOption,
          force: z.stringbool().optional().describe("Take a download even where it undoes later changes"),
        }),
        response: accepted,
      },
    },
    async (request, reply) => {
      const chunks = boundedBody(request.raw, request.services.limits.sheetBytes, "SHEAF_MAX_SHEET_BYTES");
      const sheet = { fileName: request.query.fileName ?? "shares", chunks };
      return acceptJob(reply, await setShareSheet(request.services, keyOf(request.params), sheet, request.query));
    },
  );

  app.get(
    `${url}/removal`,
    {
      config: READ,
      schema: {
        operationId: "describeSheetRemoval",
        summary: "What removing the share sheet would change",
        params,
        response: { 200: z.object({ notes: z.array(z.string()) }).describe("In words"), ...failure },
      },
    },
    async (request) => ({ notes: await describeSheetRemoval(request.services, keyOf(request.params)) }),
  );

  app.delete(
    url,
    {
      config: WRITE,
      schema: { operationId: "removeShareSheet", summary: "Remove a model's share sheet", params, response: accepted },
    },
    async (request, reply) => acceptJob(reply, await removeShareSheet(request.services, keyOf(request.params))),
  );
}
