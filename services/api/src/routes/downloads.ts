import { exportModel, openStoredFile } from "@sheaf/library";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { asDownload, sendWarnings } from "../headers.ts";
import { bodyOf, keyOf, MODEL_ROUTE, modelParams as params, revisionNumber } from "../schemas.ts";

const BYTES = "application/octet-stream";

export function addDownloadRoutes(app: App): void {
  const querystring = z.strictObject({ revision: revisionNumber.optional().describe("The current one unless given") });
  for (const [part, operationId, summary] of [
    ["file", "downloadFile", "Download a revision's file"],
    ["sheet", "downloadShareSheet", "Download a revision's share sheet"],
  ] as const) {
    const schema = { operationId, summary, params, querystring, response: bodyOf(BYTES, "As it was uploaded") };
    app.get(`${MODEL_ROUTE}/${part}`, { config: READ, schema }, async (request, reply) => {
      const { fileName, content } = await openStoredFile(
        request.services,
        keyOf(request.params),
        part,
        request.query.revision,
      );
      return asDownload(reply, fileName).type(BYTES).send(content);
    });
  }

  app.get(
    `${MODEL_ROUTE}/export`,
    {
      config: READ,
      schema: {
        operationId: "exportModel",
        summary: "Download the model's IFC with its share sheet's zones and assignments in it",
        params,
        response: bodyOf(BYTES, "Plain STEP"),
      },
    },
    async (request, reply) => {
      const key = keyOf(request.params);
      const { content, warnings } = await exportModel(request.services, key);
      sendWarnings(asDownload(reply, `${key.model.replace(/\.\w+$/, "")}.ifc`), warnings);
      return reply.type(BYTES).send(content);
    },
  );
}
