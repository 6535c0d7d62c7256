import { checkHealth, type Services, type TokenChecker } from "@sheaf/library";
import { z } from "zod";
import type { App } from "../app.ts";

const health = z.object({
  status: z.enum(["ok", "unavailable"]),
  neo4j: z.string().describe("ok, or the code of its fault"),
  redis: z.string().describe("ok, or the code of its fault"),
  needsToken: z.boolean(),
});

export function addHealthRoute(app: App, services: Services, tokens: TokenChecker): void {
  const response = { 200: health.describe("Neo4j and Redis answer"), 503: health.describe("One of them does not") };
  app.get(
    "/healthz",
    {
      config: { access: "anyone" },
      schema: { operationId: "getHealth", summary: "Readiness", security: [], response },
    },
    async (_request, reply) => {
      // No token guards this route, so it gives a code and no address.
      const { neo4j, redis, isReady } = await checkHealth(services);
      const needsToken = await tokens.needsToken();
      return reply.code(isReady ? 200 : 503).send({ status: isReady ? "ok" : "unavailable", neo4j, redis, needsToken });
    },
  );
}
