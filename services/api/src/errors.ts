import { asSheafError, isDebugging, SheafError, traceOf, type ErrorCode } from "@sheaf/core";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";

const STATUSES: Partial<Record<ErrorCode, number>> = {
  BAD_USAGE: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  REFUSED: 409,
  LIMIT_EXCEEDED: 413,
  BAD_SHEET: 422,
  TOO_MANY_REQUESTS: 429,
  QUEUE_FULL: 429,
  // nginx logs a client that has left under this number.
  INTERRUPTED: 499,
  SERVER_UNREACHABLE: 503,
  NEEDS_RESTART: 503,
  WRONG_PASSWORD: 503,
  STORE_FAILED: 503,
  QUERY_TIMEOUT: 504,
  DISK_FULL: 507,
};

/** Every error is `{"error": {"code", "message"}}`, with the command's codes. */
export function sendError(thrown: FastifyError | Error, request: FastifyRequest, reply: FastifyReply): void {
  const isClientFault = !(thrown instanceof SheafError) && "statusCode" in thrown && (thrown.statusCode ?? 500) < 500;
  const error = isClientFault
    ? new SheafError("BAD_USAGE", `${thrown.message}. /api/openapi.json describes the routes.`)
    : asSheafError(thrown);
  const status = STATUSES[error.code] ?? 500;
  if (status >= 500)
    request.log.error(
      { code: error.code, error: error.code === "INTERNAL" ? thrown.stack : error.message },
      "request failed",
    );
  if (error.code === "INTERRUPTED") request.log.info({ code: error.code, error: error.message }, "request given up");
  if (isDebugging(process.env)) request.log.warn({ trace: traceOf(thrown) }, "trace");
  if (status === 401) reply.header("www-authenticate", "Bearer");
  if (error.code === "QUEUE_FULL") reply.header("retry-after", 30);
  // The rest of a refused upload is read and dropped for a while, so that a client that is still sending gets this answer.
  if (!request.raw.complete) {
    const timer = setTimeout(() => request.raw.destroy(), 5_000).unref();
    request.raw.once("end", () => clearTimeout(timer)).resume();
  }
  // A browser would otherwise keep the error, and be told that it still holds.
  void reply.removeHeader("etag").header("cache-control", "no-store");
  void reply.removeHeader("content-disposition").type("application/json").code(status).send({ error: error.toJSON() });
}
