import swagger from "@fastify/swagger";
import { readManifest } from "@sheaf/core/node";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { bodyOf, failure } from "../schemas.ts";

declare module "fastify" {
  interface FastifyContextConfig {
    /** The body is a file. It is streamed, so no schema validates it. */
    takesFile?: boolean;
  }
}

const FILE_BODY = { consumes: ["application/octet-stream"], body: { type: "string", format: "binary" } };

/** Collects the routes that are added after this into an OpenAPI description. */
export async function addDescription(app: App): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Sheaf", ...readManifest() },
      components: {
        securitySchemes: {
          token: {
            type: "http",
            scheme: "bearer",
            description: "A named token or SHEAF_TOKEN, once the server has either",
          },
        },
      },
      security: [{ token: [] }, {}],
    },
    transform(route) {
      const { schema, url } = jsonSchemaTransform(route);
      const { takesFile, access } = route.route.config ?? {};
      return { schema: { ...schema, ...(takesFile && FILE_BODY), "x-role": access }, url };
    },
    transformObject: jsonSchemaTransformObject,
  });

  const response = { 200: z.looseObject({ openapi: z.string() }).describe("An OpenAPI document"), ...failure };
  app.get(
    "/api/openapi.json",
    { config: READ, schema: { operationId: "getDescription", summary: "This description", response } },
    () => app.swagger() as { openapi: string },
  );

  app.get(
    "/api/docs",
    {
      config: READ,
      schema: {
        operationId: "getDocs",
        summary: "This description as a page to read",
        response: bodyOf("text/html", "The page"),
      },
    },
    (_request, reply) => reply.sendFile("index.html"),
  );
}
