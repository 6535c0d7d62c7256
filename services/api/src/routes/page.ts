import fastifyStatic from "@fastify/static";
import { SheafError } from "@sheaf/core";
import { assetPath } from "@sheaf/core/node";
import type { App } from "../app.ts";
import { isApi } from "../guards.ts";

/** The page's files. Every view has a URL of its own, and all of them load the same page. */
export async function addPage(app: App): Promise<void> {
  // They hold no data, and the page must load to ask for a token.
  app.addHook("onRoute", (route) => {
    if (route.config && "file" in route.config) Object.assign(route.config, { access: "anyone" });
  });
  await app.register(fastifyStatic, { root: assetPath("dist", "web"), wildcard: false });
  app.setNotFoundHandler((request, reply) => {
    if (request.method === "GET" && !isApi(request) && !request.url.startsWith("/assets/"))
      return reply.sendFile("index.html");
    throw new SheafError(
      "NOT_FOUND",
      `There is no such route for ${request.method}. /api/openapi.json lists them; a slash in a model's name is written %2F.`,
    );
  });
}
