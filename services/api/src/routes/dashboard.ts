// What the page's first screen shows, added up here so that its size does not grow with the portfolio.
import {
  areaBars,
  catalogue,
  dashboardTotals,
  occupancySummary,
  PORTFOLIO_COLUMNS,
  portfoliosTable,
  spaceKeys,
  tenantBars,
} from "@sheaf/library";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { clientLeft } from "../client-left.ts";
import { failure, rowOf, rowsOf, tableOptions, warningsSchema as warnings } from "../schemas.ts";
import { sendTable } from "../send-table.ts";
import { unlessUnchanged } from "../unless-unchanged.ts";

const optional = z.string().optional();
const scope = { portfolio: optional, where: optional.describe("A rule, such as region = North") };
const count = z.number();
const area = z.number().nullable();
const parts = z.array(z.number()).describe("A size for each of the stacks, and then one for all the further ones");
const stacked = { stacks: z.array(z.string().nullable()), furtherStacks: count, portfolios: count };

const totalsSchema = z.object({
  portfolios: count,
  models: count,
  modelsWithErrors: count,
  area,
  areaWithUse: z.number(),
  roomsWithoutArea: count,
  zonedArea: z.number(),
  repeatedArea: z.number(),
  failedUploads: z.array(z.object({ portfolio: z.string(), model: z.string() })),
  warnings,
});
const areaSchema = z.object({
  bars: z.array(
    z.object({ portfolio: z.string(), value: z.unknown(), total: area, missing: count, models: count, parts }),
  ),
  ...stacked,
  values: count,
  countsRoomsAgain: z.boolean(),
  warnings,
});
const tenantsSchema = z.object({
  wholes: z.array(z.string()),
  within: z.string().nullable(),
  bars: z.array(
    z.object({ portfolio: z.string(), tenant: z.string().nullable(), total: area, hasGaps: z.boolean(), parts }),
  ),
  ...stacked,
  tenants: count,
  hasRepeats: z.boolean(),
});

const units = z.array(rowOf(catalogue.get("occupancy").columns));
const occupancySchema = z.object({
  within: z.string(),
  on: z.string(),
  units: count,
  area: z.number(),
  vacantUnits: count,
  vacantArea: z.number(),
  hasGaps: z.boolean(),
  endingLeases: count,
  vacant: units,
  ending: units,
  warnings,
});

function addChoiceRoutes(app: App): void {
  app.get(
    "/api/portfolios",
    {
      preHandler: unlessUnchanged,
      config: READ,
      schema: {
        operationId: "listPortfolios",
        summary: "List the portfolios",
        querystring: z.strictObject(tableOptions),
        response: rowsOf(PORTFOLIO_COLUMNS),
      },
    },
    async ({ services, query }, reply) => sendTable(reply, "portfolios", await portfoliosTable(services), query),
  );
  app.get(
    "/api/dashboard/keys",
    {
      preHandler: unlessUnchanged,
      config: READ,
      schema: {
        operationId: "getDashboardKeys",
        summary: "List the commonest keys of spaces; the query keys has all",
        querystring: z.strictObject({ portfolio: optional, model: optional }),
        response: { 200: z.array(z.string()).describe("The keys"), ...failure },
      },
    },
    ({ services, query }) => spaceKeys(services, query),
  );
}

export function addDashboardRoutes(app: App): void {
  addChoiceRoutes(app);
  app.get(
    "/api/dashboard/totals",
    {
      preHandler: unlessUnchanged,
      config: READ,
      schema: {
        operationId: "getDashboardTotals",
        summary: "The dashboard's headline figures",
        querystring: z.strictObject(scope),
        response: { 200: totalsSchema.describe("The figures"), ...failure },
      },
    },
    ({ services, query }, reply) => dashboardTotals(services, query, clientLeft(reply)),
  );
  app.get(
    "/api/dashboard/area",
    {
      preHandler: unlessUnchanged,
      config: READ,
      schema: {
        operationId: "getDashboardArea",
        summary: "The largest values of a key, stacked by a second",
        querystring: z.strictObject({ ...scope, by: z.string(), across: optional }),
        response: { 200: areaSchema.describe("The bars"), ...failure },
      },
    },
    ({ services, query }, reply) => areaBars(services, query, clientLeft(reply)),
  );
  app.get(
    "/api/dashboard/tenants",
    {
      preHandler: unlessUnchanged,
      config: READ,
      schema: {
        operationId: "getDashboardTenants",
        summary: "The largest tenants, stacked by model",
        querystring: z.strictObject({ ...scope, within: optional }),
        response: { 200: tenantsSchema.describe("The bars"), ...failure },
      },
    },
    ({ services, query }, reply) => tenantBars(services, query, clientLeft(reply)),
  );
  app.get(
    "/api/dashboard/occupancy",
    {
      preHandler: unlessUnchanged,
      config: READ,
      schema: {
        operationId: "getDashboardOccupancy",
        summary: "What is vacant today, and the leases that end within half a year",
        querystring: z.strictObject({ ...scope, within: optional }),
        response: { 200: occupancySchema.nullable().describe("Null where no model has leases"), ...failure },
      },
    },
    ({ services, query }, reply) => occupancySummary(services, query, clientLeft(reply)),
  );
}
