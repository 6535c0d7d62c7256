import { CONTENT_TYPES, makeStatement, previewLetting, saveLetting, STATEMENT_FORMATS } from "@sheaf/library";
import { z } from "zod";
import { acceptJob } from "../accept-job.ts";
import { READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import { asDownload, sendWarnings } from "../headers.ts";
import { MAX_JSON_BYTES, withJsonBodies } from "../json-routes.ts";
import { accepted, bodyOf, failure, keyOf, MODEL_ROUTE, modelParams as params, warningsSchema } from "../schemas.ts";

const zone = z.string().trim().min(1).max(900);
const share = z.union([z.number(), z.enum(["plain", "by area", "by storey area"])]);
const body = z.strictObject({
  revision: z.number().int().min(1).describe("The revision that the edits start from"),
  within: zone.describe("The zone that holds the tenants, by name or GlobalId. A new name makes it"),
  edits: z.array(
    z.union([
      z
        .strictObject({
          spaces: z.array(z.number().int()).describe("Their step ids"),
          shares: z.array(z.strictObject({ tenant: zone, share })).describe("With none, the spaces are vacant"),
          exclude: z.boolean().optional(),
        })
        .describe("Replaces what the tenants hold of these spaces"),
      z.strictObject({ tenant: zone, name: zone.nullable() }).describe("Renames a tenant, or with null removes it"),
    ]),
  ),
});
const letting = z
  .object({
    tenants: z.array(
      z.object({
        stepId: z.number(),
        name: z.string(),
        globalId: z.string(),
        factor: z.number().describe("Its own factor in the whole"),
        area: z.number().nullable(),
        percent: z.number().nullable(),
      }),
    ),
    members: z.array(
      z.object({
        groupStepId: z.number(),
        memberStepId: z.number(),
        weight: z.number().nullable(),
        depth: z.number(),
        covered: z.boolean(),
      }),
    ),
    floorKinds: z.array(z.object({ stepId: z.number(), floorKind: z.string() })),
    warnings: warningsSchema,
  })
  .meta({ id: "Letting" });

function addEditRoutes(app: App): void {
  app.post(
    `${MODEL_ROUTE}/letting/preview`,
    {
      bodyLimit: MAX_JSON_BYTES,
      config: READ,
      schema: {
        operationId: "previewLetting",
        summary: "What edits to the share sheet would give; nothing is stored",
        params,
        body,
        response: { 200: letting, ...failure },
      },
    },
    (request) => previewLetting(request.services, keyOf(request.params), request.body),
  );
  app.post(
    `${MODEL_ROUTE}/letting`,
    {
      bodyLimit: MAX_JSON_BYTES,
      config: WRITE,
      schema: {
        operationId: "saveLetting",
        summary: "Save edits to the share sheet as one revision, unless the model has changed since",
        params,
        body,
        response: accepted,
      },
    },
    async (request, reply) =>
      acceptJob(reply, await saveLetting(request.services, keyOf(request.params), request.body)),
  );
}

export function addLettingRoutes(app: App): void {
  withJsonBodies(app, (scope) => addEditRoutes(scope));

  app.get(
    `${MODEL_ROUTE}/statement`,
    {
      config: READ,
      schema: {
        operationId: "getStatement",
        summary: "Download a statement to send, with a page for each tenant",
        params,
        querystring: z.strictObject({
          within: zone.describe("The zone that directly holds the tenants' zones"),
          cost: z.string().optional().describe("An amount to divide among them, such as 1250.50"),
          format: z.enum(STATEMENT_FORMATS).default("xlsx"),
        }),
        response: bodyOf("application/octet-stream", "A workbook, or an HTML page that needs nothing else"),
      },
    },
    async (request, reply) => {
      const key = keyOf(request.params);
      const { format, ...asked } = request.query;
      const { content, warnings } = await makeStatement(request.services, key, asked, format);
      asDownload(reply, `${key.model.replace(/\.\w+$/, "")}-statement.${format}`);
      sendWarnings(reply.type(format === "xlsx" ? CONTENT_TYPES.xlsx : "text/html; charset=utf-8"), warnings);
      return reply.send(content);
    },
  );
}
