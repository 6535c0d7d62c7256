import { ROLES, segmentToName } from "@sheaf/core";
import { createToken, revokeToken, TOKEN_COLUMNS, tokensTable, type TokenChecker } from "@sheaf/library";
import { z } from "zod";
import { ADMIN, READ } from "../access.ts";
import type { App } from "../app.ts";
import { withJsonBodies } from "../json-routes.ts";
import { failure, rowOf, rowsOf, tableOptions, warningsSchema } from "../schemas.ts";
import { sendTable } from "../send-table.ts";

const caller = z.object({
  actor: z.string().nullable().describe("The token's name. Where none is needed, it is the server's system user"),
  role: z.enum(ROLES),
  portfolios: z.array(z.string()).nullable().describe("Null stands for all"),
});
const tokenRequest = z.strictObject({
  name: z.string(),
  role: z.enum(ROLES),
  portfolios: z.array(z.string()).optional().describe("With none, it has all that its maker has"),
  expires: z.string().optional().describe("A date, to its end in UTC, or a time"),
});
const madeToken = z.intersection(rowOf(TOKEN_COLUMNS), z.object({ token: z.string(), warnings: warningsSchema }));

export function addTokenRoutes(app: App, tokens: TokenChecker): void {
  app.get(
    "/api/me",
    {
      config: READ,
      schema: {
        operationId: "getCaller",
        summary: "Whose token this is, and what it may do",
        response: { 200: caller.describe("The caller"), ...failure },
      },
    },
    ({ services }) => services.graph.caller,
  );
  app.get(
    "/api/tokens",
    {
      config: ADMIN,
      schema: {
        operationId: "listTokens",
        summary: "List the tokens that are not revoked",
        querystring: z.strictObject(tableOptions),
        response: rowsOf(TOKEN_COLUMNS),
      },
    },
    async ({ services, query }, reply) => sendTable(reply, "tokens", await tokensTable(services), query),
  );
  withJsonBodies(app, (scope) => {
    scope.post(
      "/api/tokens",
      {
        config: ADMIN,
        schema: {
          operationId: "createToken",
          summary: "Make a token",
          body: tokenRequest,
          response: { 201: madeToken.describe("This is the one time that the token is seen"), ...failure },
        },
      },
      async ({ services, body }, reply) => {
        const made = await createToken(services, body);
        tokens.forget();
        return reply.code(201).send(made);
      },
    );
  });
  app.delete(
    "/api/tokens/:name",
    {
      config: ADMIN,
      schema: {
        operationId: "revokeToken",
        summary: "Revoke a token, and end its open streams",
        params: z.object({ name: z.string() }),
        response: { 204: z.null().describe("It is revoked"), ...failure },
      },
    },
    async ({ services, params }, reply) => {
      await revokeToken(services, segmentToName(params.name));
      tokens.forget();
      return reply.code(204).send(null);
    },
  );
}
