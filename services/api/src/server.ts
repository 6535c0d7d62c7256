import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import swagger from "@fastify/swagger";
import { SheafError } from "@sheaf/model";
import { assetPath } from "@sheaf/stack";
import fastify, { LogController } from "fastify";
import { jsonSchemaTransform, validatorCompiler, type ZodTypeProvider } from "fastify-type-provider-zod";
import type { App, Context } from "./context.ts";
import { sendError } from "./errors.ts";
import { addGuards } from "./guards.ts";
import { addHealthRoutes } from "./routes/health.ts";
import { addJobRoutes } from "./routes/jobs.ts";
import { addModelRoutes } from "./routes/models.ts";
import { addPage } from "./routes/page.ts";
import { addQueryRoutes } from "./routes/queries.ts";
import { addUploadRoutes } from "./routes/uploads.ts";

async function describeApi(app: App): Promise<void> {
  const { version, description } = JSON.parse(readFileSync(assetPath("package.json"), "utf8")) as Record<
    "version" | "description",
    string
  >;
  await app.register(swagger, {
    openapi: {
      info: { title: "Sheaf", version, description },
      components: {
        securitySchemes: {
          token: { type: "http", scheme: "bearer", description: "SHEAF_TOKEN, where the server has one" },
        },
      },
      security: [{ token: [] }, {}],
    },
    transform(route) {
      const { schema, url } = jsonSchemaTransform(route);
      // An upload is streamed, so no schema validates its body.
      const upload =
        route.route.method === "PUT"
          ? { consumes: ["application/octet-stream"], body: { type: "string", format: "binary" } }
          : {};
      return { schema: { ...schema, ...upload }, url };
    },
  });
  app.get("/api/openapi.json", { schema: { summary: "This description" } }, () => app.swagger());
}

/** Serves the API and the page until it is closed. */
export async function startApi(
  context: Context,
  address: { host: string; port: number },
): Promise<{ url: string; close(): Promise<void> }> {
  const { settings, log } = context;
  const app = fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    routerOptions: { maxParamLength: 12_000 },
    // An upload may take hours, so only silence ends a connection.
    connectionTimeout: (settings.querySeconds + 60) * 1000,
    frameworkErrors: sendError,
  }).withTypeProvider<ZodTypeProvider>();
  app.setValidatorCompiler(validatorCompiler);
  // Responses' schemas only describe them: a serializer would drop what a schema does not list.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.setErrorHandler(sendError);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  app.addHook("onResponse", async ({ method, routeOptions, log: requestLog }, { statusCode, elapsedTime }) => {
    // The route stands in for the URL, which may hold anything that a client chose to put there.
    if (routeOptions.url?.startsWith("/api"))
      requestLog.info(
        { method, route: routeOptions.url, statusCode, milliseconds: Math.round(elapsedTime) },
        "request",
      );
  });

  await addGuards(app, settings, address.host);
  await describeApi(app);
  for (const addRoutes of [addUploadRoutes, addModelRoutes, addJobRoutes, addQueryRoutes, addHealthRoutes])
    addRoutes(app, context);
  await addPage(app);
  await app.listen(address).catch((error: NodeJS.ErrnoException) => {
    throw new SheafError(
      "SERVER_FAILED",
      `Sheaf cannot listen on ${address.host}:${address.port} (${error.code}). Choose another --port or --host.`,
    );
  });
  const { address: host, family, port } = app.server.address() as AddressInfo;
  return {
    url: `http://${family === "IPv6" ? `[${host}]` : host}:${port}`,
    async close() {
      const timer = setTimeout(() => app.server.closeAllConnections(), settings.graceSeconds * 1000);
      await app.close();
      clearTimeout(timer);
    },
  };
}
