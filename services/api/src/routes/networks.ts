import { getPassages, getPositions, getSchematic } from "@sheaf/library";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { failure, keyOf, MODEL_ROUTE, modelParams as params } from "../schemas.ts";

const element = z.object({ stepId: z.number(), globalId: z.string().nullable(), name: z.string().nullable() });
const passage = element
  .extend({
    model: z.string(),
    ifcClass: z.string(),
    systems: z.array(z.string()),
    spaceModel: z.string().describe("The model of the building that has its rooms"),
    spaceStepIds: z.array(z.number()),
    points: z.array(z.array(z.number())).describe("Its course as x, y and z, in metres, on that model's floor plans"),
  })
  .meta({ id: "Passage" });
const schematic = z
  .object({
    elements: z.array(
      element.extend({
        tag: z.string().nullable(),
        ifcClass: z.string(),
        role: z.string().describe("A passage stands for the segments and fittings that join its neighbours"),
        isCutOff: z.boolean().describe("It is a terminal that depends on the element that was asked about"),
        isStopped: z.boolean().describe("That element stops it, and so cuts terminals off in another medium"),
      }),
    ),
    links: z.array(
      z.object({
        from: z.number(),
        to: z.number(),
        isDirected: z.boolean(),
        medium: z.string().nullable().describe("pipe, fuel, air, drain, power or signal; null where it is not known"),
        through: element.nullable().describe("One of the segments and fittings that it stands for"),
      }),
    ),
    leftOut: z.number().describe("How many more elements and junctions the network has"),
  })
  .meta({ id: "Schematic" });

/** Adds the routes from which the page draws a network. The answers themselves are queries. */
export function addNetworkRoutes(app: App): void {
  app.get(
    `${MODEL_ROUTE}/schematic`,
    {
      config: READ,
      schema: {
        operationId: "getSchematic",
        summary: "The network round one element, with its pipes collapsed",
        params,
        querystring: z.strictObject({ stepId: z.coerce.number().int().describe("The element's step id") }),
        response: { 200: schematic.describe("Empty where the element has no connection"), ...failure },
      },
    },
    (request) => getSchematic(request.services, keyOf(request.params), request.query.stepId),
  );

  app.get(
    `${MODEL_ROUTE}/passages`,
    {
      config: READ,
      schema: {
        operationId: "getPassages",
        summary: "The segments and fittings that run through a room; or where one of them runs",
        params,
        querystring: z.strictObject({
          stepId: z.coerce.number().int().describe("The room's step id, or the element's"),
        }),
        response: { 200: z.array(passage).describe("Only those that have a shape or placed ports"), ...failure },
      },
    },
    (request) => getPassages(request.services, keyOf(request.params), request.query.stepId),
  );

  app.get(
    `${MODEL_ROUTE}/positions`,
    {
      config: READ,
      schema: {
        operationId: "getPositions",
        summary: "Where the distribution elements are, but for segments and fittings",
        params,
        querystring: z.strictObject({
          on: z
            .string()
            .optional()
            .describe("Another model of the portfolio, on whose floor plans they are to be drawn"),
        }),
        response: {
          200: z
            .array(z.object({ stepId: z.number(), x: z.number(), y: z.number(), z: z.number() }))
            .describe("In metres"),
          ...failure,
        },
      },
    },
    (request) => getPositions(request.services, keyOf(request.params), request.query.on?.normalize()),
  );
}
