import { segmentToName, shorten } from "@sheaf/core";
import type { FastifyRequest } from "fastify";
import type { App } from "./app.ts";

const MAX_NAME_LENGTH = 200;

/** Names what a change that was carried out was about. */
function subjectOf({ params }: FastifyRequest): object {
  const named = Object.entries(params as Record<string, string>);
  return Object.fromEntries(named.map(([key, name]) => [key, shorten(segmentToName(name), MAX_NAME_LENGTH)]));
}

/** Logs a line for each answer of the API. The route stands in for the URL, which may hold anything that a client put there. */
export function addRequestLog(app: App): void {
  app.addHook("onResponse", async (request, { statusCode, elapsedTime }) => {
    const { method, routeOptions } = request;
    if (!routeOptions.url?.startsWith("/api")) return;
    const isChange = routeOptions.config.access !== "read" && statusCode < 300;
    const fields = {
      method,
      route: routeOptions.url,
      statusCode,
      milliseconds: Math.round(elapsedTime),
      // A request that was refused before its token was known has no services.
      actor: request.services?.graph.caller.actor,
      ...(isChange && subjectOf(request)),
    };
    request.log.info(fields, "request");
  });
}
