import { createHash, randomUUID } from "node:crypto";
import type { Services } from "@sheaf/library";
import type { FastifyReply, FastifyRequest } from "fastify";

/** Another release, or other settings, may answer otherwise. */
const PROCESS_ID = randomUUID();

/**
 * Gives a route's `preHandler`, which answers 304 while nothing has been written to the graph. It suits only a route whose
 * answer rests on the graph, the request's address and the hour.
 */
export function unlessUnchanged(
  services: Services,
): (request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  return async ({ url, headers }, reply) => {
    const hour = new Date().toISOString().slice(0, 13);
    const state = JSON.stringify([PROCESS_ID, hour, url, await services.graph.readChangeMark()]);
    const etag = `W/"${createHash("sha256").update(state).digest("base64url").slice(0, 22)}"`;
    void reply.header("etag", etag).header("cache-control", "private, no-cache");
    return headers["if-none-match"] === etag ? reply.code(304).send() : undefined;
  };
}
