import { BALANCE_COLUMNS, CHARGE_COLUMNS, chargeArchive, chargeTable, makeCharge, matrixOf } from "@sheaf/library";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { asDownload, sendWarnings } from "../headers.ts";
import { MAX_JSON_BYTES, withJsonBodies } from "../json-routes.ts";
import {
  bodyOf,
  failure,
  keyOf,
  MODEL_ROUTE,
  modelParams as params,
  rowOf,
  rowsOf,
  tableOptions,
  warningsSchema,
} from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { encodingOption } from "../upload-body.ts";

const sheet = z
  .union([
    z.string().describe("CSV"),
    z.strictObject({ base64: z.base64().describe("The bytes of a CSV file or a workbook") }),
  ])
  .transform((given) => (typeof given === "string" ? Buffer.from(given) : Buffer.from(given.base64, "base64")));
const body = z.strictObject({
  within: z.string().describe("The zone that directly holds the units"),
  from: z.string().describe("The first day, such as 2026-01-01"),
  to: z.string().describe("The last day"),
  costs: sheet,
  payments: sheet.optional(),
  encoding: encodingOption.describe("The code page of a sheet that declares none"),
  revision: z.number().int().min(1).optional().describe("The revision whose areas count; the current one unless given"),
});
const overview = z.object({
  revision: z.number(),
  costs: z.array(z.object({ name: z.string(), amount: z.number() })),
  units: z.array(
    z.object({
      name: z.string(),
      area: z.number(),
      amounts: z.array(z.number().nullable()).describe("Its part of each cost; null where it bears none"),
    }),
  ),
  tenants: z.array(rowOf(BALANCE_COLUMNS)),
  warnings: warningsSchema,
});

/** A charge stores nothing, so a reader may ask for one. */
function addRoutes(app: App): void {
  const url = `${MODEL_ROUTE}/charge`;
  const options = { config: READ, bodyLimit: MAX_JSON_BYTES };
  const summary = z
    .stringbool()
    .optional()
    .describe("A row for each tenant instead: tenant, charged, paid and balance");
  app.post(
    url,
    {
      ...options,
      schema: {
        operationId: "getCharge",
        summary: "Divide a period's costs among the units and their tenants",
        params,
        querystring: z.strictObject({ ...tableOptions, summary }),
        body,
        response: rowsOf(CHARGE_COLUMNS),
      },
    },
    async (request, reply) => {
      const charge = await makeCharge(request.services, keyOf(request.params), request.body);
      const table = chargeTable(charge, request.query);
      return sendTable(reply.header("sheaf-revision", charge.revision), "service-charge", table, request.query);
    },
  );
  app.post(
    `${url}/matrix`,
    {
      ...options,
      schema: {
        operationId: "getChargeMatrix",
        summary: "The same as a matrix of units and costs, with the tenants' balances",
        params,
        body,
        response: { 200: overview.describe("The charge"), ...failure },
      },
    },
    async (request) => {
      const charge = await makeCharge(request.services, keyOf(request.params), request.body);
      const matrix = matrixOf(charge);
      return {
        revision: charge.revision,
        costs: charge.costs.map(({ name, cents }) => ({ name, amount: cents / 100 })),
        units: charge.units.map(({ name, area }, index) => ({
          name,
          area,
          amounts: (matrix[index] ?? []).map((cents) => cents && cents / 100),
        })),
        tenants: chargeTable(charge, { summary: true }).rows,
        warnings: charge.warnings,
      };
    },
  );
  app.post(
    `${url}/pages`,
    {
      ...options,
      schema: {
        operationId: "getChargePages",
        summary: "The same as a page for each tenant, and a workbook",
        params,
        body,
        response: bodyOf("application/zip", "One archive of them all"),
      },
    },
    async (request, reply) => {
      const charge = await makeCharge(request.services, keyOf(request.params), request.body);
      const content = await chargeArchive(request.services, charge);
      const name = `${charge.model.replace(/\.\w+$/, "")} service charge ${charge.period.from} to ${charge.period.to}.zip`;
      sendWarnings(asDownload(reply, name).type("application/zip"), charge.warnings);
      return reply.send(content);
    },
  );
}

export function addChargeRoutes(app: App): void {
  withJsonBodies(app, addRoutes);
}
