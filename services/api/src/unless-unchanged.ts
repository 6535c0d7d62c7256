import { createHash, randomUUID } from "node:crypto";
import type { FastifyReply, FastifyRequest } from "fastify";

/** Another release, or other settings, may answer otherwise. */
const PROCESS_ID = randomUUID();

/**
 * This `preHandler` answers 304 while nothing has been written to the graph. It suits only a route whose answer rests on the
 * graph, the caller, the request's address and the hour.
 */
export async function unlessUnchanged(
  { url, headers, services: { graph } }: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  const hour = new Date().setMinutes(0, 0, 0);
  const state = JSON.stringify([PROCESS_ID, hour, url, graph.caller, await graph.readChangeMark()]);
  const etag = `W/"${createHash("sha256").update(state).digest("base64url").slice(0, 22)}"`;
  void reply.header("etag", etag).header("cache-control", "private, no-cache");
  return headers["if-none-match"] === etag ? reply.code(304).send() : undefined;
}
