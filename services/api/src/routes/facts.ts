import { segmentToName } from "@sheaf/core";
import {
  FACT_SHEET_COLUMNS,
  factSheetsTable,
  giveUses,
  openFactSheet,
  removeFactSheet,
  setFactSheet,
  startingFactsTable,
} from "@sheaf/library";
import { z } from "zod";
import { acceptJob } from "../accept-job.ts";
import { READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import { asDownload } from "../headers.ts";
import { MAX_JSON_BYTES, withJsonBodies } from "../json-routes.ts";
import { accepted, bodyOf, rowsOf, tableOptions } from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { boundedBody, encodingOption } from "../upload-body.ts";

const PORTFOLIO_ROUTE = "/api/portfolios/:portfolio";
const name = z.string().transform(segmentToName);
const params = z.object({ portfolio: name });
const sheetParams = z.object({ portfolio: name, name: name.describe("The sheet's name, such as regions.csv") });
const querystring = z.strictObject(tableOptions);

function addSheetRoutes(app: App): void {
  const url = `${PORTFOLIO_ROUTE}/facts/:name`;
  app.put(
    url,
    {
      config: { ...WRITE, takesFile: true },
      schema: {
        operationId: "setFactSheet",
        summary: "Add a fact sheet, from CSV or a workbook, or replace that of this name",
        params: sheetParams,
        querystring: z.strictObject({ encoding: encodingOption }),
        response: accepted,
      },
    },
    async (request, reply) => {
      const chunks = boundedBody(request.raw, request.services.limits.sheetBytes, "SHEAF_MAX_SHEET_BYTES");
      const upload = { fileName: request.params.name, chunks };
      return acceptJob(
        reply,
        setFactSheet(request.services, request.params.portfolio, upload, request.query),
        "facts queued",
      );
    },
  );
  app.get(
    url,
    {
      config: READ,
      schema: {
        operationId: "getFactSheet",
        summary: "Download a fact sheet",
        params: sheetParams,
        response: bodyOf("application/octet-stream", "The file, as it was sent"),
      },
    },
    async ({ services, params: { portfolio, name: sheet } }, reply) => {
      const content = await openFactSheet(services, portfolio, sheet);
      return asDownload(reply, sheet).type("application/octet-stream").send(content);
    },
  );
  app.delete(
    url,
    {
      config: WRITE,
      schema: {
        operationId: "removeFactSheet",
        summary: "Remove a fact sheet",
        params: sheetParams,
        response: accepted,
      },
    },
    async ({ services, params: { portfolio, name: sheet } }, reply) =>
      acceptJob(reply, await removeFactSheet(services, portfolio, sheet), "facts queued"),
  );
}

export function addFactRoutes(app: App): void {
  addSheetRoutes(app);
  app.get(
    `${PORTFOLIO_ROUTE}/facts`,
    {
      config: READ,
      schema: {
        operationId: "listFactSheets",
        summary: "List a portfolio's fact sheets",
        params,
        querystring,
        response: rowsOf(FACT_SHEET_COLUMNS),
      },
    },
    async (request, reply) =>
      sendTable(reply, "fact-sheets", await factSheetsTable(request.services, request.params.portfolio), request.query),
  );
  app.get(
    `${PORTFOLIO_ROUTE}/starting-facts`,
    {
      config: READ,
      schema: {
        operationId: "getStartingFacts",
        summary: "A fact sheet to start from",
        params,
        querystring,
        response: rowsOf([], { hasMore: true }),
      },
    },
    async ({ services, params: { portfolio }, query }, reply) =>
      sendTable(reply, "facts", await startingFactsTable(services, portfolio, `facts.${query.format}`), query),
  );
  withJsonBodies(app, (scope) => {
    scope.post(
      `${PORTFOLIO_ROUTE}/uses`,
      {
        bodyLimit: MAX_JSON_BYTES,
        config: WRITE,
        schema: {
          operationId: "giveUses",
          summary: "Give rooms a use, by rows of the fact sheet uses-from-the-page.csv",
          params,
          body: z.strictObject({
            uses: z.array(
              z.strictObject({
                where: z.string().describe("A rule, as the query unknown-uses gives it"),
                use: z.string(),
              }),
            ),
          }),
          response: accepted,
        },
      },
      async (request, reply) =>
        acceptJob(reply, await giveUses(request.services, request.params.portfolio, request.body.uses), "facts queued"),
    );
  });
}
