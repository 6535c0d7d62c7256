import type { AddressInfo } from "node:net";
import compress from "@fastify/compress";
import { SheafError } from "@sheaf/core";
import { TokenChecker, type Services } from "@sheaf/library";
import fastify, { LogController, type FastifyBaseLogger } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { sendError } from "./errors.ts";
import { addAccessControl } from "./access.ts";
import { addRequestLog } from "./request-log.ts";
import { addGuards, checkAddress } from "./guards.ts";
import { addApiRoutes } from "./routes/index.ts";
import { addPage } from "./routes/page.ts";

/** Serves the API and the page until it is closed. */
export async function startApi(
  services: Services,
  log: FastifyBaseLogger,
  address: { host: string; port: number },
): Promise<{ url: string; close(): Promise<void> }> {
  const { settings } = services;
  const tokens = await TokenChecker.open(services);
  checkAddress(address.host, await tokens.needsToken());
  const app = fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    routerOptions: { maxParamLength: 12_000 },
    // An upload may take hours, so only silence ends a connection.
    connectionTimeout: (settings.querySeconds + 60) * 1000,
    frameworkErrors: sendError,
  }).withTypeProvider<ZodTypeProvider>();
  app.setErrorHandler(sendError);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  addRequestLog(app);

  await app.register(compress, { encodings: ["gzip"], globalDecompression: false });
  await addGuards(app, settings, address.host);
  addAccessControl(app, services, tokens);
  await addApiRoutes(app, tokens, services);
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

/** Returns the OpenAPI document without starting a server. */
export async function describeApi(): Promise<object> {
  const app = fastify().withTypeProvider<ZodTypeProvider>();
  await addApiRoutes(app, {} as TokenChecker, {} as Services);
  await app.ready();
  return app.swagger();
}
