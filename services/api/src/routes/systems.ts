import { assignToSystem } from "@sheaf/library";
import { z } from "zod";
import { acceptJob } from "../accept-job.ts";
import { WRITE } from "../access.ts";
import type { App } from "../app.ts";
import { MAX_JSON_BYTES, withJsonBodies } from "../json-routes.ts";
import { accepted, keyOf, MODEL_ROUTE, modelParams as params } from "../schemas.ts";

const MAX_MEMBERS = 5_000;

const name = z.string().trim().min(1).max(900);
const members = z.array(name).max(MAX_MEMBERS).optional();
const body = z.strictObject({
  system: name.describe("A system's name, GlobalId, or step id like #12. A new name makes it"),
  add: members.describe("The elements or systems to put in: GlobalIds, names, tags, or step ids like #12"),
  remove: members.describe("Those to take out"),
  revision: z.number().int().min(1).optional().describe("Refuse the change if this is no longer the current revision"),
});

export function addSystemRoutes(app: App): void {
  withJsonBodies(app, (scope) => {
    scope.post(
      `${MODEL_ROUTE}/assign`,
      {
        bodyLimit: MAX_JSON_BYTES,
        config: WRITE,
        schema: {
          operationId: "assignToSystem",
          summary: "Put elements into a system, or take them out, as one revision",
          params,
          body,
          response: accepted,
        },
      },
      async (request, reply) =>
        acceptJob(reply, await assignToSystem(request.services, keyOf(request.params), request.body)),
    );
  });
}
