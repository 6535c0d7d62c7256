import type { Services, TokenChecker } from "@sheaf/library";
import { validatorCompiler } from "fastify-type-provider-zod";
import type { App } from "../app.ts";
import { addChargeRoutes } from "./charge.ts";
import { addDashboardRoutes } from "./dashboard.ts";
import { addDescription } from "./description.ts";
import { addDownloadRoutes } from "./downloads.ts";
import { addDumpRoute } from "./dump.ts";
import { addEventRoute } from "./events.ts";
import { addFactRoutes } from "./facts.ts";
import { addHealthRoute } from "./health.ts";
import { addJobRoutes } from "./jobs.ts";
import { addLeaseRoutes } from "./leases.ts";
import { addLettingRoutes } from "./letting.ts";
import { addMetricsRoute } from "./metrics.ts";
import { addModelRoutes } from "./models.ts";
import { addNetworkRoutes } from "./networks.ts";
import { addQueryRoutes } from "./queries.ts";
import { addRevisionRoutes } from "./revisions.ts";
import { addShareRoutes } from "./shares.ts";
import { addSystemRoutes } from "./systems.ts";
import { addTokenRoutes } from "./tokens.ts";
import { addUploadRoutes } from "./uploads.ts";

/** Adds every route of the API, with the description of them all. No service is used until a request comes. */
export async function addApiRoutes(app: App, tokens: TokenChecker, services: Services): Promise<void> {
  app.setValidatorCompiler(validatorCompiler);
  // Responses' schemas only describe them: a serializer would drop what a schema does not list.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  await addDescription(app);
  for (const addRoutes of [
    addUploadRoutes,
    addModelRoutes,
    addNetworkRoutes,
    addShareRoutes,
    addLettingRoutes,
    addLeaseRoutes,
    addChargeRoutes,
    addSystemRoutes,
    addFactRoutes,
    addDumpRoute,
    addRevisionRoutes,
    addDownloadRoutes,
    addJobRoutes,
    addQueryRoutes,
    addDashboardRoutes,
    addEventRoute,
    addMetricsRoute,
  ]) {
    addRoutes(app);
  }
  addTokenRoutes(app, tokens);
  addHealthRoute(app, services, tokens);
}
