import { buffer } from "node:stream/consumers";
import { LEASE_COLUMNS, leasesTable, removeLeases, setLeases, setUnitLeases } from "@sheaf/library";
import { z } from "zod";
import { READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import { withJsonBodies } from "../json-routes.ts";
import {
  failure,
  keyOf,
  MODEL_ROUTE,
  modelParams as params,
  rowsOf,
  tableOptions,
  warningsSchema,
} from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { boundedBody, encodingOption } from "../upload-body.ts";

const url = `${MODEL_ROUTE}/leases`;
const result = z.object({ units: z.number(), leases: z.number(), warnings: warningsSchema });
const response = { 200: result.describe("How many the model has now. No revision is made"), ...failure };
const text = z.string().max(900).nullish();

export function addLeaseRoutes(app: App): void {
  const toStartFrom = z.stringbool().optional().describe("As a sheet to edit, with each other unit as its own tenant");
  app.get(
    url,
    {
      config: READ,
      schema: {
        operationId: "listLeases",
        summary: "Who holds which unit when",
        params,
        querystring: z.strictObject({ ...tableOptions, toStartFrom }),
        response: rowsOf(LEASE_COLUMNS),
      },
    },
    async ({ services, params: key, query }, reply) =>
      sendTable(reply, "leases", await leasesTable(services, keyOf(key), query), query),
  );
  app.put(
    url,
    {
      config: { ...WRITE, takesFile: true },
      schema: {
        operationId: "setLeases",
        summary: "Replace a model's leases, from CSV or a workbook",
        params,
        querystring: z.strictObject({ encoding: encodingOption }),
        response,
      },
    },
    async ({ services, params: key, query, raw }) => {
      const content = await buffer(boundedBody(raw, services.limits.sheetBytes, "SHEAF_MAX_SHEET_BYTES"));
      return setLeases(services, keyOf(key), { content, encoding: query.encoding });
    },
  );
  app.delete(
    url,
    { config: WRITE, schema: { operationId: "removeLeases", summary: "Remove a model's leases", params, response } },
    ({ services, params: key }) => removeLeases(services, keyOf(key)),
  );
  withJsonBodies(app, (scope) => {
    scope.post(
      url,
      {
        config: WRITE,
        schema: {
          operationId: "setUnitLeases",
          summary: "Replace one unit's leases",
          params,
          body: z.strictObject({
            unit: z.string().max(900).describe("Its name or GlobalId"),
            leases: z
              .array(z.strictObject({ tenant: text, from: text, to: text }))
              .describe("With none, it is its own tenant"),
          }),
          response,
        },
      },
      ({ services, params: key, body }) => setUnitLeases(services, keyOf(key), body),
    );
  });
}
